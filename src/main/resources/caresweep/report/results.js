const ROWS_AT_ONCE = 50;

function showResults() {
  const page = section('Results');
  note(page, 'One row per instance, scenario and solver; figures are means over the seeds that found a plan. ')
    .append(element('span', {className: 'on-screen'}, 'Click a heading to sort.'));
  if (DATA.cell_count > DATA.cells.length) {
    note(page, `Left out: ${number(DATA.cell_count - DATA.cells.length)} of the ${number(DATA.cell_count)} rows. All of them are in summary.csv.`);
  }
  const figure = (title, key, decimals) => ({title, key, decimals, numeric: true});
  const columns = [
    {title: 'Instance', key: 'instance'}, ...DATA.varied.map(axis => ({title: axis, key: axis})), {title: 'Solver', key: 'solver'},
    figure('Runs', 'runs'), figure('With a plan', 'feasible'),
    ...[figure('Optimal', 'optimal'), figure('Infeasible', 'infeasible'), figure('Unknown', 'unknown'),
      figure('Rejected', 'rejected'), figure('Failed', 'failed'), figure('Late', 'late')].filter(column => sum(DATA.cells, column.key)),
    ...[
      {...figure('Best', 'best_value'), text: row => amount(row.best_value)}, figure('Mean', 'mean_value', 1),
      {...figure('Bound', 'lower_bound'), text: row => amount(row.lower_bound)}, {...figure('Claimed bound', 'claimed_bound'), text: row => amount(row.claimed_bound)},
      figure('Gap, %', 'mean_gap_pct', 2), figure('Primal integral', 'primal_integral', 2),
      figure('Against no splitting, %', 'vs_no_splitting_pct', 2), figure('Noise', 'noise_pct', 2),
      {...figure('Guaranteed', 'guaranteed_high_pct'), text: row => row.guaranteed_low_pct == null ? '–'
        : rangeText(Math.floor(row.guaranteed_low_pct * 100 + 1e-7) / 100, Math.ceil(row.guaranteed_high_pct * 100 - 1e-7) / 100)},
      figure('Splits', 'mean_splits', 1), figure('Handovers', 'mean_handovers', 1),
      {...figure('On time, %', 'mean_replay_on_time'), text: row => number(row.mean_replay_on_time == null ? null : 100 * row.mean_replay_on_time, 1)},
      figure('Caregivers', 'mean_caregivers_used', 1), figure('Seconds', 'mean_seconds', 2),
    ].filter(column => DATA.cells.some(row => row[column.key] != null)),
    ...DATA.cells.some(flagsOf) ? [{title: 'Flag', key: 'flag'}] : [],
  ];
  const rows = DATA.cells.map(row => ({...row, flag: flagsOf(row)}))
    .sort(byKeys(['instance', ...DATA.varied, 'solver']));
  let shown = ROWS_AT_ONCE;
  const filter = element('input', {id: 'filter', type: 'search', autocomplete: 'off', placeholder: 'words that a row must contain', size: 30, oninput: draw});
  add(page, 'label', {}, 'Filter ', filter);
  const grid = table(page, columns, []);
  const more = add(page, 'button', {className: 'more', onclick: () => { shown *= 4; draw(); }});
  const rest = add(page, 'p', {className: 'note on-paper'});
  [...grid.tHead.rows[0].cells].forEach((cell, i, cells) => cell.replaceChildren(element('button', {onclick: () => {
    const direction = cell.ariaSort === 'ascending' ? -1 : 1;
    cells.forEach(other => { other.ariaSort = null; });
    cell.ariaSort = direction > 0 ? 'ascending' : 'descending';
    rows.sort((a, b) => compare(a[columns[i].key], b[columns[i].key], direction));
    draw();
  }}, columns[i].title)));
  draw();

  function draw() {
    const words = filter.value.toLowerCase().split(/\s+/);
    const textOf = row => columns.filter(column => !column.numeric).map(column => row[column.key]).join(' ').toLowerCase();
    const matching = rows.filter(row => words.every(word => textOf(row).includes(word)));
    grid.tBodies[0].replaceChildren(...matching.slice(0, shown).map(row => tableRow(columns, row)));
    more.hidden = rest.hidden = matching.length <= shown;
    rest.textContent = `These are the first ${number(shown)} of ${number(matching.length)} rows. All are in summary.csv.`;
    more.textContent = `Show more of the ${number(matching.length)} rows`;
  }
}

function flagsOf(row) {
  return [row.looser_worse && 'looser came out worse', row.false_claim && 'false claim'].filter(Boolean).join(', ') || null;
}

// Missing values go last in both directions.
function compare(a, b, direction) {
  if (a == null || b == null) return (a == null) - (b == null);
  return direction * (typeof a === 'number' ? a - b : naturalOrder(a, b));
}

// The ends come rounded outward.
function rangeText(low, high) {
  return `${signed(low, 2)} to ${signed(high, 2)}%`;
}
