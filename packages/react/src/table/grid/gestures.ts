// What the grid's drags do, and moving a column by key. It loads as soon as a grid is mounted.
import { formatHeader, type Column } from '@colonnade/columns';
import { flushSync } from 'react-dom';
import { directionOf, rootOf, scaleOf, translatorFor, windowOf, type DragHandlers, type PointerPlace } from '../../ui';
import { allowedWidth } from '../state/Layout';
import { moveColumn, stepTarget } from '../state/layoutChanges';
import type { TableState } from '../state/store';
import { cellAround, isAt, isDataCell, positionOf, type CellPosition } from './CellPosition';
import type { Drag } from './useColumnGestures';

type Widths = Record<string, number>;

const SCROLL_ZONE = 48;

/** `before` has the widths that other columns are to keep. */
export function resizeColumn(
  header: HTMLElement,
  id: string,
  before: Widths,
  show: (widths: Widths | undefined) => void,
  keep: (widths: Widths) => void,
): DragHandlers {
  const perPixel = (directionOf(header) === 'rtl' ? -1 : 1) / scaleOf(header);
  const start = allowedWidth(header.offsetWidth);
  const at = (moved: number) => ({ ...before, [id]: allowedWidth(start + perPixel * moved) });
  return {
    onMove: ({ moved }) => show(at(moved)),
    onEnd(last) {
      show(undefined);
      if (last) keep(at(last.moved));
    },
  };
}

export function dragColumn<Row>(
  header: HTMLElement,
  id: string,
  show: (drag: Drag | undefined) => void,
  getState: () => TableState<Row>,
): DragHandlers {
  const row = header.parentElement;
  return {
    onMove({ x }) {
      const grid = row?.closest('table');
      if (!row || !grid) return;
      const { left, right } = grid.getBoundingClientRect();
      grid.scrollLeft += (Math.max(0, x - right + SCROLL_ZONE) - Math.max(0, left + SCROLL_ZONE - x)) / 2;
      show({ id, target: targetAt(row, x, id) });
    },
    onEnd(end) {
      show(undefined);
      const target = row && end && targetAt(row, end.x, id);
      const { columns, changeLayout } = getState();
      if (target) changeLayout((last) => moveColumn(columns, last, id, target));
    },
  };
}

/** Swaps a column with a neighbour. */
export function stepColumn<Row>(
  { columns, shownColumns, layout, changeLayout, ctx }: TableState<Row>,
  column: Column<Row>,
  by: number,
  announce: (text: string) => void,
): void {
  const target = stepTarget(shownColumns, layout, column.id, by);
  if (!target) return;
  // Presses that have waited for this code come together, and each must start from where the last one ended.
  flushSync(() => changeLayout((last) => moveColumn(columns, last, column.id, target)));
  const [header, position, total] = [formatHeader(column, ctx), target.place + 1, shownColumns.length];
  announce(translatorFor(ctx)('columnPosition', { header, position, total }));
}

function targetAt(row: HTMLElement, x: number, dragged: string): Drag['target'] {
  const under = [...row.querySelectorAll<HTMLElement>(':scope > [data-column]')].filter((header) => {
    const { left, right } = header.getBoundingClientRect();
    return x >= left && x < right;
  });
  const header = under.find(({ dataset }) => dataset.pin) ?? under[0];
  const id = header?.dataset.column;
  if (!header || id === undefined || id === dragged) return undefined;
  const { left, width } = header.getBoundingClientRect();
  return { id, side: x < left + width / 2 === (directionOf(row) === 'rtl') ? 'end' : 'start' };
}

/** Within one cell a drag selects text. Once it leaves, it selects cells, and past the grid's edge it scrolls. */
export function selectCells(
  grid: HTMLTableElement,
  from: CellPosition,
  stretchTo: (to: CellPosition) => void,
): DragHandlers {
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
  return {
    onMove(place) {
      view.cancelAnimationFrame(frame);
      pointer = place;
      follow();
    },
    onEnd: () => (pointer = undefined),
  };
}
