// Measures the page for InBrowser. Each function lists the faults within the elements that a selector matches.
const A4_WITHIN_MARGINS = (210 - 2 * 12) * 96 / 25.4;

function within(scope, selector) {
  if (!document.querySelector(scope)) throw new Error('nothing matches ' + scope);
  return [...document.querySelectorAll(`:is(${scope}) :is(${selector})`)];
}

function describe(node) {
  return `<${node.tagName}> ${node.textContent.slice(0, 60)}`;
}

function overflows(scope, width) {
  // A long word sticks out of its paragraph, whose own box does not show it.
  const spill = node => getComputedStyle(node).overflowX === 'visible' ? Math.max(0, node.scrollWidth - node.clientWidth) : 0;
  return within(scope, ':not(.scroll *, svg *, option)')
    .filter(node => node.checkVisibility({visibilityProperty: true}) && node.getBoundingClientRect().right + scrollX + spill(node) > width + 1)
    .map(node => 'sticks out: ' + describe(node));
}

function overlaps(scope) {
  return within(scope, '.chart svg').flatMap(svg => {
    const frame = svg.getBoundingClientRect();
    const name = svg.closest('.chart').ariaLabel;
    const labels = [...svg.querySelectorAll('text')].filter(text => text.textContent.trim())
      .map(text => ({text: text.textContent, box: text.getBoundingClientRect()}));
    const isCut = ({box}) => box.left < frame.left - 1 || box.right > frame.right + 1 || box.top < frame.top - 2 || box.bottom > frame.bottom + 2;
    // A line's box is higher than its letters.
    const meet = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 3;
    return [
      ...labels.filter(isCut).map(label => `${name}: "${label.text}" is cut`),
      ...labels.flatMap((one, i) => labels.slice(i + 1).filter(other => meet(one.box, other.box))
        .map(other => `${name}: "${one.text}" overprints "${other.text}"`)),
    ];
  });
}

function watchPrinting(scope) {
  window.printFaults = ['the page was never laid out for print'];
  window.printMedia = matchMedia('print');
  printMedia.onchange = ({matches}) => {
    if (!matches) return;
    window.printFaults = [
      ...overflows(scope, A4_WITHIN_MARGINS), ...overlaps(scope),
      ...within(scope, '.scroll, .chart').filter(box => box.scrollWidth > box.clientWidth + 1).map(box => 'cut: ' + describe(box)),
      ...within(scope, 'details:not([open])').map(details => 'folded: ' + describe(details)),
      ...within(scope, 'button:not(th *)').filter(button => button.checkVisibility()).map(button => 'printed: ' + describe(button)),
    ];
  };
}
