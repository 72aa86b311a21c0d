import { useState, type PointerEvent, type RefObject } from 'react';
import { followPointer, isOnWidget, rootOf, scaleOf, windowOf, type PointerPlace } from '../../ui';
import { cellAround, cellAt, isBodyRow, positionOf, type CellPosition } from './CellPosition';
import type { GridFocus } from './useGridFocus';

export type RangeState = ReturnType<typeof useCellRange>;

interface Stretch {
  from: CellPosition;
  to: CellPosition;
  criteria: unknown;
}

const isAt = (a: CellPosition, b: CellPosition) => a.row === b.row && a.col === b.col;

/** The block from the active cell to a far corner. It ends when the active cell moves or the rows become others. */
export function useCellRange(
  grid: RefObject<HTMLTableElement | null>,
  focus: GridFocus,
  criteria: unknown,
  end: number,
) {
  const { active } = focus;
  const [stretch, setStretch] = useState<Stretch>();
  const holds = stretch && isAt(stretch.from, active) && stretch.criteria === criteria;
  if (stretch && !holds) setStretch(undefined);
  const corner = holds ? { ...stretch.to, row: Math.min(stretch.to.row, end - 1) } : active;
  const stretchTo = (to: CellPosition | undefined, from = active) => setStretch(to && { from, to, criteria });

  function onPointerDown(event: PointerEvent<HTMLElement>): void {
    const cell = cellAround(grid.current, event.target);
    const from = cell && positionOf(cell, active.col);
    if (!cell || !from || event.button !== 0 || !isDataCell(cell, from) || isOnWidget(cell, event.target)) return;
    if (event.shiftKey && isBodyRow(active.row)) {
      // The press would otherwise move the focus and select text.
      cell.addEventListener('mousedown', (press) => press.preventDefault(), { once: true });
      cellAt(grid.current, active)?.focus({ preventScroll: true });
      return stretchTo(from);
    }
    stretchTo(undefined);
    if (event.pointerType === 'mouse') dragFrom(event, grid.current!, from, (to) => stretchTo(to, from));
  }

  const cells: CellRange | undefined =
    isBodyRow(active.row) && !active.inDetail
      ? {
          top: Math.min(active.row, corner.row),
          bottom: Math.max(active.row, corner.row),
          firstCol: Math.min(active.col, corner.col),
          lastCol: Math.max(active.col, corner.col),
        }
      : undefined;
  return { cells, corner, isBlock: !isAt(corner, active), stretchTo, onPointerDown };
}

const isDataCell = (cell: HTMLElement, { row, inDetail }: CellPosition) =>
  row >= 0 && isBodyRow(row) && !inDetail && !cell.dataset.control;

/** Within one cell a drag selects text. Once it leaves, it selects cells, and past the grid's edge it scrolls. */
function dragFrom(
  down: PointerEvent,
  grid: HTMLTableElement,
  from: CellPosition,
  stretchTo: (to: CellPosition) => void,
): void {
  let pointer: PointerPlace | undefined;
  let last = from;
  const view = windowOf(grid);

  function follow(): void {
    if (!pointer || !grid.isConnected) return;
    const { left, top } = grid.getBoundingClientRect();
    const scale = scaleOf(grid);
    const bottom = grid.tFoot?.getBoundingClientRect().top ?? top + grid.clientHeight * scale;
    const x = Math.max(left + 20, Math.min(left + grid.clientWidth * scale - 4, pointer.x));
    const y = Math.max(grid.tHead!.getBoundingClientRect().bottom + 4, Math.min(bottom - 4, pointer.y));
    grid.scrollBy((pointer.x - x) / 2, (pointer.y - y) / 2);
    const cell = cellAround(grid, rootOf(grid).elementFromPoint?.(x, y) ?? null);
    const to = cell && positionOf(cell, from.col);
    if (cell && to && isDataCell(cell, to) && !isAt(to, last)) stretchTo((last = to));
    if (last !== from) grid.ownerDocument.getSelection()?.removeAllRanges();
    if (x !== pointer.x || y !== pointer.y) frame = view.requestAnimationFrame(follow);
  }

  let frame = 0;
  followPointer(down, 4, {
    onMove(place) {
      view.cancelAnimationFrame(frame);
      pointer = place;
      follow();
    },
    onEnd: () => (pointer = undefined),
  });
}

/** A block of cells. Each end is included. */
export interface CellRange {
  top: number;
  bottom: number;
  firstCol: number;
  lastCol: number;
}

/** The most cells that can be copied, pasted, filled or cleared at once. */
export const MOST_CELLS = 100_000;
