// The building blocks of the page. Users' text enters it only as text nodes, or through encodeHTML in tooltips.
const DATA = JSON.parse(document.getElementById('data').textContent);
const INK = '#1c2127';
const LATE = '#c1121f';
// Okabe and Ito's colours. No chart relies on them alone: series also differ in symbol, dash or pattern.
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000'];

function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

function add(parent, tag, properties, ...children) {
  return parent.appendChild(element(tag, properties, ...children));
}

function section(title) {
  const id = title.toLowerCase();
  if (DATA.overview) add(document.getElementById('contents'), 'a', {href: '#' + id}, title);
  return add(document.getElementById('page'), 'section', {id}, element('h2', {}, title));
}

function note(parent, text) {
  return add(parent, 'p', {className: 'note'}, text);
}

function heading(parent, title, explanation) {
  add(parent, 'h3', {}, title);
  if (explanation) note(parent, explanation);
}

function number(value, decimals = 0) {
  if (value == null) return '–';
  const text = value.toLocaleString('en-US', {minimumFractionDigits: decimals, maximumFractionDigits: decimals});
  return text.replace(/^-([0.]*)$/, '$1').replace('-', '−');
}

function amount(value) {
  return value == null ? '–' : value.toLocaleString('en-US', {maximumFractionDigits: 3});
}

function signed(value, decimals = 1) {
  return (value >= 0.5 * 10 ** -decimals ? '+' : '') + number(value, decimals);
}

function count(n, noun) {
  return `${number(n)} ${noun}${n === 1 ? '' : 's'}`;
}

function sum(rows, key) {
  return rows.reduce((total, row) => total + (row[key] || 0), 0);
}

function distinct(values) {
  return [...new Set(values)];
}

// Numbers count by their value, also within a name: day-9 before day-10, and 0.25 before 0.5. The level as-is goes first.
function naturalOrder(a, b) {
  const [left, right] = [a, b].map(text => text === 'as-is' ? [] : text.split(/((?:(?<=^|=)-)?\d+(?:\.\d+)?)/));
  for (let i = 0; i < Math.min(left.length, right.length); i++) {
    const order = i % 2 ? left[i] - right[i] : left[i].localeCompare(right[i], 'en');
    if (order) return order;
  }
  return left.length - right.length;
}

function byKeys(keys) {
  return (a, b) => keys.reduce((order, key) => order || (a[key] === b[key] ? 0 : naturalOrder(a[key], b[key])), 0);
}

function scenarioOf(row) {
  return DATA.varied.map(axis => `${axis} ${row[axis]}`).join(', ') || 'the one scenario';
}

function lines(...texts) {
  return texts.filter(Boolean).map(text => echarts.format.encodeHTML(text)).join('<br>');
}

// A column is {title, key} or {title, text: row => string}, and may be numeric or long.
function tableRow(columns, row) {
  return element('tr', {}, ...columns.map(column => element(
    'td',
    {className: column.numeric ? 'number' : column.long ? 'long' : ''},
    ...breakable(column.text ? column.text(row) : column.numeric ? number(row[column.key], column.decimals) : row[column.key] ?? '–'))));
}

// Where a cell wraps, a name such as tuned/a=1/b=2 may break after its slashes.
function breakable(content) {
  return typeof content === 'string' ? content.split(/(?<=\/)(?=\p{L})/u).flatMap(piece => [element('wbr', {}), piece]).slice(1) : [content];
}

function table(parent, columns, rows) {
  const titles = columns.map(column => element('th', {className: column.numeric ? 'number' : ''}, column.title));
  return add(add(parent, 'div', {className: 'scroll'}), 'table', {},
    element('thead', {}, element('tr', {}, ...titles)),
    element('tbody', {}, ...rows.map(row => tableRow(columns, row))));
}

// One whose cells are text already.
function showPageTable(parent, {title, note, columns, rows}) {
  heading(parent, title, note);
  table(parent, columns.map((name, i) => ({title: name, numeric: i > 0, long: i === 0, text: row => row[i] || '–'})), rows);
}

