import { useRef, useState, type FocusEvent, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import { focusedNear, isElement, keepsFocus, useBrowserLayoutEffect, useEvent } from '../../ui';
import { indexNear, recordAt, type RowModel } from '../state/rows/RowModel';
import { cellAround, cellAt, FOOT, HEAD, isBodyRow, positionOf, type CellPosition } from './CellPosition';
import { revealCell } from './revealCell';
import type { MountedRows } from './useMountedRows';

interface GridFocusOptions<Row> {
  rows: RowModel<Row>;
  mounted: MountedRows<Row>;
  columns: readonly { key: string }[];
  hasFoot: boolean;
  hasDetail: (rowKey: string) => boolean;
  /** When this changes, the rows are others. */
  criteria: unknown;
}

/** A position, with the record and column that were there. It follows those when they move. */
interface Anchor extends CellPosition {
  rowKey?: string | undefined;
  columnKey?: string | undefined;
  criteria?: unknown;
  /** Where the page began. */
  first?: number;
}

export type GridFocus = ReturnType<typeof useGridFocus>;

/** Keeps the grid's one tab stop, and the focus itself when the cell that had it is taken away. */
export function useGridFocus<Row>(grid: RefObject<HTMLTableElement | null>, options: GridFocusOptions<Row>) {
  const { mounted, columns, criteria } = options;
  const [anchor, setAnchor] = useState<Anchor>({ row: HEAD, col: 0 });
  const active = resolve(anchor, options);
  const anchorAt = (position: CellPosition): Anchor => ({
    ...position,
    rowKey:
      mounted.placed.find(({ index }) => index === position.row)?.key ??
      (isBodyRow(position.row) ? recordAt(options.rows, position.row)?.key : undefined),
    columnKey: columns[position.col]?.key,
    criteria,
    first: options.rows.first,
  });
  const current = anchorAt(active);
  const hasMoved = anchor.row !== active.row || anchor.col !== active.col;
  if (hasMoved || (current.rowKey !== undefined && current.rowKey !== anchor.rowKey)) setAnchor(current);

  function reveal(position: CellPosition): void {
    if (isBodyRow(position.row)) flushSync(() => mounted.scrollToRow(position.row));
    const cell = cellAt(grid.current, position);
    if (cell) revealCell(grid.current!, cell);
  }

  function moveTo(position: CellPosition): void {
    flushSync(() => setAnchor(anchorAt(position)));
    cellAt(grid.current, position)?.focus({ preventScroll: true });
    reveal(position);
  }

  // React reports no blur for an element that it removes, so this stays set when the focus is lost that way.
  const hasFocus = useRef(false);
  const restore = useEvent(() => {
    const element = grid.current;
    if (!hasFocus.current || !element) return;
    const { activeElement, body } = element.ownerDocument;
    // A control that is disabled keeps the focus for a moment, and then loses it with no blur.
    if (activeElement !== body && !focusedNear(element)?.matches('.colonnade-grid :disabled')) return;
    const cell = cellAt(element, active);
    cell?.focus({ preventScroll: true });
    if (cell && element.dataset.paging !== 'scroll') revealCell(element, cell);
  });
  useBrowserLayoutEffect(restore);

  function onFocus({ target, relatedTarget, currentTarget }: FocusEvent<HTMLElement>): void {
    hasFocus.current = true;
    // A press on the scrollbar focuses the grid itself.
    if (target === grid.current) {
      const last = isElement(relatedTarget) && target.contains(relatedTarget) && relatedTarget;
      return (last || cellAt(grid.current, active))?.focus({ preventScroll: true });
    }
    const cell = cellAround(grid.current, target);
    if (!cell) return;
    const position = positionOf(cell, active.col);
    if (cell.tabIndex < 0 || anchor.columnKey === undefined) setAnchor(anchorAt(position));
    else if (relatedTarget && !currentTarget.contains(relatedTarget) && target.matches(':focus-visible')) {
      // Back from elsewhere, to a cell that may have been scrolled away. React may be rendering just now.
      queueMicrotask(() => reveal(position));
    }
  }

  function onBlur(event: FocusEvent): void {
    if (!keepsFocus(event)) hasFocus.current = false;
  }

  return { active, moveTo, reveal, restore, handlers: { onFocus, onBlur } };
}

const FURTHEST_FOLLOWED = 10_000;

function resolve<Row>(
  anchor: Anchor,
  { rows, mounted, columns, hasFoot, hasDetail, criteria }: GridFocusOptions<Row>,
): CellPosition {
  const sameCol = columns.findIndex(({ key }) => key === anchor.columnKey);
  const col = sameCol >= 0 ? sameCol : Math.max(0, Math.min(anchor.col, columns.length - 1));
  if (anchor.row === HEAD || rows.end <= rows.first) return { row: HEAD, col };
  if (anchor.row === FOOT && hasFoot) return { row: FOOT, col };

  const same = mounted.placed.find(({ key }) => key === anchor.rowKey);
  if (same) return { row: same.index, col, inDetail: anchor.inDetail && hasDetail(same.key) };
  const { rowKey } = anchor;
  const isHere = rowKey !== undefined && anchor.criteria === criteria && rows.at(anchor.row).kind !== 'loading';
  const moved = isHere ? indexNear(rows, rowKey, anchor.row, FURTHEST_FOLLOWED) : undefined;
  // New rows have put its record on another page. The next key must not land in a record that the user never chose.
  if (moved !== undefined && (moved < rows.first || moved >= rows.end)) {
    if (anchor.first === rows.first) return { row: HEAD, col };
  } else if (moved !== undefined) return { row: moved, col, inDetail: anchor.inDetail && hasDetail(rowKey!) };
  const row = anchor.criteria === criteria ? Math.max(rows.first, Math.min(rows.end - 1, anchor.row)) : rows.first;
  const isOutOfView = !mounted.placed.some(({ index }) => index === row);
  return { row, col, inDetail: anchor.inDetail && isOutOfView && row === anchor.row };
}
