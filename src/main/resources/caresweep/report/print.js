// A browser runs no script once it lays out its pages. So the page takes the paper's width first, and gives it back after.
addEventListener('beforeprint', () => {
  const closed = [...document.querySelectorAll('details:not([open])')];
  setPrinting(true, closed);
  addEventListener('afterprint', () => setPrinting(false, closed), {once: true});
});

function setPrinting(printing, closed) {
  document.documentElement.classList.toggle('printing', printing);
  closed.forEach(details => { details.open = printing; });
  const sheet = document.querySelector('.sheet');
  if (sheet) sheet.style.zoom = '';
  layouts.forEach(layOut => layOut());
  if (sheet && printing) shrinkToPage(sheet);
  document.querySelectorAll('.scroll > table').forEach(grid => {
    grid.style.zoom = '';
    if (printing) shrinkToFit(grid);
  });
}

// The first section keeps to the first page, in smaller letters if it must.
function shrinkToPage(sheet) {
  const heightOfA4 = 1010;
  for (let zoom = 0.95; zoom > 0.6 && sheet.getBoundingClientRect().bottom + scrollY > heightOfA4; zoom *= 0.95) {
    sheet.style.zoom = zoom;
    layouts.forEach(layOut => layOut());
  }
}

// Paper does not scroll. Borders and letters do not shrink in proportion, so it may take several steps.
function shrinkToFit(grid) {
  const box = grid.parentNode;
  for (let zoom = 0.95; zoom > 0.2 && box.scrollWidth > box.clientWidth; zoom *= 0.95) grid.style.zoom = zoom;
}
