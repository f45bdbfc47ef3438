const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond', 'emptyCircle', 'emptyRect', 'emptyTriangle', 'emptyDiamond'];
const MOST_DRAWN = 12;

function showSolvers() {
  if (!DATA.solvers.length) return;
  const page = section('Solvers');
  const drawn = [...DATA.solvers].sort((a, b) => b.solved - a.solved || a.mean - b.mean || naturalOrder(a.solver, b.solver)).slice(0, MOST_DRAWN);
  if (drawn.length < DATA.solvers.length) note(page, `Left out of the charts: all but the best ${MOST_DRAWN} of ${DATA.solvers.length} solvers.`);
  const hasGaps = DATA.solvers.some(row => row.measured);
  note(page, 'A problem is an instance in one scenario. ' + (hasGaps
    ? 'Its gap is measured to the best known value, or else to the best found in this sweep.'
    : 'Each has one run and no best known value, so a run can be compared only with its own end.'));
  showRanking(page);
  const grid = add(page, 'div', {className: 'pair'});
  if (hasGaps) showGaps(add(grid, 'div', {}), drawn);
  showConvergence(grid, drawn);
  if (DATA.solvers.length > 1) showProfile(add(grid, 'div', {}), drawn);
  showDuels(page);
  showSizes(page);
  showTime(page);
  showSubproblem(page);
  showBelow(page);
  if (!page.querySelector('h3')) {
    page.remove();
    document.querySelector('#contents [href="#solvers"]').remove();
  }
  note(page, 'For a paper, ranking.tex beside this page has these tables, and comparison.tex has the solvers side by side on each problem.');
}

function showGaps(parent, solvers) {
  heading(parent, 'Gap', 'Least, quartiles and most over the problems that a solver has a plan for, with seeds averaged.');
  const names = width => wrappedAxis(solvers.map(row => `${marked(row.solver)} (${row.measured} of ${row.problems})`), 0.5 * width);
  const height = width => 56 + Math.max(90, Math.max(36, names(width).rowHeight) * solvers.length);
  chart(parent, height, `Gap by solver in ${DATA.title}`, width => ({
    grid: {left: names(width).left, right: 24, top: 10, bottom: 46},
    xAxis: valueAxis('gap, %', {splitNumber: width < 450 ? 3 : 5}),
    yAxis: names(width).option,
    tooltip: {formatter: point => {
      const row = solvers[point.dataIndex];
      return lines(row.solver, `mean ${number(row.mean, 3)}%`, 'least to most: ' + row.quartiles.map(gap => number(gap, 3)).join(', '));
    }},
    series: [{type: 'boxplot', data: solvers.map(row => row.quartiles ?? []), itemStyle: {color: '#dcebf5', borderWidth: 1.5}, boxWidth: [10, 22]}],
  }));
}

function lineChart(parent, description, solvers, xAxis, yAxis, pointsOf) {
  const series = solvers.map((row, i) => ({
    type: 'line', name: marked(row.solver), data: pointsOf(row), step: 'end', symbol: SYMBOLS[i % SYMBOLS.length], symbolSize: 7,
    showAllSymbol: true, lineStyle: {type: ['solid', 'dashed', 'dotted'][i % 3]},
  }));
  chart(parent, width => 266 + legendOf(series, width).height, `${description} in ${DATA.title}`, width => ({
    grid: {left: 60, right: 24, height: 210, bottom: 46},
    legend: legendOf(series, width).option,
    xAxis: {...xAxis, nameGap: 32, axisLabel: {...xAxis.axisLabel, margin: 12}}, yAxis: {...yAxis, nameGap: 44},
    tooltip: {formatter: point => lines(point.seriesName, `${xAxis.name}: ${amount(point.value[0])}`, `${yAxis.name}: ${amount(point.value[1])}`)},
    series,
  }));
}

function convergenceOf(row) {
  const curve = DATA.convergence.find(other => other.solver === row.solver);
  return (curve?.gaps ?? []).map((gap, i) => [DATA.times[i], gap])
    .filter(([, gap], i) => gap != null && (i === 0 || DATA.times[i - 1] < curve.longest));
}

