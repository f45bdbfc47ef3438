// Cost against punctuality on the random days, and what the replay says of one plan.
// A visit that is late on this share of the days is likely to be. The terminal has the same limit.
const LIKELY_LATE = 0.1;

function showPunctuality() {
  if (!DATA.punctuality) return;
  const {question, assumption, settings, cut} = DATA.punctuality;
  const page = section('Punctuality');
  heading(page, question);
  if (settings.length > 1) {
    chooser(page, 'With', 'punctuality-setting', settings.map(({label}) => label || 'splitting optional'), index => redraw(body, () => draw(settings[index])));
  }
  const body = add(page, 'div', {});
  draw(settings[0]);
  if (cut) note(page, `These are the first ${settings.length} settings. summary.csv has the figures of all.`);
  if (DATA.solvers.length > 1) note(page, 'The plans are those of the strongest solver.');

  function draw({label, headline, details, points, overlap, tables}) {
    add(body, 'p', {className: 'finding'}, headline);
    add(body, 'p', {}, details);
    note(body, assumption);
    if (points.length > 1) tradeOffChart(body, `Cost against punctuality in ${DATA.title} ${label}`, points, overlap);
    tables.forEach(own => showPageTable(body, own));
  }
}

function tradeOffChart(parent, description, points, overlap) {
  const series = [['without splitting', false, 'circle', 'top'], ['with splitting', true, 'diamond', 'bottom']].map(([name, splits, symbol, position], i) => ({
    type: 'line', name, symbol, symbolSize: 11, color: COLOURS[i], lineStyle: {type: splits ? 'dashed' : 'solid'},
    label: {show: true, position, color: INK, formatter: ({data}) => data.buffer}, labelLayout: {hideOverlap: true},
    data: points.filter(point => point.splits === splits).map(point => ({...point, value: [point.on_time, point.cost]})),
  })).filter(side => side.data.length);
  if (overlap) series[0].markArea = {silent: true, itemStyle: {color: '#e9ecef', opacity: 0.6}, data: [overlap.map(xAxis => ({xAxis}))]};
  chart(parent, 360, description, width => ({
    grid: {left: 56, right: 24, top: 44, bottom: 44}, series, legend: legendOf(series, width).option,
    xAxis: valueAxis('visits on time, %', {scale: true}),
    yAxis: valueAxis('cost on the random days', {scale: true, nameGap: 40, boundaryGap: ['5%', '5%']}),
    tooltip: {formatter: ({seriesName, data}) => lines(`${seriesName}, buffer ${data.buffer}`, `${number(data.on_time, 1)}% on time`, `cost ${number(data.cost, 1)}`)},
  }));
  note(parent, 'Each point is labelled with its buffer, the share by which visits and journeys were planned longer.' + (overlap ? ' The curves overlap in the grey band.' : ''));
}

function isLikelyLate(stop) {
  return stop.late_share >= LIKELY_LATE;
}

// Each stop learns which one holds it up.
function linkDelays(stops) {
  const byId = new Map(stops.filter(isCare).map(stop => [stop.visit_id, stop]));
  stops.forEach(stop => { stop.heldUpBy = byId.get(stop.delay_from); });
}

function causeOf({heldUpBy, route}) {
  if (!heldUpBy) return 'its own journey';
  return stopLabel(heldUpBy) + (heldUpBy.route === route ? ', on the same route' : `, of ${heldUpBy.who}`);
}

function riskText(stop) {
  return stop.late_share > 0 && `late on ${number(100 * stop.late_share, 1)}% of the random days, most often held up by ${causeOf(stop)}`;
}

function showReplayOutcome(parent, plan, stops) {
  if (plan.replay_on_time == null) return;
  const likely = stops.filter(isLikelyLate);
  const inherited = likely.filter(({heldUpBy, route}) => heldUpBy && heldUpBy.route !== route).length;
  add(parent, 'p', {id: 'replay'}, `On the random days (${plan.replay.replaceAll(',', ', ')}), ${number(100 * plan.replay_on_time, 1)}% of the visits start on time. `
    + `${likely.length > 1 ? number(likely.length) + ' visits are' : (likely.length || 'No') + ' visit is'} likely to be late, which means on ${100 * LIKELY_LATE}% of the days or more.`
    + (inherited ? ` Of those, ${number(inherited)} ${inherited > 1 ? 'are' : 'is'} most often held up by another caregiver.` : ''));
}

// A mark above each visit that is likely to be late, and a line from a visit on another route that holds it up.
function riskSeries(stops, time) {
  const byId = new Map(stops.filter(isCare).map(stop => [stop.visit_id, stop]));
  const likely = stops.filter(isLikelyLate);
  const inherited = likely.map(stop => [byId.get(stop.delay_from), stop]).filter(([from, stop]) => from && from.row !== stop.row)
    .map(([from, stop]) => ({value: [from.row, from.end <= stop.start ? from.end : from.start, stop.row, stop.start], text: [`${stopLabel(stop)} inherits the delay of ${stopLabel(from)}`]}));
  return [
    {...lateMarks(likely, time), name: 'likely late', label: {show: true, position: 'right', distance: 1, offset: [0, -5], fontSize: 10, color: LATE, formatter: ({data}) => `${number(100 * data.share)}%`}},
    linkSeries('inherited delay', inherited, {stroke: LATE, lineWidth: 2}, 'path://M0,5h30v4h-30z M0,0 M0,14'),
  ];
}

function showLikelyLate(parent, {stops, time}) {
  const likely = stops.filter(isLikelyLate).sort((a, b) => b.late_share - a.late_share);
  if (!likely.length) return;
  foldedTable(parent, 'likely-late', `Likely to be late: ${number(likely.length)}`, [
    {title: 'Visit', text: stopLabel},
    ...ownColumns(likely),
    {title: 'Caregiver', key: 'who'},
    {title: 'Planned start', numeric: true, text: stop => time(stop.start)},
    {title: 'Late on, % of days', numeric: true, text: stop => number(100 * stop.late_share)},
    {title: 'Mean delay', numeric: true, key: 'mean_delay', decimals: 1},
    {title: 'Most often held up by', text: causeOf},
  ], likely);
}
