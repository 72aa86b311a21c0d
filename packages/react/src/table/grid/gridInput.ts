import type { KeyboardEvent, MouseEvent } from 'react';
import {
  directionOf,
  hasSelectedText,
  isComposing,
  isElement,
  isOnWidget,
  isPressable,
  takeKey,
  widgetsIn,
  windowOf,
} from '../../ui';
import { recordAt } from '../state/rows/RowModel';
import type { TableState } from '../state/store';
import { cellAround, isBodyRow, positionOf } from './CellPosition';
import type { Feature, GridHandle } from './Feature';
import { nextPosition } from './nextPosition';

type GridKeyEvent = KeyboardEvent<HTMLTableElement>;

/** What the grid's handlers go by. */
export interface GridInput<Row> extends GridHandle<Row> {
  table: TableState<Row>;
  features: readonly Feature<Row>[];
}

/** The grid's one key handler. Headers and editors see their keys first, and prevent the default of those they take. */
export function onGridKey<Row>(event: GridKeyEvent, handle: GridInput<Row>): void {
  const cell = cellAround(event.currentTarget, event.target);
  if (!cell || event.defaultPrevented) return;
  if (handle.features.findLast(({ onKey }) => onKey?.(event, cell, handle))) return;
  if (event.altKey && event.key === 'Enter' && event.target === cell) return followLink(event, cell, handle);
  if (event.altKey || isComposing(event)) return;
  const isTaken =
    event.target === cell
      ? navigate(event, cell, handle) || activate(event, cell, handle)
      : fromWidget(event, cell, handle);
  if (isTaken) takeKey(event);
}

/** A click opens its row, unless it was on a control or ended a selection of text. */
export function onGridClick<Row>(event: MouseEvent<HTMLElement>, handle: GridInput<Row>): void {
  const cell = cellAround(event.currentTarget, event.target);
  if (!cell?.matches('.colonnade-cell:not([data-control])') || event.button > 1 || event.defaultPrevented) return;
  if (!isOnWidget(cell, event.target) && !hasSelectedText(cell)) openRow(event, cell, handle);
}

function openRow<Row>(event: MouseEvent | KeyboardEvent, cell: HTMLElement, handle: GridInput<Row>): void {
  const { row, inDetail } = positionOf(cell, 0);
  const item = isBodyRow(row) && !inDetail && recordAt(handle.table.rows, row);
  if (!item) return;
  if (event.type !== 'auxclick') for (const { onRowClick } of handle.features) onRowClick?.(item, event);
  if (event.isDefaultPrevented() || (event.type === 'click' && handle.features.some(({ edits }) => edits))) return;
  for (const { onOpenRow } of handle.features) onOpenRow?.(item, event, cell);
}

/** Alt+Enter, for where Enter edits: the cell's own link, or else its row. */
function followLink<Row>(event: GridKeyEvent, cell: HTMLElement, handle: GridInput<Row>): void {
  const link = cell.querySelector<HTMLElement>('a[href]:not(.colonnade-row-link)');
  if (link) link.click();
  else openRow(event, cell, handle);
  event.preventDefault();
}

function navigate<Row>(event: GridKeyEvent, cell: HTMLElement, handle: GridInput<Row>): boolean {
  const { element: grid, table, features, focus, range, columns } = handle;
  const { rows, result, targetPage } = table;
  const stretches = event.shiftKey && range.cells !== undefined;
  const viewHeight =
    Math.min(grid.clientHeight, windowOf(grid).innerHeight) -
    grid.tHead!.offsetHeight -
    (grid.tFoot?.offsetHeight ?? 0);
  const next = nextPosition(stretches ? range.corner : focus.active, event, {
    first: rows.first,
    end: rows.end,
    columns: columns.length,
    hasFoot: !stretches && !!grid.tFoot,
    rowsInView: Math.max(1, Math.floor(viewHeight / (cell.offsetHeight + 1))),
    isRtl: directionOf(grid) === 'rtl',
    hasDetail: (index) => !stretches && features.some(({ hasDetail }) => hasDetail?.(rows.at(index).key)),
  });
  if (!next) return false;
  if (stretches) {
    const corner = { ...next, row: Math.max(rows.first, next.row) };
    range.stretchTo(corner);
    focus.reveal(corner);
    return true;
  }

  range.stretchTo(undefined);
  const step = event.key === 'PageDown' ? 1 : event.key === 'PageUp' ? -1 : 0;
  const offset = targetPage.offset + step * targetPage.size;
  const hasPage =
    table.options.paging !== 'scroll' &&
    offset >= 0 &&
    offset < (result.lines ?? result.total) + Number(result.counting);
  if (step !== 0 && next.row === focus.active.row && hasPage) table.updateQuery({ offset });
  else focus.moveTo(next);
  // The header is always in view, so going to it would not by itself bring the first rows back.
  if (event.key === 'Home' && (event.ctrlKey || event.metaKey)) focus.reveal({ row: rows.first, col: 0 });
  return true;
}

function activate<Row>(event: GridKeyEvent, cell: HTMLElement, handle: GridInput<Row>): boolean {
  const { key } = event;
  if (key === 'Escape' && handle.range.isBlock) {
    handle.range.stretchTo(undefined);
    return true;
  }
  if (key !== 'Enter' && key !== ' ' && key !== 'F2') return false;

  const widgets = widgetsIn(cell);
  const [widget] = widgets;
  if (!widget || (widget.matches('.colonnade-row-link') && widgets.length === 1)) {
    if (key === 'Enter') openRow(event, cell, handle);
  } else if (widgets.length === 1 && key !== 'F2' && !handle.focus.active.inDetail && isPressable(widget))
    widget.click();
  else widget.focus();
  return true;
}

/** Inside a cell, Tab goes from one control to the next, and Escape back to the cell. */
function fromWidget<Row>(event: GridKeyEvent, cell: HTMLElement, handle: GridInput<Row>): boolean {
  const { target, key, shiftKey } = event;
  if (!isElement(target) || target.closest('.colonnade-positioner')) return false;
  if (key === 'Escape') {
    cell.focus();
    // A checkbox or a menu's button is all that its cell holds, so there was nothing to leave.
    return !cell.dataset.control;
  }
  if (handle.focus.active.inDetail) return false;
  if (key !== 'Tab') return isPressable(target) && navigate(event, cell, handle);

  const widgets = widgetsIn(cell);
  const next = widgets[widgets.indexOf(target) + (shiftKey ? -1 : 1)];
  // With no next control, the key goes on from the cell and so leaves the grid.
  (next ?? cell).focus({ preventScroll: !next });
  return !!next;
}
