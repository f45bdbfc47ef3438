// A browser runs no script once it lays out its pages. So the page takes the paper's width first, and gives it back after.
addEventListener('beforeprint', () => {
  const closed = [...document.querySelectorAll('details:not([open])')];
  setPrinting(true, closed);
  addEventListener('afterprint', () => setPrinting(false, closed), {once: true});
});

function setPrinting(printing, closed) {
  document.documentElement.classList.toggle('printing', printing);
  closed.forEach(details => { details.open = printing; });
  layouts.forEach(layOut => layOut());
  document.querySelectorAll('.scroll > table').forEach(grid => {
    grid.style.zoom = '';
    if (printing) shrinkToFit(grid);
  });
}

// Paper does not scroll. Borders and letters do not shrink in proportion, so it may take several steps.
function shrinkToFit(grid) {
  const box = grid.parentNode;
  for (let zoom = 0.95; zoom > 0.2 && box.scrollWidth > box.clientWidth; zoom *= 0.95) grid.style.zoom = zoom;
}
