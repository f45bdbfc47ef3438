function showAnswer() {
  const page = section('Answer');
  const {headline, paragraphs, rows, measure, notes} = DATA.answer;
  const warnings = [...DATA.warnings];
  if (DATA.unfinished) warnings.unshift('This sweep is not finished. The page shows the runs that are stored so far.');
  const failed = runsWith(FAULTS);
  if (failed) warnings.push(`${count(failed, 'run')} failed or could not be made; the section Runs says why.`);
  warnings.forEach(warning => add(page, 'p', {className: 'warning'}, warning));
  add(page, 'p', {className: 'finding'}, headline);
  // The chart and its key follow the paragraph without a title, which sets the scene.
  const write = titled => paragraphs.filter(({title}) => !!title === titled)
    .forEach(({title, text}) => add(page, 'p', {}, title && element('strong', {}, title + ' '), text));
  write(false);
  if (rows) {
    page.className = 'sheet';
    effectChart(page, `Change in ${measure} in ${DATA.title}`, rows, {key: mainKey(rows[0]), title: measure.replace(/^the | \(.*/g, ''), unit: '%'});
    notes.forEach(text => note(page, text));
  }
  write(true);
  if (!rows) notes.forEach(text => note(page, text));
}
