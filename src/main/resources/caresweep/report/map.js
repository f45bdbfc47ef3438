// The routes as straight lines between coordinates. There is no background map, so the page needs no network.
const MAP_DASHES = ['solid', 'dashed', 'dotted'];
const MAP_SIDE = 640;

function showMap(parent, view) {
  const undrawn = view.stops.filter(stop => stop.place_x == null).length;
  if (undrawn === view.stops.length) return;
  const box = add(parent, 'div', {id: 'map'});
  heading(box, 'Map', 'Lines join the places in the order of each route, and are not roads. Labels that would overlap are left out.'
    + (undrawn ? ` Without coordinates, and not drawn: ${count(undrawn, 'stop')}.` : ''));
  const routes = view.routes.filter(route => route.some(stop => stop.place_x != null));
  const body = element('div', {});
  const draw = index => redraw(body, () => index
    ? mapChart(body, `Map of ${view.title}, ${routes[index - 1][0].who}`, [routes[index - 1]], [], view.time)
    : mapChart(body, `Map of ${view.title}`, routes, view.leftOut, view.time));
  if (routes.length > 1) chooser(box, 'Caregiver', 'map-route', ['all', ...routes.map(([first]) => first.who)], draw);
  box.append(body);
  draw(0);
}

function mapChart(parent, description, routes, leftOut, time) {
  const at = (stop, place, more) => stop[place + '_x'] == null ? [] : [{value: [stop[place + '_x'], stop[place + '_y']], ...more}];
  const end = {text: ['start or end point']};
  const paths = routes.map(route => [
    ...at(route[0], 'start', end),
    ...route.flatMap(stop => at(stop, 'place', {stop, text: [stop.who, fittingLabel(stop, Infinity), `${time(stop.start)} to ${time(stop.end)}`]})),
    ...at(route.at(-1), 'end', end),
  ]);
  const asServed = stop => ({...stop, kind: 'visit', caregiver: routes[0][0].caregiver});
  const missed = leftOut.flatMap(stop => at(stop, 'place', {stop: asServed(stop), text: ['left out', leftOutLabel(stop)]}));
  const points = [...paths.flat(), ...missed];
  const frame = frameOf(points.map(point => point.value));
  const marks = [
    {type: 'scatter', name: 'start or end', data: points.filter(point => !point.stop), symbol: 'rect', symbolSize: 11, z: 4, itemStyle: {color: INK, opacity: 1}},
    {type: 'scatter', name: 'left out', data: missed, symbol: 'diamond', symbolSize: 12, itemStyle: {color: '#8a939c', opacity: 1}},
  ].filter(series => series.data.length);
  const series = [...marks, ...paths.flatMap((path, i) => routeSeries(routes[i][0].who, path, i, frame))];
  // Beyond that many, lines look alike, and a legend would tell nothing.
  const legend = width => legendOf(routes.length > COLOURS.length * MAP_DASHES.length ? marks : series, width);
  const side = width => Math.min(MAP_SIDE, width - 2);
  chart(parent, width => legend(width).height + side(width) + 8, description, width => ({
    grid: {left: 1, top: legend(width).height + 4, width: side(width), height: side(width), show: true, borderColor: '#d5d9de'},
    legend: legend(width).option,
    xAxis: {type: 'value', show: false, ...frame.x},
    yAxis: {type: 'value', show: false, ...frame.y},
    tooltip: {formatter: point => lines(...point.data.text)},
    series: [...series, placeLabels(points.filter(point => point.stop && isCare(point.stop)), frame)],
  }));
}

// Visits at one place share a label. It points inward, so that the edge does not cut it.
function placeLabels(points, frame) {
  const places = new Map();
  points.forEach(({value, stop}) => places.set(String(value), {value, stops: [...places.get(String(value))?.stops ?? [], stop]}));
  const data = [...places.values()].map(({value, stops}) => {
    const ids = distinct(stops.map(stopLabel)).sort(naturalOrder);
    const named = ids.length === 1 && points.length <= 25 && fittingLabel(stops[0], 130);
    const text = named || ids.slice(0, 3).join(', ') + (ids.length > 3 ? ', …' : '');
    return {value, label: {formatter: () => text, position: 2 * value[0] > frame.x.min + frame.x.max ? 'left' : 'right'}};
  });
  return {
    type: 'scatter', data, z: 5, silent: true, symbolSize: 7, itemStyle: {color: 'transparent', opacity: 1}, labelLayout: {hideOverlap: true},
    label: {show: true, fontSize: 11, lineHeight: LINE_HEIGHT, color: INK, textBorderColor: '#fff', textBorderWidth: 3},
  };
}

// A line, and an arrow on each of its legs that has room for one.
function routeSeries(name, path, index, frame) {
  const color = COLOURS[index % COLOURS.length];
  const arrows = path.slice(1).flatMap(({value: to}, i) => {
    const from = path[i].value;
    const [across, up] = [frame.x, frame.y].map(({min, max}, axis) => (to[axis] - from[axis]) / (max - min));
    // Off the middle, or the arrows of a way there and back would cover each other.
    const value = from.map((start, axis) => start + 0.6 * (to[axis] - start));
    return Math.hypot(across, up) < 0.04 ? [] : [{value, symbolRotate: Math.atan2(-across, up) * 180 / Math.PI}];
  });
  return [{
    type: 'line', name, color, data: path, symbol: 'circle', symbolSize: 7, showAllSymbol: true, emphasis: {focus: 'series'},
    lineStyle: {width: 1.6, type: MAP_DASHES[Math.floor(index / COLOURS.length) % MAP_DASHES.length]},
  }, {
    type: 'scatter', name, color, data: arrows, symbol: 'path://M5,0l5,12l-5,-3l-5,3z', symbolSize: [9, 11], silent: true, itemStyle: {opacity: 1},
  }];
}

// A square around the points, with the same scale both ways. Points within a few degrees are taken for longitudes and latitudes.
function frameOf(points) {
  const [x, y] = [0, 1].map(axis => {
    const [low, high] = [Math.min, Math.max].map(pick => points.reduce((end, point) => pick(end, point[axis]), points[0][axis]));
    return {middle: (low + high) / 2, span: high - low};
  });
  const onEarth = Math.abs(x.middle) <= 180 && Math.abs(y.middle) < 85 && Math.max(x.span, y.span) < 5;
  const squeeze = onEarth ? Math.cos(y.middle * Math.PI / 180) : 1;
  const half = 0.53 * Math.max(x.span * squeeze, y.span) || 1;
  return {x: {min: x.middle - half / squeeze, max: x.middle + half / squeeze}, y: {min: y.middle - half, max: y.middle + half}};
}
