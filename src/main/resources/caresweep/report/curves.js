const LEAST_POINTS = 3;
// The axes on which as-is stands for one number.
const AS_IS = {travel_factor: 1, split_cut: 0.5, split_extra: 0, split_slack: 0};

// The effects along each numeric axis: that of splitting at each of its values, and its own.
function showCurves(parent, effects) {
  const curves = DATA.varied.flatMap(axis => distinct(effects.map(row => row.objective)).filter(Boolean)
    .flatMap(objective => curvesAlong(axis, objective, effects.filter(row => row.objective === objective))));
  if (!curves.length) return;
  const grid = add(parent, 'div', {className: 'pair'});
  curves.forEach(curve => showCurve(add(grid, 'div', {}), curve));
}

function curvesAlong(axis, objective, effects) {
  const measure = measureOf(objective);
  const position = level => Number(level === 'as-is' ? AS_IS[axis] : level);
  const point = (level, row) => ({x: position(level), ...row[measure.key]});
  const within = effects.filter(row => row.axis === 'splitting' && row.context.startsWith(axis + ' '));
  const curves = distinct(within.map(row => row.level)).map(level => ({
    title: `Splitting ${level} against ${within[0].baseline}, by ${axis}`,
    points: within.filter(row => row.level === level).map(row => point(row.context.slice(axis.length + 1), row)),
  }));
  const own = effects.filter(row => row.axis === axis);
  if (own.length) {
    const {baseline} = own[0];
    curves.push({title: `${axis} against ${baseline}`, points: [{x: position(baseline), mean: 0}, ...own.map(row => point(row.level, row))]});
  }
  return curves
    .map(({title, points}) => ({
      title, axis, objective, measure, points: points.filter(({x, mean}) => !isNaN(x) && mean != null).sort((a, b) => a.x - b.x),
    }))
    .filter(curve => curve.points.length >= LEAST_POINTS);
}

function showCurve(parent, {title, axis, objective, measure, points}) {
  heading(parent, title, `When ${objective} is minimised. The band is the 95% interval; each point has its own pairs.`);
  const banded = points.filter(point => point.low != null || !point.n);
  const outline = [...banded.map(({x, mean, low}) => [x, low ?? mean]), ...banded.map(({x, mean, high}) => [x, high ?? mean]).reverse()];
  chart(parent, 290, `Curve of ${title}, ${objective}`, {
    grid: {left: 56, right: 24, top: 16, bottom: 44},
    xAxis: valueAxis(axis, {min: 'dataMin', max: 'dataMax', axisLine: {onZero: false}}),
    yAxis: valueAxis(`${measure.title}, change in ${measure.unit}`, {nameGap: 40, axisLine: {onZero: false}}),
    tooltip: {formatter: ({dataIndex}) => {
      const point = points[dataIndex];
      return lines(`${axis} ${amount(point.x)}`, point.n && effectText({[measure.key]: point}, measure), point.n && count(point.n, 'day'));
    }},
    series: [{
      type: 'custom', silent: true, data: outline, encode: {x: 0, y: 1},
      renderItem: ({dataIndex}, api) => dataIndex ? null
        : {type: 'polygon', shape: {points: outline.map(corner => api.coord(corner))}, style: {fill: COLOURS[0], opacity: 0.18}},
    }, {
      type: 'line', data: points.map(({x, mean}) => [x, mean]), color: COLOURS[0], symbol: 'circle', symbolSize: 8,
      markLine: {silent: true, symbol: 'none', label: {show: false}, lineStyle: {color: INK}, data: [{yAxis: 0}]},
    }],
  });
}
