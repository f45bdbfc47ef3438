function showPlans() {
  const page = section(DATA.overview ? 'Plans' : 'Plan');
  const plans = DATA.plans;
  if (!plans.length) {
    note(page, DATA.message ?? 'No run has a plan to show.');
    return;
  }
  const controls = add(page, 'div', {hidden: !DATA.overview});
  const body = add(page, 'div', {id: 'plan'});
  if (plans[0].problems > plans.length) {
    note(page, `Left out: the best plans of ${number(plans[0].problems - plans.length)} of the ${number(plans[0].problems)} problems. All plans are in the visits table.`);
  }
  const instances = distinct(plans.map(plan => plan.instance));
  const draw = plan => {
    clear(body);
    showPlan(body, plan);
  };
  let offered = [];
  const instance = chooser(controls, 'Instance', 'plan-instance', instances, offerScenarios);
  const scenario = chooser(controls, 'Scenario', 'plan-scenario', [], index => draw(offered[index]));
  offerScenarios();

  function offerScenarios() {
    const before = scenario.value;
    offered = plans.filter(plan => plan.instance === instances[instance.selectedIndex]);
    scenario.replaceChildren(...offered.map(plan => element('option', {}, scenarioOf(plan))));
    const same = offered.findIndex(plan => scenarioOf(plan) === before);
    scenario.selectedIndex = same >= 0 ? same : offered.findIndex(plan => offered.every(other => (other.splits ?? 0) <= (plan.splits ?? 0)));
    draw(offered[scenario.selectedIndex]);
  }
}

function showPlan(parent, plan) {
  const all = plan.stops.map(values => Object.fromEntries(DATA.stop_columns.map((name, i) => [name, values[i]])));
  const leftOut = all.filter(stop => stop.kind === 'left_out').sort((a, b) => a.visit_id - b.visit_id);
  const stops = all.filter(stop => stop.kind !== 'left_out').sort((a, b) => a.route - b.route || a.position - b.position);
  const working = distinct(stops.filter(isCare).map(stop => stop.route)).length;
  const firsts = stops.filter(stop => stop.position === 1);
  const outcome = plan.value == null ? plan.message : `${plan.objective} ${amount(plan.value)}, ${count(plan.splits, 'visit')} split`;
  add(parent, 'p', {}, `${plan.status}: ${outcome}, ${count(working, 'caregiver')} (solver ${plan.solver}, seed ${plan.seed}).`);
  if (leftOut.length) add(parent, 'p', {id: 'left-out'}, `Left out by choice: ${leftOut.map(leftOutLabel).join(', ')}.`);
  if (!stops.length) return;
  const rowOf = stop => firsts.findIndex(first => first.route === stop.route);
  const time = plan.clock_times ? clock : amount;
  stops.forEach(stop => { stop.row = rowOf(stop); });
  const series = [...bars(stops, time), ...links(stops.filter(isCare))].filter(one => one.data.length);
  chart(parent, 100 + 36 * firsts.length, 'Timeline of the plan', {
    grid: {left: 8, right: 24, top: 44, bottom: 30, containLabel: true},
    legend: {selectedMode: true, itemWidth: 30, data: series.map(one => ({name: one.name, icon: one.icon}))},
    xAxis: plan.clock_times ? clockAxis(stops) : valueAxis('time, in the instance\'s unit', {scale: true}),
    yAxis: categoryAxis(firsts.map(caregiverOf)),
    dataZoom: [{type: 'inside', filterMode: 'none', zoomOnMouseWheel: 'shift', moveOnMouseMove: true, preventDefaultMouseMove: false}],
    tooltip: {formatter: point => lines(...point.data.text)},
    series,
  });
  note(parent, 'Numbers are visit ids; 12a and 12b are the parts of visit 12. Point at a visit for its window; hold Shift and scroll to zoom.');
  showMap(parent, stops, leftOut, time);
  showTimetable(parent, stops, time);
}

function isCare(stop) {
  return stop.kind === 'visit';
}

function leftOutLabel(stop) {
  const own = [stop.name, stop.org_id_text && `org_id ${stop.org_id_text}`].filter(Boolean).join(', ');
  return `visit ${stop.visit_id}` + (own ? ` (${own})` : '');
}

