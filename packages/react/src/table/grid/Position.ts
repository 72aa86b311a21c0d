/** The `row` of the header and of the totals. Any other is a position among the matching rows. */
export const HEAD = -1;
export const FOOT = Infinity;

/** A cell of the grid. */
export interface Position {
  row: number;
  lane: number;
  /** Whether it is the row's detail panel. `lane` is then the one to go back to. */
  inDetail?: boolean;
}

export const isBodyRow = (row: number) => row !== HEAD && row !== FOOT;

/** The cell of this grid, and not of one nested in it, that holds an element. */
export function cellAround(grid: HTMLElement | null, target: EventTarget | null): HTMLElement | undefined {
  for (let node = target instanceof Element ? target : null; node && node !== grid; node = node.parentElement) {
    if (node.parentElement?.parentElement?.parentElement === grid && node instanceof HTMLElement) {
      return node.hasAttribute('tabindex') ? node : undefined;
    }
  }
  return undefined;
}

/** Where a cell is. A detail panel has no lane of its own, and takes `lastLane`. */
export function positionOf(cell: HTMLElement, lastLane: number): Position {
  const row = cell.parentElement!;
  const section = row.parentElement!.localName;
  const inDetail = cell.hasAttribute('data-detail');
  return {
    row: section === 'thead' ? HEAD : section === 'tfoot' ? FOOT : Number(row.dataset.index),
    lane: inDetail ? lastLane : Number(cell.getAttribute('aria-colindex')) - 1,
    inDetail,
  };
}

export function cellAt(grid: HTMLElement | null, { row, lane, inDetail }: Position): HTMLElement | undefined {
  const rowPath = row === HEAD ? 'thead > :last-child' : row === FOOT ? 'tfoot > *' : `tbody > [data-index="${row}"]`;
  const cellPath = inDetail ? '[data-detail]' : `[aria-colindex="${lane + 1}"]`;
  return grid?.querySelector<HTMLElement>(`:scope > ${rowPath} > ${cellPath}`) ?? undefined;
}
