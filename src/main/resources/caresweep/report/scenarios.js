const MEASURES = [
  {key: 'wage_bill', title: 'wage bill', unit: '%'},
  {key: 'travel', title: 'travel time', unit: '%'},
  {key: 'caregivers', title: 'caregivers used', unit: '%'},
  {key: 'below_level', title: 'care below own level', unit: ' points'},
  {key: 'feasibility', title: 'runs with a plan', unit: ' points'},
  {key: 'replay_on_time', title: 'visits on time', unit: ' points'},
  {key: 'replay_cost', title: 'wage bill on the random days', unit: '%'},
];
// For each objective, the measure that is the same unless the day has prices.
const BARE = {cost: 'wage_bill', travel: 'travel', staff: 'caregivers'};
// A longer table is folded, and gets no chart.
const MOST_ROWS = 40;

// What these effects minimise comes first. "Cost" is always that objective, and never the wages alone.
function measuresOf(rows) {
  const {objective} = rows[0];
  const others = MEASURES.filter(({key}) => rows.some(row => row[key].mean || row[key].high));
  if (!objective) return distinct([MEASURES[0], ...others]);
  const prices = rows.some(row => row.prices);
  const title = {cost: 'cost', travel: 'travel time', staff: 'caregivers needed'}[objective] ?? 'objective';
  return [
    {key: 'value', title: title + (prices ? ' with prices' : ''), unit: '%'},
    ...others.filter(measure => prices || measure.key !== BARE[objective]),
  ];
}

function showScenarios() {
  const all = DATA.effects.filter(row => row.certainty !== 'nothing to split');
  if (!all.some(row => row.pairs || row.gained || row.lost)) return;
  const page = section('Scenarios');
  note(page, 'Each row compares two scenarios that differ in one axis alone. Its change is the mean over the days with a plan both ways. '
    + 'The interval is for other days like these, and the noise is how far other seeds could move the change on these very days. '
    + (DATA.sources < DATA.days ? `The ${number(DATA.days)} days come from ${count(DATA.sources, 'source')}, and an interval counts each source once.` : 'Days are taken to be independent.'));
  if (all.some(row => row.guaranteed)) {
    note(page, 'A guaranteed range is no estimate: the mean change between the optimal plans of these pairs lies within it. '
      + 'It takes the best plan and the best bound of any solver on each side.');
  }
  if (all.some(row => row.axis === 'buffer')) {
    note(page, 'These costs take a buffer for time that is worked, and so overstate what it adds. '
      + (DATA.punctuality ? 'The section Punctuality has the costs with the true times.' : 'A replay in the job would give the costs with the true times.'));
  }
  if (DATA.effects_cut) note(page, `Left out: all but the first ${number(DATA.effects.length)} comparisons. effects.csv has them all.`);
  const solvers = distinct(all.map(row => row.solver));
  if (solvers.length > 1) chooser(page, 'Solver', 'effect-solver', solvers, index => redraw(body, () => draw(solvers[index])));
  const body = add(page, 'div', {});
  note(page, 'For a paper, effects.tex and effects.csv beside this page hold these tables.');
  draw(solvers[0]);

  function draw(solver) {
    const effects = all.filter(row => row.solver === solver);
    showCurves(body, effects);
    groupsOf(effects, row => [row.axis, row.objective]).forEach(rows => showEffects(body, rows));
  }
}

function groupsOf(rows, keyOf) {
  const groups = new Map();
  rows.forEach(row => {
    const key = JSON.stringify(keyOf(row));
    groups.set(key, [...groups.get(key) ?? [], row]);
  });
  return [...groups.values()];
}

// The axes that tell some effects apart.
function axesOf(rows) {
  return DATA.varied.filter(axis => distinct(rows.map(row => row.levels[axis])).length > 1);
}

function levelsText(row, axes) {
  return axes.map(axis => `${axis} ${row.levels[axis]}`).join(', ');
}

function showEffects(parent, effects) {
  const {axis, baseline, objective} = effects[0];
  const axes = distinct([axis, ...axesOf(effects)]);
  const rows = effects.map(row => ({...row, label: levelsText(row, axes)}));
  const title = `${axis} against ${baseline}` + (objective ? `, when ${objective} is minimised` : '');
  const measures = measuresOf(rows);
  heading(parent, title);
  const isLong = rows.length > MOST_ROWS;
  const levels = axes.map(one => ({title: one, text: row => row.levels[one]}));
  const main = isLong ? add(parent, 'details', {}, element('summary', {}, count(rows.length, 'comparison'))) : parent;
  table(main, [...levels, ...mainColumns(rows, measures[0])], rows).className = 'effects';

  const inAnswer = DATA.answer.rows?.length === rows.length && DATA.effects[0] === effects[0];
  const drawn = !inAnswer && !isLong && rows.some(row => row[measures[0].key].n);
  const others = measures.slice(1).map(measure => ({title: titleOf(measure), numeric: true, text: row => estimateText(row, measure.key)}));
  if (!drawn && !others.length) return;
  const more = add(parent, 'details', {}, element('summary', {}, !drawn ? 'Other measures' : others.length ? 'Chart and other measures' : 'Chart'));
  if (drawn) effectChart(more, `Change in ${measures[0].title} by ${title} in ${DATA.title}`, rows, measures[0]);
  if (others.length) table(more, [...levels, ...others], rows);
}

function titleOf(measure) {
  return `${measure.title[0].toUpperCase()}${measure.title.slice(1)}, ${measure.unit.trim()}`;
}

function estimateText(row, key) {
  const interval = intervalText(row[key]);
  return row[key].n ? [signed(row[key].mean) + (interval && ` (${interval})`), noiseText(row, key)].join('\n') : '–';
}

// A column in which no row has anything to say is left out.
function mainColumns(rows, measure) {
  const {key} = measure;
  const figure = (title, text, says = text) => ({title, text: row => text(row) || '–', numeric: true, says});
  const days = (n, proven) => n ? number(n) + (proven ? ` (${number(proven)} proven)` : '') : '';
  return [
    figure('Days', row => `${number(row[key].n)} of ${number(row.days)}`),
    figure(titleOf(measure), row => row[key].n && signed(row[key].mean), () => true),
    figure('95% interval', row => intervalText(row[key])),
    figure('Noise', row => noiseText(row, key).replace(/^noise |: noise unknown/, '')),
    ...CAUSES.map(cause => figure(`By ${cause.title}`, row => row.parts && signed(row.parts[cause.key]), row => row.parts?.[cause.key])),
    figure('Splits', row => number(row.splits, 1), row => row.splits),
    figure('Handovers', row => number(row.handovers, 1), row => row.splits && row.handovers != null),
    figure('Days gained', row => days(row.gained, row.gained_proven)),
    figure('Days lost', row => days(row.lost, row.lost_proven)),
    figure('Looser came out worse', row => row.looser_worse && count(row.looser_worse, 'day')),
    figure('Optimum, guaranteed', row => row.guaranteed.replaceAll('-', '−')),
  ].filter(column => rows.some(column.says));
}
