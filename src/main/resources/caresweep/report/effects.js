// The chart of a list of effects. Each has its label above it, so that the chart reads the same at any width.
const CAUSES = [
  {key: 'care', title: 'care time', fill: '#e69f00', ink: INK},
  {key: 'wage', title: 'mean wage', fill: '#0072b2', ink: '#fff'},
  {key: 'travel', title: 'travel', fill: '#7fcbb5', ink: INK},
  {key: 'waiting', title: 'waiting', fill: '#e3b5d0', ink: INK},
  {key: 'other', title: 'other', fill: '#6c757d', ink: '#fff'},
];
const BAR = 18;

// Where the objective itself differs, its values cannot be compared.
function mainKey(row) {
  return row.objective ? 'value' : 'wage_bill';
}

function noiseText(row, key) {
  const {n, mean, noise} = row[key];
  const size = noise == null ? '' : ` ±${number(noise, 2)}`;
  const certainty = key === mainKey(row) ? row.certainty : noise == null ? 'one seed' : Math.abs(mean) <= noise ? 'within noise' : 'beyond noise';
  const texts = {'within noise': 'within noise' + size, 'one seed': 'one seed: noise unknown', 'sign proven': 'sign proven by bounds'};
  return n ? texts[certainty] ?? 'noise' + size : '';
}

function intervalText({low, high}) {
  return low == null ? '' : `${signed(low)} to ${signed(high)}`;
}

function changeText(row, key, unit) {
  if (row.certainty === 'nothing to split') return row.certainty;
  const interval = intervalText(row[key]);
  return row[key].n ? `${signed(row[key].mean)}${unit}${interval && ` (${interval})`}, ${noiseText(row, key)}` : 'no day to compare';
}

function sidesText(row) {
  return [row.lost && `${count(row.lost, 'day')} lost`, row.gained && `${count(row.gained, 'day')} gained`].filter(Boolean).map(text => ', ' + text).join('');
}

// Rows have a label. The measure is {key, title, unit}.
function effectChart(parent, description, rows, measure) {
  const explained = measure.key === 'value' ? rows.filter(row => row.parts && row.certainty !== 'within noise') : [];
  const causes = CAUSES.filter(cause => explained.some(row => row.parts[cause.key]));
  // In the words of the sentences, where all rows go the same way.
  const nameOf = cause => {
    const words = distinct(explained.filter(row => row.parts[cause.key]).map(row => causeText(cause, row)));
    return words.length === 1 ? words[0] : cause.title;
  };
  const estimates = rows.map(row => row[measure.key]);
  const names = [...causes.map(nameOf), 'change', ...estimates.some(one => one.low != null) ? ['95% interval'] : [], ...estimates.some(one => one.noise) ? ['noise'] : []];
  const layOut = width => {
    const legend = legendOf(names.map(name => ({name, icon: ICONS[name]})), width);
    let top = legend.height + 6;
    const places = rows.map(row => {
      const text = wrapText(`${row.label}: ${changeText(row, measure.key, measure.unit)}${sidesText(row)}`, width - 16);
      const place = {row, text, top, y: top + textHeight(text) + 3 + BAR / 2};
      top += textHeight(text) + BAR + 16;
      return place;
    });
    return {places, legend, height: top + 46};
  };
  chart(parent, width => layOut(width).height, description, width => {
    const {places, legend} = layOut(width);
    return {
      grid: {left: 20, right: 20, top: legend.height, bottom: 46},
      legend: {...legend.option, selectedMode: false},
      xAxis: valueAxis(`change in ${measure.title}, ${measure.unit.trim()}`, {splitNumber: width < 500 ? 4 : 8, splitLine: {show: false}, ...flatRange(estimates)}),
      yAxis: {type: 'value', show: false},
      series: [
        labelSeries(places),
        spanSeries('noise', places, '#cfd4da', row => row[measure.key].noise && [-row[measure.key].noise, row[measure.key].noise], band),
        ...causes.map(cause => spanSeries(nameOf(cause), places, cause.fill, row => spanOf(cause, row), (from, to, place) => partBar(cause, from, to, place))),
        spanSeries('95% interval', places, INK, row => row[measure.key].low != null && [row[measure.key].low, row[measure.key].high], whisker),
        spanSeries('change', places, INK, row => row[measure.key].n && [row[measure.key].mean, 0], marker),
      ],
    };
  });
}

