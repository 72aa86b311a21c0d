import type { KeyboardEvent } from 'react';
import { directionOf, isPressable, widgetsIn } from '../../ui/hooks/dom';
import { openRow } from '../features/details/openRow';
import { tableIndex, type GridHandle } from './GridHandle';
import { nextPosition } from './nextPosition';
import { cellAround, isBodyRow } from './Position';

type GridKeyEvent = KeyboardEvent<HTMLTableElement>;

/** The grid's one key handler. Headers and editors see their keys first, and prevent the default of those they take. */
export function onGridKey<Row>(event: GridKeyEvent, handle: GridHandle<Row>): void {
  const cell = cellAround(event.currentTarget, event.target);
  if (!cell || event.defaultPrevented) return;
  const { editing } = handle.table;
  if (editing?.session.onKey(event, cell) || event.altKey || event.nativeEvent.isComposing) return;
  const isTaken =
    event.target === cell
      ? navigate(event, cell, handle) || activate(event, cell, handle)
      : fromWidget(event, cell, handle);
  if (isTaken) event.preventDefault();
}

function navigate<Row>(event: GridKeyEvent, cell: HTMLElement, handle: GridHandle<Row>): boolean {
  const { table, rows, focus, range, lanes } = handle;
  const grid = event.currentTarget;
  const stretches = event.shiftKey && range.cells !== undefined;
  const viewHeight =
    Math.min(grid.clientHeight, innerHeight) - grid.tHead!.offsetHeight - (grid.tFoot?.offsetHeight ?? 0);
  const next = nextPosition(stretches ? range.corner : focus.active, event, {
    first: rows.first,
    end: rows.end,
    lanes: lanes.length,
    hasFoot: !stretches && !!grid.tFoot,
    rowsInView: Math.max(1, Math.floor(viewHeight / (cell.offsetHeight + 1))),
    isRtl: directionOf(grid) === 'rtl',
    hasDetail: (index) => !stretches && handle.hasDetail(index),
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
  const offset = table.targetPage.offset + step * table.targetPage.size;
  const hasPage =
    table.options.paging !== 'scroll' && offset >= 0 && offset < table.total + Number(table.view.counting);
  if (step !== 0 && next.row === focus.active.row && hasPage) table.updateQuery({ offset });
  else focus.moveTo(next);
  // The header is always in view, so going to it would not by itself bring the first rows back.
  if (event.key === 'Home' && (event.ctrlKey || event.metaKey)) focus.reveal({ row: rows.first, lane: 0 });
  return true;
}

function activate<Row>(
  event: GridKeyEvent,
  cell: HTMLElement,
  { table, shown, focus, range }: GridHandle<Row>,
): boolean {
  const { key, shiftKey, ctrlKey, metaKey } = event;
  const { row, inDetail } = focus.active;
  if (table.selector && (ctrlKey || metaKey) && key.toLowerCase() === 'a') {
    table.selector.selectAll();
    return true;
  }
  if (key === 'Escape' && range.isBlock) {
    range.stretchTo(undefined);
    return true;
  }
  if (key !== 'Enter' && key !== ' ' && key !== 'F2') return false;

  const widgets = widgetsIn(cell);
  const [widget] = widgets;
  const isRowLink = widget?.matches('.colonnade-row-link');
  const isButton = widget?.matches('button') || (widget?.matches('input') && !cell.dataset.control);
  const index = isBodyRow(row) ? tableIndex(shown, row) : undefined;
  if (key === ' ' && table.selector && index !== undefined && !isButton) table.selector.toggle(index, shiftKey);
  else if (!widget || (isRowLink && widgets.length === 1)) {
    if (key === 'Enter' && isBodyRow(row) && !inDetail) openRow(cell, event);
  } else if (widgets.length === 1 && key !== 'F2' && !inDetail && isPressable(widget)) widget.click();
  else widget.focus();
  return true;
}

/** Inside a cell, Tab goes from one control to the next, and Escape back to the cell. */
function fromWidget<Row>(event: GridKeyEvent, cell: HTMLElement, handle: GridHandle<Row>): boolean {
  const { target, key, shiftKey } = event;
  if (!(target instanceof HTMLElement) || target.closest('.colonnade-positioner')) return false;
  if (key === 'Escape') {
    cell.focus();
    return true;
  }
  if (handle.focus.active.inDetail) return false;
  if (key !== 'Tab') return isPressable(target) && navigate(event, cell, handle);

  const widgets = widgetsIn(cell);
  const next = widgets[widgets.indexOf(target) + (shiftKey ? -1 : 1)];
  // With no next control, the key goes on from the cell and so leaves the grid.
  (next ?? cell).focus({ preventScroll: !next });
  return !!next;
}
