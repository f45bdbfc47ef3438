// Whole names in charts. ECharts does not say how much room a wrapped label or a legend takes, so they are measured here.
const LINE_HEIGHT = 14;
const LEGEND = {itemWidth: 30, itemHeight: 14, itemGap: 10, padding: 2};

function textWidth(text, size = 12) {
  return echarts.format.getTextRect(text, `${size}px sans-serif`).width;
}

function textHeight(text) {
  return LINE_HEIGHT * text.split('\n').length;
}

// Puts items into rows, in their order, as many as fit.
function packRows(items, fits) {
  const rows = [];
  for (const item of items) {
    if (rows.length && fits([...rows.at(-1), item])) rows.at(-1).push(item);
    else rows.push([item]);
  }
  return rows;
}

// Breaks after slashes and after blanks outside brackets, and within a word only if that alone is too wide.
function wrapText(text, width) {
  const pieces = text.replace(/\s/g, ' ').split(/(?<=\/)|(?<= )(?![^(]*\))/).flatMap(word => textWidth(word) > width ? [...word] : [word]);
  return packRows(pieces, line => textWidth(line.join('')) <= width).map(line => line.join('')).join('\n');
}

// The legend of these series at the top of a chart, and its height. A series may have an icon.
function legendOf(series, width) {
  const beside = LEGEND.itemWidth + LEGEND.itemGap + 8;
  const label = name => wrapText(name, width - beside);
  const entries = distinct(series.map(one => one.name)).map(name => ({name, icon: series.find(one => one.name === name).icon}));
  const rows = packRows(entries, row => row.reduce((total, {name}) => total + beside + textWidth(label(name)), 0) <= width);
  return {
    height: rows.reduce((total, row) => total + LEGEND.itemGap + 2 + Math.max(...row.map(({name}) => textHeight(label(name)))), 0),
    // An empty name starts a new row.
    option: {...LEGEND, left: 0, top: 0, formatter: label, textStyle: {lineHeight: LINE_HEIGHT}, data: rows.flatMap(row => ['', ...row]).slice(1)},
  };
}

// A category axis whose labels wrap within a width, with the room that it needs on the left and for each row.
function wrappedAxis(labels, width) {
  const texts = labels.map(label => wrapText(label, width));
  return {
    left: 12 + Math.max(...texts.map(text => textWidth(text))),
    rowHeight: 8 + Math.max(...texts.map(textHeight)),
    option: categoryAxis(texts, {axisLabel: {interval: 0, color: INK, lineHeight: LINE_HEIGHT}}),
  };
}