const ICONS = {change: 'path://M8,7l7,-7l7,7l-7,7z M0,0 M30,14', '95% interval': 'path://M0,6h30v2h-30z M0,0 M0,14'};

function flatRange(estimates) {
  return estimates.every(one => !one.mean && !one.high && !one.noise) && {min: -1, max: 1};
}

// Savings are stacked to the left of 0, and costs to the right.
function spanOf(cause, row) {
  const part = row.certainty !== 'within noise' && row.parts?.[cause.key];
  if (!part) return null;
  const before = CAUSES.slice(0, CAUSES.indexOf(cause)).map(other => row.parts[other.key]).filter(other => other * part > 0);
  const from = before.reduce((all, other) => all + other, 0);
  return [from, from + part];
}

function labelSeries(places) {
  return {
    type: 'custom', silent: true, data: places.map(() => [0]), encode: {x: 0},
    renderItem: ({dataIndex, coordSys}, api) => {
      const {text, top, y} = places[dataIndex];
      const zero = api.coord([0, 0])[0];
      return {type: 'group', children: [
        {type: 'text', style: {text, x: 4, y: top, fill: INK, font: '12px sans-serif', lineHeight: LINE_HEIGHT}},
        {type: 'line', shape: {x1: coordSys.x, y1: y, x2: coordSys.x + coordSys.width, y2: y}, style: {stroke: '#e9ecef'}},
        {type: 'line', z2: 5, shape: {x1: zero, y1: y - BAR / 2 - 2, x2: zero, y2: y + BAR / 2 + 4}, style: {stroke: INK}},
      ]};
    },
  };
}

// Draws shapes between two values, for the rows that have them.
function spanSeries(name, places, color, span, shapes) {
  const own = places.filter(place => span(place.row));
  return {
    type: 'custom', name, silent: true, data: own.map(place => span(place.row)), encode: {x: [0, 1]}, itemStyle: {color},
    renderItem: ({dataIndex}, api) => ({type: 'group', children: shapes(...[0, 1].map(end => api.coord([api.value(end), 0])[0]), own[dataIndex])}),
  };
}

function band(from, to, {y}) {
  return [{type: 'rect', shape: {x: from, y: y - BAR / 2 - 2, width: to - from, height: BAR + 6}, style: {fill: '#cfd4da'}}];
}

function causeText(cause, row) {
  return DATA.causes[cause.key][row.parts[cause.key] < 0 ? 0 : 1];
}

function partBar(cause, from, to, {y, row}) {
  const [x, width] = [Math.min(from, to), Math.abs(to - from)];
  const figure = signed(row.parts[cause.key]);
  const text = [`${causeText(cause, row)} ${figure}`, figure].find(label => width > textWidth(label, 11) + 6) ?? '';
  return [
    {type: 'rect', shape: {x, y: y - BAR / 2, width, height: BAR}, style: {fill: cause.fill, stroke: '#fff', lineWidth: 1}},
    {type: 'text', z2: 3, style: {text, x: x + width / 2, y, fill: cause.ink, fontSize: 11, align: 'center', verticalAlign: 'middle'}},
  ];
}

// The mean and its interval lie on the lower edge of the bars, clear of their figures.
function whisker(from, to, {y, row}) {
  const at = y + (row.parts ? BAR / 2 + 2 : 0);
  return [{type: 'line', z2: 6, shape: {x1: from, y1: at, x2: to, y2: at}, style: {stroke: INK, lineWidth: 2}}];
}

function marker(x, _, {y, row}) {
  const at = y + (row.parts ? BAR / 2 + 2 : 0);
  return [{type: 'polygon', z2: 7, shape: {points: [[x - 6, at], [x, at - 6], [x + 6, at], [x, at + 6]]}, style: {fill: INK, stroke: '#fff'}}];
}
