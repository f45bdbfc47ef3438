// A solver's name, with a dagger if any of the runs in question was late.
function marked(solver, late = DATA.solvers.find(row => row.solver === solver)?.late) {
  return late ? solver + '†' : solver;
}

function figureColumns(rows) {
  const mean = (title, key, over) => ({
    title, key, numeric: true, text: row => row[key] != null && row[over] < row.problems ? `(${number(row[key], 2)})` : number(row[key], 2),
  });
  return [
    {title: 'Problems with a plan', numeric: true, text: row => `${number(row.solved)} of ${number(row.problems)}`},
    {title: 'Runs with a plan', numeric: true, text: row => `${number(row.feasible)} of ${number(row.runs)}`},
    ...sum(rows, 'late') ? [{title: 'Late', key: 'late', numeric: true}] : [],
    mean('Best gap, %', 'best_gap_pct', 'solved'), mean('Mean gap, %', 'mean_gap_pct', 'solved'), mean('Spread', 'sd_pct', 'solved'),
    mean('Primal integral', 'primal_integral', 'tried'),
    {title: 'On target, %', key: 'target_share', numeric: true, text: row => number(row.target_share == null ? null : 100 * row.target_share)},
    {title: 'Seconds to target', key: 'seconds_to_target', numeric: true, decimals: 2},
  ].filter(column => !column.key || rows.some(row => row[column.key] != null));
}

function figureLegend(rows) {
  return [
    [row => row.sd_pct != null, 'The spread is the standard deviation of the gap between the seeds.'],
    [row => row.primal_integral != null, `The primal integral is the gap averaged over the run's own time limit, capped at ${DATA.integral_cap}%. `
      + 'The cap also counts until a plan is handed over, so a solver that gives only a final plan stays near it. '
      + `A run is on target once its gap is ${DATA.target}% or less. The seconds to target are those of all runs, up to the target or the limit, for each run that got there.`],
    [row => row.solved < row.problems, 'Figures in parentheses lack some problems, and cannot be held against the others.'],
    [row => row.late, `† marks runs whose plan came ${DATA.late_means}.`],
  ].filter(([applies]) => rows.some(applies)).map(([, text]) => text).join(' ');
}

function showRanking(parent) {
  const rows = DATA.ranking;
  if (!rows.some(row => row.mean_gap_pct != null || row.mean_rank != null)) return;
  heading(parent, DATA.verdict ? 'Ranking' : 'Figures');
  if (DATA.verdict) add(parent, 'p', {id: 'verdict'}, DATA.verdict);
  table(parent, [
    {title: 'Solver', text: row => marked(row.solver), long: true},
    ...rows[0].mean_rank == null ? [] : [{title: 'Mean rank', key: 'mean_rank', numeric: true, decimals: 2}],
    ...figureColumns(rows),
  ], rows).id = 'ranking';
  if (rows.length < DATA.solvers.length) note(parent, `Left out: all but the best ${rows.length} solvers. All are in ranking.csv.`);
  [figureLegend(rows), DATA.conditions].filter(Boolean).forEach(text => note(parent, text));
}

function showSizes(parent) {
  const rows = DATA.by_size;
  if (!rows.some(row => row.mean_gap_pct != null)) return;
  heading(parent, 'By size', 'The same figures for the days of each size.');
  table(parent, [
    {title: 'Visits', key: 'visits'}, {title: 'Solver', text: row => marked(row.solver, row.late), long: true}, ...figureColumns(rows),
  ], rows).id = 'sizes';
}

function duelVerdict(row) {
  return row.winner == null ? 'neither is shown to be better' : element('strong', {}, ...breakable(`${marked(row.winner)} is better`));
}

function showDuels(parent) {
  if (!DATA.duels.length) return;
  const tooFew = DATA.duels.some(row => row.days_won + row.days_lost < DATA.least_duel_days);
  const probability = (title, key) => ({title, numeric: true, text: row => row[key] < 0.001 ? '< 0.001' : number(row[key], 3)});
  heading(parent, 'Head to head', 'Problems won by more seeds with a plan, or else by the lower mean value. '
    + 'p is from a two-sided Wilcoxon signed-rank test over days; a winner needs p below 0.05 after Holm\'s correction.'
    + (DATA.sources < DATA.days ? ' Days that share a source count as one.' : '')
    + (tooFew ? ` That takes at least ${DATA.least_duel_days} days on which the two differ.` : ''));
  table(parent, [
    {title: 'Solver', text: row => marked(row.solver), long: true}, {title: 'Against', text: row => marked(row.rival), long: true},
    {title: 'Wins', key: 'wins', numeric: true}, {title: 'Ties', key: 'ties', numeric: true}, {title: 'Losses', key: 'losses', numeric: true},
    {title: 'Days won : lost', numeric: true, text: row => `${row.days_won} : ${row.days_lost}`},
    probability('p', 'p'), probability('p, Holm', 'p_holm'),
    {title: 'Verdict', text: duelVerdict, long: true},
  ], DATA.duels).id = 'duels';
  if (DATA.duels_cut) note(parent, 'Left out: the pairs with a solver that is far down the ranking. The correction counts them too.');
}
