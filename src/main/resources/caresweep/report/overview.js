const FAULTS = ['REJECTED', 'FAILED', 'INVALID', 'ERROR'];

function runsWith(statuses) {
  return sum(DATA.overview.filter(row => statuses.includes(row.status)), 'runs');
}

function showOverview() {
  const page = section('Runs');
  const rows = DATA.overview;
  const tiles = add(page, 'div', {className: 'tiles'});
  const tile = (figure, title) => add(tiles, 'div', {}, element('b', {}, figure), title);
  tile(number(sum(rows, 'runs')), sum(rows, 'runs') === 1 ? 'run' : 'runs');
  for (const status of ['OPTIMAL', 'FEASIBLE', 'INFEASIBLE', 'UNKNOWN', ...FAULTS]) {
    const runs = runsWith([status]);
    if (runs) tile(number(runs), status);
  }
  tile((sum(rows, 'seconds') / 3600).toLocaleString('en-US', {maximumSignificantDigits: 3}), 'core-hours of solving');
  note(page, 'Made with ' + distinct(rows.map(row => row.origin)).slice(0, 10).join('; ') + '.');
  const fixed = Object.entries(DATA.fixed).filter(([, level]) => level !== 'as-is').map(pair => pair.join(' '));
  if (fixed.length) note(page, 'In every run: ' + fixed.join(', ') + '.');
  showCredits(page);
  showMessages(page, 'Failed runs', DATA.failures, FAULTS);
  const withoutPlan = runsWith(['INFEASIBLE', 'UNKNOWN']);
  if (withoutPlan) {
    const anyPlan = runsWith(['OPTIMAL', 'FEASIBLE']);
    const details = add(page, 'details', {open: !anyPlan}, element('summary', {}, `Why ${count(withoutPlan, 'run')} had no plan`));
    note(details, 'INFEASIBLE is proven. UNKNOWN only means that the search found no complete plan in its budget.');
    showMessages(details, '', DATA.reasons, ['INFEASIBLE', 'UNKNOWN']);
  }
}

function showCredits(parent) {
  if (!DATA.datasets.length) return;
  heading(parent, 'The data, and whom to cite');
  DATA.datasets.forEach(set => note(parent,
    `${set.name}: ${set.used} of its ${set.days} days, from ${set.source} (licence: ${set.licence}). ${set.caveat}`));
  add(parent, 'ul', {id: 'citations', className: 'note'}, ...DATA.citations.map(citation => element('li', {}, citation)));
}

function showMessages(parent, title, messages, statuses) {
  if (!messages.length) return;
  if (title) heading(parent, title);
  table(parent, [
    {title: 'Instance', key: 'instance'}, ...DATA.varied.length ? [{title: 'Scenario', text: scenarioOf, long: true}] : [], {title: 'Solver', key: 'solver'},
    {title: 'Status', key: 'status'}, {title: 'Runs', key: 'runs', numeric: true}, {title: 'Message', text: row => folded(row.message), long: true},
  ], messages);
  const hidden = runsWith(statuses) - sum(messages, 'runs');
  if (hidden) note(parent, `Left out: the messages of ${count(hidden, 'more run')}. They are in the runs table.`);
}

// A solver's output or a stack trace would push the rest of the page away.
function folded(message) {
  const [first, ...rest] = message.split('\n');
  return rest.length < 4 ? message : element('details', {}, element('summary', {}, first), rest.join('\n'));
}
