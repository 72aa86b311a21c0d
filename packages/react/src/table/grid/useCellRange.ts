import { useState, type PointerEvent, type RefObject } from 'react';
import { followPointer, isOnWidget } from '../../ui';
import { cellAround, cellAt, isAt, isBodyRow, isDataCell, positionOf, type CellPosition } from './CellPosition';
import { withGestures } from './withGestures';
import type { GridFocus } from './useGridFocus';

export type RangeState = ReturnType<typeof useCellRange>;

interface Stretch {
  from: CellPosition;
  to: CellPosition;
  criteria: unknown;
}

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
    if (event.pointerType === 'mouse') {
      const element = grid.current!;
      followPointer(
        event,
        4,
        withGestures((code) => code.selectCells(element, from, (to) => stretchTo(to, from))),
      );
    }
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

/** A block of cells. Each end is included. */
export interface CellRange {
  top: number;
  bottom: number;
  firstCol: number;
  lastCol: number;
}

/** The most cells that can be copied, pasted, filled or cleared at once. */
export const MOST_CELLS = 100_000;
