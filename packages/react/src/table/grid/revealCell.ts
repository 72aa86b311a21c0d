/** Scrolls no further than it takes to see a cell clear of the sticky header, totals and pinned columns. */
export function revealCell(grid: HTMLTableElement, cell: HTMLElement): void {
  const box = cell.getBoundingClientRect();
  const frame = grid.getBoundingClientRect();

  if (!cell.dataset.pin && !cell.hasAttribute('data-detail')) {
    let left = frame.left + grid.clientLeft;
    let right = left + grid.clientWidth;
    const isRtl = getComputedStyle(grid).direction === 'rtl';
    for (const edge of cell.parentElement!.querySelectorAll<HTMLElement>(':scope > [data-edge]')) {
      if ((edge.dataset.pin === 'start') === isRtl) right = edge.getBoundingClientRect().left;
      else left = edge.getBoundingClientRect().right;
    }
    grid.scrollLeft += shortfall(box.left, box.right, left, right);
  }
  if (cell.closest('tbody')?.parentElement === grid) {
    const top = grid.tHead!.getBoundingClientRect().bottom;
    const bottom = grid.tFoot?.getBoundingClientRect().top ?? frame.top + grid.clientTop + grid.clientHeight;
    grid.scrollTop += shortfall(box.top, box.bottom, top, bottom);
  }
  // For the page around the grid. jsdom has no such method.
  cell.scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
}

function shortfall(start: number, end: number, viewStart: number, viewEnd: number): number {
  return Math.round(Math.min(start - viewStart, Math.max(0, end - viewEnd)));
}
