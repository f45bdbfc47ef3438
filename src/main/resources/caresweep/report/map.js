// The routes as straight lines between coordinates. There is no background map, so the page needs no network.
function showMap(parent, stops, leftOut, time) {
  const at = (stop, place, ...text) => stop[place + '_x'] == null ? [] : [{value: [stop[place + '_x'], stop[place + '_y']], text}];
  const routes = stops.filter(stop => stop.position === 1).map(first => {
    const own = stops.filter(stop => stop.route === first.route);
    const who = caregiverOf(first);
    return {
      who,
      start: at(first, 'start', 'start'),
      visits: own.flatMap(stop => at(stop, 'place', who, barLabel(stop, Infinity), `${time(stop.start)} to ${time(stop.end)}`)),
      end: at(own.at(-1), 'end', 'end'),
    };
  });
  if (!routes.some(route => route.visits.length)) return;
  const ends = routes.flatMap(route => [...route.start, ...route.end]).map(point => ({...point, text: ['start or end point']}));
  const missed = leftOut.flatMap(stop => at(stop, 'place', 'left out', leftOutLabel(stop)));
  const frame = frameOf([...ends, ...missed, ...routes.flatMap(route => route.visits)].map(point => point.value));
  const side = Math.min(560, parent.clientWidth || 560) - 24;
  const lineOf = (route, i) => ({
    type: 'line', name: route.who, data: [...route.start, ...route.visits, ...route.end], symbol: 'circle', symbolSize: 7, showAllSymbol: true,
    lineStyle: {width: 1.6, type: ['solid', 'dashed', 'dotted'][Math.floor(i / COLOURS.length) % 3]}, emphasis: {focus: 'series'},
  });
  chart(parent, side + 60, 'Map of the routes', {
    grid: {left: 'center', top: 44, width: side, height: side, show: true, borderColor: '#e9ecef'},
    legend: {type: 'scroll'},
    xAxis: {type: 'value', show: false, ...frame.x},
    yAxis: {type: 'value', show: false, ...frame.y},
    tooltip: {formatter: point => lines(...point.data.text)},
    series: [
      {type: 'scatter', name: 'start or end', data: ends, symbol: 'rect', symbolSize: 11, z: 3, itemStyle: {color: INK, opacity: 1}},
      {type: 'scatter', name: 'left out', data: missed, symbol: 'triangle', symbolSize: 11, itemStyle: {color: '#8a939c', opacity: 1}},
      ...routes.map(lineOf),
    ].filter(series => series.data.length),
  });
  const undrawn = stops.filter(stop => stop.place_x == null).length;
  note(parent, 'Lines join the places in the order of each route, and are not roads.' + (undrawn ? ` Without coordinates, and not drawn: ${count(undrawn, 'stop')}.` : ''));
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
