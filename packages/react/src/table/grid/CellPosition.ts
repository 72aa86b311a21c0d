import { isElement } from '../../ui';

/** The `row` of the header and of the totals. Any other is an index of the row model. */
export const HEAD = -1;
export const FOOT = Infinity;

/** A cell of the grid. */
export interface CellPosition {
  row: number;
  /** An index of the grid's columns. */
  col: number;
  /** Whether it is the row's detail panel. `col` is then the one to go back to. */
  inDetail?: boolean;
}

export const isBodyRow = (row: number) => row !== HEAD && row !== FOOT;

export const isAt = (a: CellPosition, b: CellPosition) => a.row === b.row && a.col === b.col;

export const isDataCell = (cell: HTMLElement, { row, inDetail }: CellPosition) =>
  row >= 0 && isBodyRow(row) && !inDetail && !cell.dataset.control;

/** The cell of this grid, and not of one nested in it, that holds an element. */
export function cellAround(grid: HTMLElement | null, target: EventTarget | null): HTMLElement | undefined {
  for (
    let node: HTMLElement | null = isElement(target) ? target : null;
    node && node !== grid;
    node = node.parentElement
  ) {
    if (node.parentElement?.parentElement?.parentElement === grid) {
      return node.hasAttribute('tabindex') ? node : undefined;
    }
  }
  return undefined;
}

/** Where a cell is. A detail panel has no column of its own, and takes `lastCol`. */
export function positionOf(cell: HTMLElement, lastCol: number): CellPosition {
  const row = cell.parentElement!;
  const section = row.parentElement!.localName;
  const inDetail = cell.hasAttribute('data-detail');
  return {
    row: section === 'thead' ? HEAD : section === 'tfoot' ? FOOT : Number(row.dataset.index),
    col: inDetail ? lastCol : Number(cell.getAttribute('aria-colindex')) - 1,
    inDetail,
  };
}

export function cellAt(grid: HTMLElement | null, { row, col, inDetail }: CellPosition): HTMLElement | undefined {
  const rowPath = row === HEAD ? 'thead > :last-child' : row === FOOT ? 'tfoot > *' : `tbody > [data-index="${row}"]`;
  const cellPath = inDetail ? '[data-detail]' : `[aria-colindex="${col + 1}"]`;
  return grid?.querySelector<HTMLElement>(`:scope > ${rowPath} > ${cellPath}`) ?? undefined;
}
