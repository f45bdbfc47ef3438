// Which visits pay: one scenario at a time, since alternatives are not to be averaged.
function showVisits() {
  const {scenarios, solver, sampled, cut} = DATA.split_visits;
  const splitsOf = scenario => scenario.handover.splits + scenario.alone.splits;
  if (!scenarios.some(splitsOf)) return;
  const page = section('Visits');
  note(page, 'Which visits are split, and by whom, over all days and seeds of a scenario. Times are in the days\' own unit.'
    + (DATA.solvers.length > 1 ? ` The plans are those of ${solver}.` : '')
    + (sampled ? ' They are a sample of the runs.' : '') + (cut ? ` Left out: all but the first ${scenarios.length} scenarios.` : ''));
  // Where the solver had the choice, and used it most.
  const weight = scenario => [scenario.splitting === 'optional', scenario.objective === 'cost', splitsOf(scenario) / scenario.plans];
  const [first] = [...scenarios].sort((a, b) => weight(b).map((figure, i) => figure - weight(a)[i]).find(Boolean) ?? 0);
  if (scenarios.length > 1) {
    chooser(page, 'Scenario', 'visit-scenario', scenarios.map(scenarioOf), index => redraw(body, () => draw(scenarios[index]))).selectedIndex = scenarios.indexOf(first);
  }
  const body = add(page, 'div', {className: 'pair'});
  draw(first);

  function draw(scenario) {
    showRates(add(body, 'div', {}), scenario);
    if (!splitsOf(scenario)) return;
    const right = add(body, 'div', {});
    showTakers(right, scenario);
    showWaits(right, scenario);
  }
}

function share(part, whole) {
  return whole ? `${number(100 * part / whole)}%` : '–';
}

function showRates(parent, {rates, plans, older_plans: older}) {
  heading(parent, 'Which visits pay', rates.length && 'Of the visits that could be split, the share that was. Each trait is taken on its own, and may go together with another.');
  if (older) note(parent, `Not counted here: ${number(older)} of the ${count(plans, 'plan')}, which an earlier version stored without these columns. Sweep with --fresh to get them.`);
  if (!rates.length) return;
  const bar = row => element('span', {}, element('meter', {value: row.splits / row.visits}), ' ', share(row.splits, row.visits));
  const grid = table(parent, [{title: 'Visits', key: 'label'}, {title: 'Could be', key: 'visits', numeric: true}, {title: 'Were split', text: bar}], rates);
  rates.forEach((row, i) => grid.tBodies[0].rows[i].classList.toggle('group', i > 0 && rates[i - 1].trait !== row.trait));
}

function showTakers(parent, {types, older_plans: older}) {
  heading(parent, 'Who takes the parts');
  const [firsts, seconds] = [sum(types, 'first'), sum(types, 'second')];
  table(parent, [
    {title: 'Caregiver', text: row => `type ${row.type}`},
    {title: 'Of first parts', numeric: true, text: row => share(row.first, firsts)},
    {title: 'Of second parts', numeric: true, text: row => share(row.second, seconds)},
    ...older ? [] : [{title: 'Of its parts, from visits above its level', numeric: true, text: row => share(row.of_higher, row.first + row.second)}],
  ], types);
}

function showWaits(parent, {handover, alone}) {
  heading(parent, 'How long the client waits between the parts', 'The median and the longest are of the splits with a wait.');
  const kinds = [{title: 'Handover', ...handover}, {title: 'One caregiver', ...alone}].filter(kind => kind.splits);
  const shareOf = (title, key) => ({title, key, text: kind => share(kind[key], kind.splits)});
  const figure = (title, key) => ({title, key, text: kind => amount(kind[key])});
  const rows = [
    figure('splits', 'splits'), shareOf('parts overlap', 'overlapping'), shareOf('back to back', 'at_once'), shareOf('with a wait', 'waiting'),
    figure('median wait', 'median'), figure('longest wait', 'longest'),
  ].filter(row => sum(kinds, row.key));
  table(parent, [{title: '', key: 'title'}, ...kinds.map(kind => ({title: kind.title, numeric: true, text: row => row.text(kind)}))], rows);
}
