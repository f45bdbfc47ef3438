// A plan as a row of bars per caregiver.
const ROWS_PER_AXIS = 10;
const ROWS_PER_SHEET = 20;
// More links than this are drawn faint, or they would be all that one sees.
const FEW_LINKS = 30;

function showTimeline(parent, view) {
  const {title, routes, stops} = view;
  const long = routes.length > ROWS_PER_SHEET;
  note(parent, (isService(stops.find(isCare) ?? {}) ? 'Bars are labelled with their patient. ' : 'Numbers are visit ids; 12a and 12b are the parts of visit 12. '))
    .append(element('span', {className: 'on-screen'}, 'Point at a visit for its window; hold Shift and scroll to zoom.'));
  timelineChart(add(parent, 'div', {className: long ? 'on-screen' : ''}), `Timeline of ${title}`, routes, view);
  if (!long) return;
  // The end of a sheet would cut through a row.
  const sheets = add(parent, 'div', {className: 'on-paper'});
  packRows(routes, some => some.length <= ROWS_PER_SHEET).forEach((some, i) => timelineChart(sheets, `Timeline of ${title}, sheet ${i + 1}`, some, view));
  note(sheets, 'Links between rows on different sheets are not drawn.');
}

function timelineChart(parent, description, routes, view) {
  // An empty row between two blocks of caregivers takes a copy of the time axis.
  const rows = packRows(routes, block => block.length <= ROWS_PER_AXIS).flatMap(block => [[], ...block]).slice(1);
  const stops = rows.flatMap((route, row) => route.map(stop => ({...stop, row})));
  const series = [...bars(stops, view.time), lateMarks(stops.filter(latenessOf), view.time), ...links(stops.filter(isCare)), ...riskSeries(stops, view.time)].filter(one => one.data.length);
  const tall = rows.length > ROWS_PER_AXIS;
  const layOut = width => {
    const [legend, names] = [legendOf(series, width), wrappedAxis(rows.map(route => route[0]?.who ?? ''), Math.min(200, 0.3 * width))];
    const rowHeight = Math.max(34, names.rowHeight);
    const grid = {left: Math.max(24, names.left), right: 24, top: legend.height + (tall ? 24 : 4), height: rowHeight * rows.length};
    const axis = timeAxis(view, width - grid.left - grid.right);
    const copy = offset => ({...axis, name: '', position: 'top', offset, z: 4, splitLine: {show: false}});
    return {
      grid, series, legend: legend.option, yAxis: names.option,
      xAxis: [axis, ...tall ? [copy(0)] : [], ...rows.flatMap((route, row) => route.length ? [] : [copy(4 - rowHeight * (row + 1))])],
      dataZoom: [{type: 'inside', xAxisIndex: 'all', filterMode: 'none', zoomOnMouseWheel: 'shift', moveOnMouseMove: true, preventDefaultMouseMove: false}],
      tooltip: {formatter: point => lines(...point.data.text)},
    };
  };
  const height = ({grid}) => grid.top + grid.height + 46;
  chart(parent, width => height(layOut(width)), description, layOut);
}

// Its ends are fixed, so that all copies agree, and its step leaves room for the labels.
function timeAxis({stops, time}, width) {
  const first = stops.reduce((least, stop) => Math.min(least, stop.position === 1 ? stop.start - stop.travel_before : stop.start), Infinity);
  const last = stops.reduce((most, stop) => Math.max(most, stop.end + (stop.travel_after ?? 0)), 0);
  const least = (last - first || 1) / Math.max(2, Math.min(14, width / (textWidth(time(Math.ceil(last))) + 28)));
  const interval = time === clock
    ? [5, 15, 30, 60, 120, 180, 360].find(step => step >= least) ?? 720 * Math.ceil(least / 720)
    : [1, 2, 5, 10].map(step => step * 10 ** Math.floor(Math.log10(least))).find(step => step >= least);
  const [from, to] = [Math.floor(first / interval), Math.ceil(last / interval)];
  return valueAxis(time === clock ? 'time of day' : 'time, in the instance\'s unit', {
    // Zooming in gives finer steps, unless they would be no round times of day.
    min: interval * from, max: interval * to, ...time === clock ? {interval} : {splitNumber: to - from},
    axisLine: {show: true, onZero: false, lineStyle: {color: '#aab1b9'}}, axisTick: {show: true},
    axisLabel: {color: INK, backgroundColor: '#fff', formatter: value => time(time === clock ? Math.round(value) : value)},
    nameTextStyle: {color: INK},
  });
}

function lateMarks(stops, time) {
  return {
    type: 'scatter', name: 'late', symbol: 'path://M0,0h12l-6,11z', symbolSize: 11, symbolKeepAspect: true, symbolOffset: [0, -12], z: 5,
    itemStyle: {color: LATE, borderColor: '#fff', opacity: 1},
    data: stops.map(stop => ({value: [stop.start, stop.row], share: stop.late_share, text: careItem(stop, time).text})),
  };
}

function careItem(stop, time) {
  return {value: [stop.row, stop.start, stop.end], stop, text: [
    !isService(stop) && `visit ${stop.visit_id}` + (stop.split_part ? `: part ${stop.split_part} of visit ${stop.visit_id - stop.split_part}` : ''),
    stop.name,
    [stop.care, stop.client].filter(Boolean).join(' at '),
    stop.org_id_text && `org_id ${stop.org_id_text}`,
    `${time(stop.start)} to ${time(stop.end)}`,
    `window for the start: ${windowOf(stop, time)}`,
    latenessOf(stop) && `late by ${amount(latenessOf(stop))}`,
    riskText(stop),
    stop.tied_to.length > 0 && 'tied to visit ' + stop.tied_to.join(', '),
  ]};
}