function showConvergence(grid, solvers) {
  const decades = solvers.flatMap(convergenceOf).map(([seconds]) => Math.log10(seconds));
  if (!decades.length) return;
  // Left to itself, a log axis with one time on it has no length.
  const least = Math.floor(Math.min(...decades));
  const most = Math.max(least + 1, Math.ceil(Math.max(...decades)));
  const parent = add(grid, 'div', {});
  heading(parent, 'Convergence', 'The median gap of a solver\'s runs. A line starts when half of them have a plan.');
  lineChart(parent, 'Convergence', solvers,
    valueAxis('seconds', {type: 'log', min: 10 ** least, max: 10 ** most, axisLabel: {formatter: seconds => String(+seconds.toPrecision(3))}}),
    valueAxis('gap, %'), convergenceOf);
}

function showProfile(parent, solvers) {
  heading(parent, 'Performance profile', 'The share of problems on which a solver has a plan with as many seeds as the winner head to head, '
    + 'and its mean is within a margin of the winner\'s.');
  lineChart(parent, 'Performance profile', solvers,
    valueAxis('margin, %', {type: 'category', boundaryGap: false, data: DATA.margins.map(String)}),
    valueAxis('problems, %', {min: 0, max: 100}),
    row => row.profile.map((within, i) => [String(DATA.margins[i]), 100 * within / row.problems]));
}

// In the job's order; those that tried no problem with a plan come last.
function solversOf(rows) {
  const names = new Set(rows.map(row => row.solver));
  return distinct([...DATA.solvers.map(row => row.solver), ...names]).filter(name => names.has(name));
}

function showTime(parent) {
  const metered = DATA.overview.filter(row => row.metered_seconds > 0);
  if (!metered.length) return;
  heading(parent, 'Time', 'Cores are processor time over elapsed time. A solver with more than 1 ran on several threads, '
    + 'and had more than the others in the same time limit.');
  const rowsOf = solver => metered.filter(row => row.solver === solver);
  table(parent, [
    {title: 'Solver', text: solver => solver, long: true},
    {title: 'Seconds in all', numeric: true, text: solver => number(sum(rowsOf(solver), 'metered_seconds'), 1)},
    {title: 'Longest run', numeric: true, text: solver => number(Math.max(...rowsOf(solver).map(row => row.longest)), 2)},
    {title: 'Cores', numeric: true, text: solver => number(sum(rowsOf(solver), 'cpu_seconds') / sum(rowsOf(solver), 'metered_seconds'), 2)},
  ], solversOf(metered)).id = 'time';
}

function showSubproblem(parent) {
  const callers = solversOf(DATA.overview.filter(row => row.calls > 0));
  const used = DATA.overview.filter(row => row.calls != null);
  if (!callers.length) return;
  heading(parent, 'The OR-Tools subproblems', 'An improvement is one of the plan that the search held at that moment. '
    + 'Whether it pays in the end shows in a sweep that also has a solver with "subproblem: false".');
  const total = (solver, key) => sum(used.filter(row => row.solver === solver), key);
  table(parent, [
    {title: 'Solver', text: solver => solver, long: true},
    {title: 'Calls', numeric: true, text: solver => number(total(solver, 'calls'))},
    {title: 'Improvements', numeric: true, text: solver => number(total(solver, 'improvements'))},
    {title: 'Runs with one', numeric: true, text: solver => `${number(total(solver, 'runs_improved'))} of ${number(total(solver, 'runs'))}`},
    {title: 'Share of time, %', numeric: true, text: solver => number(100 * total(solver, 'subproblem_seconds') / total(solver, 'seconds'), 1)},
  ], callers);
}

function showBelow(parent) {
  if (!DATA.below.length) return;
  heading(parent, 'Below the best known value', `${count(sum(DATA.overview, 'below'), 'run')} ended there. The best of each problem, for up to 200 problems:`);
  distinct(DATA.datasets.map(set => set.caveat)).forEach(caveat => note(parent, caveat));
  table(parent, [
    {title: 'Instance', key: 'instance'}, {title: 'Scenario', text: scenarioOf},
    {title: 'Best known', numeric: true, text: row => amount(row.best_known)}, {title: 'Found', numeric: true, text: row => amount(row.value)},
    {title: 'Gap, %', key: 'gap', numeric: true, decimals: 3}, {title: 'Solver', text: row => marked(row.solver)},
    {title: 'Seed', key: 'seed'}, {title: 'run_id', key: 'run_id'},
  ], DATA.below);
}
