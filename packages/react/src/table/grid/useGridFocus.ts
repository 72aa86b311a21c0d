import { useRef, useState, type FocusEvent, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import { useBrowserLayoutEffect } from '../../ui/hooks/browser';
import { cellAround, cellAt, FOOT, HEAD, isBodyRow, positionOf, type Position } from './Position';
import { revealCell } from './revealCell';
import type { ShownRows } from './useShownRows';

interface GridFocusOptions<Row> {
  rows: ShownRows<Row>;
  lanes: readonly { key: string }[];
  hasFoot: boolean;
  isExpanded: (rowKey: string) => boolean;
  /** When this changes, the rows are others. */
  criteria: unknown;
}

/** A position, with the record and column that were there. It follows those when they move. */
interface Anchor extends Position {
  rowKey?: string | undefined;
  laneKey?: string | undefined;
  criteria?: unknown;
}

export type GridFocus = ReturnType<typeof useGridFocus>;

/** Keeps the grid's one tab stop, and the focus itself when the cell that had it is taken away. */
export function useGridFocus<Row>(grid: RefObject<HTMLTableElement | null>, options: GridFocusOptions<Row>) {
  const { rows, lanes, criteria } = options;
  const [anchor, setAnchor] = useState<Anchor>({ row: HEAD, lane: 0 });
  const active = resolve(anchor, options);
  const anchorAt = (position: Position): Anchor => ({
    ...position,
    rowKey: rows.placed.find(({ index }) => index === position.row)?.key,
    laneKey: lanes[position.lane]?.key,
    criteria,
  });
  const current = anchorAt(active);
  const hasMoved = anchor.row !== active.row || anchor.lane !== active.lane;
  if (hasMoved || (current.rowKey !== undefined && current.rowKey !== anchor.rowKey)) setAnchor(current);

  function reveal(position: Position): void {
    if (isBodyRow(position.row)) flushSync(() => rows.scrollToRow(position.row));
    const cell = cellAt(grid.current, position);
    if (cell) revealCell(grid.current!, cell);
  }

  function moveTo(position: Position): void {
    flushSync(() => setAnchor(anchorAt(position)));
    cellAt(grid.current, position)?.focus({ preventScroll: true });
    reveal(position);
  }

  // React reports no blur for an element that it removes, so this stays set when the focus is lost that way.
  const hasFocus = useRef(false);
  useBrowserLayoutEffect(() => {
    if (!hasFocus.current || document.activeElement !== document.body) return;
    const cell = cellAt(grid.current, active);
    cell?.focus({ preventScroll: true });
    if (cell && grid.current?.dataset.paging !== 'scroll') revealCell(grid.current!, cell);
  });

  function onFocus({ target, relatedTarget, currentTarget }: FocusEvent<HTMLElement>): void {
    hasFocus.current = true;
    // A press on the scrollbar focuses the grid itself.
    if (target === grid.current) {
      const last = relatedTarget instanceof HTMLElement && target.contains(relatedTarget) && relatedTarget;
      return (last || cellAt(grid.current, active))?.focus({ preventScroll: true });
    }
    const cell = cellAround(grid.current, target);
    if (!cell) return;
    const position = positionOf(cell, active.lane);
    if (cell.tabIndex < 0 || anchor.laneKey === undefined) setAnchor(anchorAt(position));
    else if (relatedTarget && !currentTarget.contains(relatedTarget) && target.matches(':focus-visible')) {
      // Back from elsewhere, to a cell that may have been scrolled away. React may be rendering just now.
      queueMicrotask(() => reveal(position));
    }
  }

  function onBlur({ target }: FocusEvent): void {
    // When the whole window loses the focus, the element keeps it.
    if (document.activeElement !== target) hasFocus.current = false;
  }

  return { active, moveTo, reveal, handlers: { onFocus, onBlur } };
}

function resolve<Row>(anchor: Anchor, { rows, lanes, hasFoot, isExpanded, criteria }: GridFocusOptions<Row>): Position {
  const sameLane = lanes.findIndex(({ key }) => key === anchor.laneKey);
  const lane = sameLane >= 0 ? sameLane : Math.max(0, Math.min(anchor.lane, lanes.length - 1));
  if (anchor.row === HEAD || rows.end <= rows.first) return { row: HEAD, lane };
  if (anchor.row === FOOT && hasFoot) return { row: FOOT, lane };

  const same = rows.placed.find(({ key }) => key === anchor.rowKey);
  if (same) return { row: same.index, lane, inDetail: anchor.inDetail && isExpanded(same.key) };
  const row = anchor.criteria === criteria ? Math.max(rows.first, Math.min(rows.end - 1, anchor.row)) : rows.first;
  const isOutOfView = !rows.placed.some(({ index }) => index === row);
  return { row, lane, inDetail: anchor.inDetail && isOutOfView && row === anchor.row };
}