// Only a visit of a JSON day has a named caregiver. Its own name is "service at patient".
function stopLabel(stop) {
  if (!isCare(stop)) return 'break';
  return stop.caregiver ? stop.name.replace(/.* at /, '') : (stop.visit_id - stop.split_part) + ['', 'a', 'b'][stop.split_part];
}

// The longest label that fits on a bar.
function barLabel(stop, width) {
  const named = !stop.caregiver && stop.name ? [`${stopLabel(stop)} ${stop.name}`] : [];
  return [...named, stopLabel(stop)].find(label => width > 7 * label.length) ?? '';
}

function careItem(stop, time) {
  const late = stop.start - (stop.window_end ?? Infinity);
  return {value: [stop.row, stop.start, stop.end], stop, text: [
    !stop.caregiver && `visit ${stop.visit_id}` + (stop.split_part ? `: part ${stop.split_part} of visit ${stop.visit_id - stop.split_part}` : ''),
    stop.name,
    stop.org_id_text && `org_id ${stop.org_id_text}`,
    `${time(stop.start)} to ${time(stop.end)}`,
    `window for the start: ${windowOf(stop, time)}`,
    late > 0 && `late by ${amount(late)}`,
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
    type: 'custom', name, data, icon, clip: true, encode: {y: 0, x: [1, 2]}, itemStyle: {color: fill, borderColor: outline, borderWidth: 1},
    renderItem: (item, api) => {
      const [x, y] = api.coord([api.value(1), api.value(0)]);
      const width = Math.max(1, api.coord([api.value(2), 0])[0] - x);
      const children = [{type: 'rect', shape: {x, y: y - height / 2, width, height}, style: {fill, stroke: outline, lineWidth: 1}}];
      const stop = data[item.dataIndex].stop;
      if (stop) {
        const from = api.coord([stop.window_start, 0])[0];
        const to = stop.window_end == null ? api.getWidth() : api.coord([stop.window_end, 0])[0];
        const text = barLabel(stop, width);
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
  const splits = stops.filter(stop => stop.split_part === 1 && byId.has(stop.visit_id + 1)).map(first => {
    const [one, other] = [first, byId.get(first.visit_id + 1)].sort((a, b) => a.start - b.start);
    return link(one, other, (one.start + 3 * one.end) / 4, (3 * other.start + other.end) / 4, 'parts of one visit');
  });
  const ties = stops.flatMap(one => one.tied_to.map(id => byId.get(id))
    .filter(other => other.visit_id > one.visit_id && !siblings(one, other))
    .map(other => link(one, other, one.start, other.start, 'tied by a dependency')));
  return [
    linkSeries('same visit', splits, '#a35f00', [4, 3], 'path://M0,6h7v2h-7z M11,6h7v2h-7z M22,6h7v2h-7z M0,0 M0,14'),
    linkSeries('dependency', ties, INK, null, 'path://M0,6h30v2h-30z M0,0 M0,14'),
  ];
}

function linkSeries(name, data, colour, lineDash, icon) {
  return {
    type: 'custom', name, data, icon, z: 3, clip: true, encode: {y: [0, 2], x: [1, 3]}, itemStyle: {color: colour},
    renderItem: (_, api) => {
      const [x1, top] = api.coord([api.value(1), api.value(0)]);
      const [x2, bottom] = api.coord([api.value(3), api.value(2)]);
      // From edge to edge, clear of the labels; within one row, as an arch above it.
      const y1 = top + (bottom > top ? 11 : -11);
      const y2 = bottom + (bottom < top ? 11 : -11);
      const shape = {x1, y1, x2, y2, cpx1: (x1 + x2) / 2, cpy1: (y1 + y2) / 2 - (top === bottom ? 16 : 0)};
      const dot = (cx, cy) => ({type: 'circle', shape: {cx, cy, r: 3}, style: {fill: colour, stroke: '#fff'}});
      return {type: 'group', children: [
        {type: 'bezierCurve', shape, style: {stroke: colour, fill: 'none', lineWidth: 1.4, lineDash}}, dot(x1, y1), dot(x2, y2),
      ]};
    },
  };
}
