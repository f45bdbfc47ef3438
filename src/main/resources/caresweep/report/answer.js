// They open the first section.
function showWarnings(page) {
  const warnings = [...DATA.warnings];
  const failed = runsWith(FAULTS);
  if (failed) warnings.push(`${count(failed, 'run')} failed or could not be made; the section Runs says why.`);
  warnings.forEach(warning => add(page, 'p', {className: 'warning'}, warning));
}

function showAnswer() {
  const page = section('Answer');
  const {headline, paragraphs, rows, measure, notes} = DATA.answer;
  if (!DATA.decision_leads) showWarnings(page);
  add(page, 'p', {className: 'finding'}, headline);
  // The notes and the chart follow the paragraph without a title, which sets the scene.
  const write = titled => paragraphs.filter(({title}) => !!title === titled)
    .forEach(({title, text}) => add(page, 'p', {}, title && element('strong', {}, title + ' '), text));
  write(false);
  notes.forEach(text => note(page, text));
  if (rows) {
    page.className = 'sheet';
    effectChart(page, `Change in ${measure} in ${DATA.title}`, rows, {key: mainKey(rows[0]), title: measure.replace(/^the | \(.*/g, ''), unit: '%'});
  }
  write(true);
}
