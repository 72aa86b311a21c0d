import type { KeyboardEvent } from 'react';
import type { DataTableState } from '../data-table/useDataTable';
import type { ShownRows } from '../grid/useShownRows';
import { directionOf } from '../theme/directionOf';
import { isPressable, widgetsIn } from './cellWidgets';
import { nextPosition } from './nextPosition';
import { cellAround, isBodyRow } from './Position';
import type { GridFocus } from './useGridFocus';

interface GridKeysOptions<Row> {
  table: DataTableState<Row>;
  rows: ShownRows<Row>;
  focus: GridFocus;
  laneCount: number;
  hasDetail: (index: number) => boolean;
  /** Does what a click on the cell's row would do. */
  openRow: (cell: HTMLElement, event: KeyboardEvent) => void;
}

/** The grid's one key handler. Headers see their keys first, and prevent the default of those that they take. */
export function gridKeys<Row>(options: GridKeysOptions<Row>) {
  return (event: KeyboardEvent<HTMLTableElement>) => {
    const cell = cellAround(event.currentTarget, event.target);
    if (!cell || event.defaultPrevented || event.altKey || event.nativeEvent.isComposing) return;
    const isTaken =
      event.target === cell
        ? navigate(event, cell, options) || activate(event, cell, options)
        : fromWidget(event, cell, options);
    if (isTaken) event.preventDefault();
  };
}

type GridKeyEvent = KeyboardEvent<HTMLTableElement>;

function navigate<Row>(event: GridKeyEvent, cell: HTMLElement, options: GridKeysOptions<Row>): boolean {
  const { table, rows, focus, laneCount, hasDetail } = options;
  const grid = event.currentTarget;
  const viewHeight =
    Math.min(grid.clientHeight, innerHeight) - grid.tHead!.offsetHeight - (grid.tFoot?.offsetHeight ?? 0);
  const next = nextPosition(focus.active, event, {
    first: rows.first,
    end: rows.end,
    lanes: laneCount,
    hasFoot: !!grid.tFoot,
    rowsInView: Math.max(1, Math.floor(viewHeight / (cell.offsetHeight + 1))),
    isRtl: directionOf(grid) === 'rtl',
    hasDetail,
  });
  if (!next) return false;

  const step = event.key === 'PageDown' ? 1 : event.key === 'PageUp' ? -1 : 0;
  const offset = table.targetPage.offset + step * table.targetPage.size;
  const hasPage =
    table.options.paging !== 'scroll' && offset >= 0 && offset < table.total + Number(table.view.counting);
  if (step !== 0 && next.row === focus.active.row && hasPage) table.updateQuery({ offset });
  else focus.moveTo(next);
  return true;
}

function activate<Row>(
  event: GridKeyEvent,
  cell: HTMLElement,
  { table, focus, openRow }: GridKeysOptions<Row>,
): boolean {
  const { key, shiftKey, ctrlKey, metaKey } = event;
  const { row, inDetail } = focus.active;
  if (table.selector && (ctrlKey || metaKey) && key.toLowerCase() === 'a') {
    table.selector.selectAll();
    return true;
  }
  if (key !== 'Enter' && key !== ' ' && key !== 'F2') return false;

  const widgets = widgetsIn(cell);
  const [widget] = widgets;
  const isRowLink = widget?.matches('.colonnade-row-link');
  const isButton = widget?.matches('button') || (widget?.matches('input') && !cell.dataset.control);
  if (key === ' ' && table.selector && isBodyRow(row) && !isButton) table.selector.toggle(row, shiftKey);
  else if (!widget || (isRowLink && widgets.length === 1)) {
    if (key === 'Enter' && isBodyRow(row) && !inDetail) openRow(cell, event);
  } else if (widgets.length === 1 && key !== 'F2' && !inDetail && isPressable(widget)) widget.click();
  else widget.focus();
  return true;
}

/** Inside a cell, Tab goes from one control to the next, and Escape back to the cell. */
function fromWidget<Row>(event: GridKeyEvent, cell: HTMLElement, options: GridKeysOptions<Row>): boolean {
  const { target, key, shiftKey } = event;
  if (!(target instanceof HTMLElement) || target.closest('.colonnade-positioner')) return false;
  if (key === 'Escape') {
    cell.focus();
    return true;
  }
  if (options.focus.active.inDetail) return false;
  if (key !== 'Tab') return isPressable(target) && navigate(event, cell, options);

  const widgets = widgetsIn(cell);
  const next = widgets[widgets.indexOf(target) + (shiftKey ? -1 : 1)];
  // With no next control, the key goes on from the cell and so leaves the grid.
  (next ?? cell).focus({ preventScroll: !next });
  return !!next;
}