function chooser(parent, title, id, options, onChange) {
  // After Back, a browser would restore the choice without telling the page.
  const select = element('select', {id, autocomplete: 'off', onchange: () => onChange(select.selectedIndex)},
    ...options.map(option => element('option', {}, option)));
  add(parent, 'label', {}, title + ' ', select);
  return select;
}

// For each chart's box, the function that draws it at the width that it has now.
const layouts = new Map();
// In the next frame, since a new height would notify the observer again.
const resizer = new ResizeObserver(entries => requestAnimationFrame(() => entries.forEach(entry => layouts.get(entry.target)?.())));

// The height and the option may each be a function of the box's width in px. The description also names the saved file.
function chart(parent, height, description, option) {
  const box = element('div', {className: 'chart', role: 'img', ariaLabel: description});
  add(parent, 'figure', {}, box, element('button', {className: 'save', onclick: () => saveChart(box, description)}, 'Save as SVG'));
  let width = 0;
  const atWidth = value => typeof value === 'function' ? value(width) : value;
  layouts.set(box, () => {
    if (!box.clientWidth || box.clientWidth === width) return;
    width = box.clientWidth;
    box.style.height = atWidth(height) + 'px';
    drawChart(box, atWidth(option));
  });
  resizer.observe(box);
  // Drawn once the surrounding grid has all its cells, and so its widths.
  queueMicrotask(() => layouts.get(box)?.());
  return box;
}

function drawChart(box, option) {
  // What the reader has switched off stays off.
  const selected = echarts.getInstanceByDom(box)?.getOption().legend?.[0]?.selected;
  echarts.dispose(box);
  echarts.init(box, null, {renderer: 'svg'}).setOption({
    animation: false, color: COLOURS, textStyle: {color: INK}, ...option,
    ...option.tooltip && {tooltip: {confine: true, extraCssText: 'white-space: normal', ...option.tooltip}},
    ...option.legend && selected && {legend: {...option.legend, selected}},
  });
}

function saveChart(box, description) {
  const svg = box.querySelector('svg').cloneNode(true);
  svg.removeAttribute('style');
  svg.setAttribute('viewBox', `0 0 ${svg.getAttribute('width')} ${svg.getAttribute('height')}`);
  // XML cannot hold the control characters that a name may have.
  const text = new XMLSerializer().serializeToString(svg).replace(/[^\t\n\r -\ufffd]/g, ' ');
  element('a', {
    href: 'data:image/svg+xml;charset=utf-8,' + encodeURIComponent(text),
    download: fileName(description) + '.svg',
  }).click();
}

// Short enough for any file system.
function fileName(description) {
  const letters = [...description.toLowerCase().replace(/[^\p{L}\p{N}.]+/gu, '-')];
  while (new Blob(letters).size > 220) letters.pop();
  return letters.join('').replace(/^[-.]+|[-.]+$/g, '');
}

function clear(parent) {
  parent.querySelectorAll('.chart').forEach(box => {
    resizer.unobserve(box);
    layouts.delete(box);
    echarts.dispose(box);
  });
  parent.replaceChildren();
}

// Keeps the height until the new charts have theirs, or the page would scroll up.
function redraw(parent, draw) {
  parent.style.minHeight = parent.offsetHeight + 'px';
  clear(parent);
  draw();
  queueMicrotask(() => { parent.style.minHeight = ''; });
}

function valueAxis(name, more) {
  return {
    type: 'value', name, nameLocation: 'middle', nameGap: 28, splitLine: {lineStyle: {color: '#e9ecef'}},
    ...more, axisLabel: {hideOverlap: true, ...more?.axisLabel},
  };
}

function categoryAxis(labels, more) {
  return {
    type: 'category', data: labels, inverse: true, axisTick: {show: false}, axisLine: {onZero: false},
    axisLabel: {interval: 0, color: INK, formatter: label => label.length > 44 ? label.slice(0, 43) + '…' : label}, ...more,
  };
}