function breakItem(stop, time) {
  return {value: [stop.row, stop.start, stop.end], stop, text: ['break', `${time(stop.start)} to ${time(stop.end)}`, `window for the start: ${windowOf(stop, time)}`]};
}

function bars(stops, time) {
  const travel = [];
  const waiting = [];
  const span = (list, stop, from, to, what) => to - from > 1e-7 && list.push({value: [stop.row, from, to], text: [`${what} ${amount(to - from)}`]});
  stops.forEach((stop, i) => {
    const leaves = stop.position === 1 ? stop.start - stop.travel_before : stops[i - 1].end;
    span(travel, stop, leaves, leaves + stop.travel_before, 'travel');
    span(waiting, stop, leaves + stop.travel_before, stop.start, 'waiting');
    span(travel, stop, stop.end, stop.end + (stop.travel_after ?? 0), 'travel');
  });
  const box = height => `path://M0,${7 - height / 2}h30v${height}h-30z M0,0 M0,14`;
  return [
    barSeries('care', stops.filter(stop => stop.split_part === 0).map(stop => careItem(stop, time)), 22, '#005f96', '#fff', box(14)),
    barSeries('part of a split visit', stops.filter(stop => stop.split_part).map(stop => careItem(stop, time)), 22, '#f6c667', INK, box(14)),
    barSeries('break', stops.filter(stop => !isCare(stop)).map(stop => breakItem(stop, time)), 16, '#bfe6d6', INK, box(11)),
    barSeries('travel', travel, 6, '#515a64', null, box(5)),
    barSeries('waiting', waiting, 10, '#fff', null, box(8)),
  ];
}

function barSeries(name, data, height, fill, labelColour, icon) {
  const outline = fill === '#fff' ? '#515a64' : labelColour === INK ? '#7a5200' : '#fff';
  return {
    type: 'custom', name, data, icon, z: 3, clip: true, encode: {y: 0, x: [1, 2]}, itemStyle: {color: fill, borderColor: outline, borderWidth: 1},
    renderItem: (item, api) => {
      const [x, y] = api.coord([api.value(1), api.value(0)]);
      const width = Math.max(1, api.coord([api.value(2), 0])[0] - x);
      const children = [{type: 'rect', shape: {x, y: y - height / 2, width, height}, style: {fill, stroke: outline, lineWidth: 1}}];
      const stop = data[item.dataIndex].stop;
      if (stop) {
        const from = api.coord([stop.window_start, 0])[0];
        const to = stop.window_end == null ? api.getWidth() : api.coord([stop.window_end, 0])[0];
        const text = fittingLabel(stop, width);
        children.push(
          {type: 'text', silent: true, z2: 20, style: {text, x: x + width / 2, y, fill: labelColour, fontSize: 11, align: 'center', verticalAlign: 'middle'}},
          {type: 'polyline', silent: true, shape: {points: [[from, y - 11], [from, y - 15], [to, y - 15], [to, y - 11]]},
            style: {stroke: INK, fill: 'none', lineWidth: 2, opacity: 0}, emphasis: {style: {opacity: 1}}});
      }
      return {type: 'group', children};
    },
  };
}

function links(stops) {
  const byId = new Map(stops.map(stop => [stop.visit_id, stop]));
  const siblings = (one, other) => one.split_part === 1 && other.visit_id === one.visit_id + 1;
  const link = (one, other, from, to, text) => ({value: [one.row, from, other.row, to], text: [`${stopLabel(one)} and ${stopLabel(other)}`, text]});
  const splits = splitVisitsOf(stops)
    .map(([one, other]) => link(one, other, (one.start + 3 * one.end) / 4, (3 * other.start + other.end) / 4, 'parts of one visit'));
  const ties = stops.flatMap(one => one.tied_to.map(id => byId.get(id))
    .filter(other => other?.visit_id > one.visit_id && !siblings(one, other))
    .map(other => link(one, other, one.start, other.start, 'tied by a dependency')));
  const opacity = splits.length + ties.length > FEW_LINKS ? 0.3 : 1;
  return [
    linkSeries('same visit', splits, {stroke: '#a35f00', lineDash: [4, 3], opacity}, 'path://M0,6h7v2h-7z M11,6h7v2h-7z M22,6h7v2h-7z M0,0 M0,14'),
    linkSeries('dependency', ties, {stroke: INK, opacity}, 'path://M0,6h30v2h-30z M0,0 M0,14'),
  ];
}

// Links lie under the bars, so that they cover no label.
function linkSeries(name, data, line, icon) {
  return {
    type: 'custom', name, data, icon, z: 2, clip: true, encode: {y: [0, 2], x: [1, 3]}, itemStyle: {color: line.stroke},
    renderItem: (_, api) => {
      const [x1, top] = api.coord([api.value(1), api.value(0)]);
      const [x2, bottom] = api.coord([api.value(3), api.value(2)]);
      // From edge to edge; within one row, as an arch above it.
      const y1 = top + (bottom > top ? 11 : -11);
      const y2 = bottom + (bottom < top ? 11 : -11);
      const shape = {x1, y1, x2, y2, cpx1: (x1 + x2) / 2, cpy1: (y1 + y2) / 2 - (top === bottom ? 16 : 0)};
      const dot = (cx, cy) => ({type: 'circle', shape: {cx, cy, r: 3}, style: {fill: line.stroke}});
      return {type: 'group', children: [
        {type: 'bezierCurve', shape, style: {fill: 'none', lineWidth: 1.4, ...line}, emphasis: {style: {opacity: 1, lineWidth: 2.5}}},
        dot(x1, y1), dot(x2, y2),
      ]};
    },
  };
}
