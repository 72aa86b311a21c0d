import { directionOf, scaleOf, windowOf } from '../../ui';

/** Scrolls no further than it takes to see a cell clear of the sticky header, totals and pinned columns. */
export function revealCell(grid: HTMLTableElement, cell: HTMLElement): void {
  revealAcross(grid, cell);
  if (cell.closest('tbody')?.parentElement === grid) revealDown(grid, cell);
  // For the page around the grid. jsdom has no such method.
  cell.scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
}

/** As `revealCell`, but only sideways. */
export function revealAcross(grid: HTMLTableElement, cell: HTMLElement): void {
  if (cell.dataset.pin || cell.hasAttribute('data-detail')) return;
  const box = cell.getBoundingClientRect();
  const scale = scaleOf(grid);
  let left = grid.getBoundingClientRect().left + grid.clientLeft;
  let right = left + grid.clientWidth * scale;
  const isRtl = directionOf(grid) === 'rtl';
  for (const edge of cell.parentElement!.querySelectorAll<HTMLElement>(':scope > [data-edge]')) {
    if ((edge.dataset.pin === 'start') === isRtl) right = edge.getBoundingClientRect().left;
    else left = edge.getBoundingClientRect().right;
  }
  grid.scrollLeft += shortfall(box.left, box.right, left, right) / scale;
}

function revealDown(grid: HTMLTableElement, cell: HTMLElement): void {
  const row = cell.parentElement!;
  // A group that sticks may lie under another, so its own place is what must come into view.
  const sticks = row.hasAttribute('data-sticks');
  if (sticks) row.style.position = 'static';
  const box = cell.getBoundingClientRect();
  if (sticks) row.style.position = '';
  const scale = scaleOf(grid);
  const top =
    grid.tHead!.getBoundingClientRect().bottom +
    (parseFloat(windowOf(row).getComputedStyle(row).scrollMarginTop) || 0) * scale;
  const bottom =
    grid.tFoot?.getBoundingClientRect().top ??
    grid.getBoundingClientRect().top + (grid.clientTop + grid.clientHeight) * scale;
  grid.scrollTop += shortfall(box.top, box.bottom, top, bottom) / scale;
}

function shortfall(start: number, end: number, viewStart: number, viewEnd: number): number {
  return Math.round(Math.min(start - viewStart, Math.max(0, end - viewEnd)));
}
