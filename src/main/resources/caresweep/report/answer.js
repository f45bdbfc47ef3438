function showAnswer() {
  const page = section('Answer');
  const {headline, paragraphs, rows, measure, notes} = DATA.answer;
  const warnings = [...DATA.warnings];
  if (DATA.unfinished) warnings.unshift('This sweep is not finished. The page shows the runs that are stored so far.');
  const failed = runsWith(FAULTS);
  if (failed) warnings.push(`${count(failed, 'run')} failed or could not be made; the section Runs says why.`);
  warnings.forEach(warning => add(page, 'p', {className: 'warning'}, warning));
  add(page, 'p', {className: 'finding'}, headline);
  paragraphs.forEach(({title, text}) => add(page, 'p', {}, title && element('strong', {}, title + ' '), text));
  if (rows) {
    page.style.breakAfter = 'page';
    effectChart(page, `Change in ${measure} in ${DATA.title}`, rows, {key: mainKey(rows[0]), title: measure.replace(/^the | \(.*/g, ''), unit: '%'});
  }
  notes.forEach(text => note(page, text));
}
