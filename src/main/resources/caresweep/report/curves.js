const LEAST_POINTS = 3;
const MOST_CURVES = 6;
// The axes on which as-is stands for one number.
const AS_IS = {travel_factor: 1, split_cut: 0.5, split_extra: 0, split_slack: 0, buffer: 0};

// The effects along each numeric axis: that of splitting at each of its values, and its own. Each curve keeps the other axes fixed.
function showCurves(parent, effects) {
  const curves = DATA.varied.flatMap(axis => curvesAlong(axis, effects.filter(row => row.objective && [axis, 'splitting'].includes(row.axis))));
  if (!curves.length) return;
  const grid = add(parent, 'div', {className: 'pair'});
  curves.slice(0, MOST_CURVES).forEach(curve => showCurve(add(grid, 'div', {}), curve));
  if (curves.length > MOST_CURVES) note(parent, `Left out: ${count(curves.length - MOST_CURVES, 'more curve')}. The tables have their points.`);
}

function curvesAlong(axis, effects) {
  const position = level => Number(level === 'as-is' ? AS_IS[axis] : level);
  const others = DATA.varied.filter(other => other !== axis);
  return groupsOf(effects, row => [row.axis, levelsText(row, others)]).map(rows => {
    const [first] = rows;
    const own = first.axis === axis;
    const points = [...own ? [{x: position(first.baseline), mean: 0}] : [], ...rows.map(row => ({x: position(row.levels[axis]), row, ...row.value}))];
    return {
      title: own ? `${axis} against ${first.baseline}` : `Splitting ${first.level} against ${first.baseline}, by ${axis}`,
      context: levelsText(first, others.filter(other => other !== first.axis)),
      axis, measure: measuresOf(rows)[0],
      points: points.filter(({x, mean}) => !isNaN(x) && mean != null).sort((a, b) => a.x - b.x),
    };
  }).filter(curve => curve.points.length >= LEAST_POINTS);
}

function showCurve(parent, {title, context, axis, measure, points}) {
  const banded = points.filter(point => point.low != null || !point.n);
  const band = points.some(point => point.low != null) ? 'The band is the 95% interval, and each point has its own days. ' : '';
  const isNoise = point => point.row?.certainty === 'within noise';
  heading(parent, title, (context && `With ${context}. `) + band + (points.some(isNoise) ? 'A hollow point is within the noise.' : ''));
  const outline = [...banded.map(({x, mean, low}) => [x, low ?? mean]), ...banded.map(({x, mean, high}) => [x, high ?? mean]).reverse()];
  chart(parent, 290, `Curve of ${title} ${context}`, {
    grid: {left: 56, right: 24, top: 16, bottom: 44},
    xAxis: valueAxis(axis, {min: 'dataMin', max: 'dataMax', axisLine: {onZero: false}}),
    yAxis: valueAxis(`change in ${measure.title}, %`, {nameGap: 40, axisLine: {onZero: false}}),
    tooltip: {formatter: ({dataIndex}) => {
      const {x, row, n} = points[dataIndex];
      return lines(`${axis} ${amount(x)}`, ...row ? [...estimateText(row, 'value').split('\n'), count(n, 'day')] : []);
    }},
    series: [{
      type: 'custom', silent: true, data: outline, encode: {x: 0, y: 1},
      renderItem: ({dataIndex}, api) => dataIndex ? null
        : {type: 'polygon', shape: {points: outline.map(corner => api.coord(corner))}, style: {fill: COLOURS[0], opacity: 0.18}},
    }, {
      type: 'line', color: COLOURS[0], symbolSize: 9, showAllSymbol: true,
      data: points.map(point => ({value: [point.x, point.mean], symbol: isNoise(point) ? 'emptyCircle' : 'circle'})),
      markLine: {silent: true, symbol: 'none', label: {show: false}, lineStyle: {color: INK}, data: [{yAxis: 0}]},
    }],
  });
}
