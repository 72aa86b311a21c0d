import { formatHeader, type Column } from '@colonnade/columns';
import { localText } from '@colonnade/columns/internal';
import { useRef, useState, type KeyboardEvent, type MouseEvent, type PointerEvent } from 'react';
import { directionOf } from '../../ui/hooks/dom';
import { onDemand } from '../../ui/popups/onDemand';
import { useTranslate } from '../../ui/provider/useTranslate';
import { Icon, IconButton } from '../../ui/theme/Icon';
import type { PartProps } from '../useDataTable';
import { laneProps, type MountedLane } from './mountedLanes';
import { stepColumn } from './stepColumn';
import type { ColumnSizing } from './useColumnSizing';

const HeaderMenu = onDemand(async () => (await import('./HeaderMenu')).HeaderMenu);
const FilterPopover = onDemand(async () => (await import('../features/filters/FilterPopover')).FilterPopover);

const WIDTH_STEP = 16;

interface HeaderCellProps<Row> extends PartProps<Row> {
  column: Column<Row>;
  lane: MountedLane;
  width: number;
  isActive: boolean;
  sorted: false | 'asc' | 'desc';
  /** Its place among several sorted columns, from 1. */
  sortRank: number | undefined;
  onSort: ((event: MouseEvent | KeyboardEvent) => void) | undefined;
  /** Whether it is being dragged, or on which side of it another would be dropped. */
  drag: 'self' | 'start' | 'end' | undefined;
  onDragStart: (event: PointerEvent, header: HTMLElement, id: string) => void;
  sizing: ColumnSizing<Row>;
  onFit: (header: HTMLElement, column: Column<Row>) => void;
  announce: (text: string) => void;
}

export function HeaderCell<Row>(props: HeaderCellProps<Row>) {
  const { table, column, sorted, onSort, sizing, announce } = props;
  const translate = useTranslate();
  const cell = useRef<HTMLTableCellElement>(null);
  const [open, setOpen] = useState<{ kind: 'menu' | 'filter'; anchor: HTMLElement }>();
  const show = (kind: 'menu' | 'filter') => setOpen({ kind, anchor: cell.current! });
  const popup = open && { anchor: open.anchor, onClose: () => setOpen(undefined) };
  const header = formatHeader(column, table.ctx);
  const direction = sorted ? (sorted === 'asc' ? 'ascending' : 'descending') : undefined;
  const fit = () => props.onFit(cell.current!, column);

  function step(by: number): void {
    const moved = stepColumn(table, column.id, by);
    if (!moved) return;
    table.updateLayout(moved.change);
    announce(translate('columnPosition', { header, position: moved.place + 1, total: table.shownColumns.length }));
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const { key, altKey, shiftKey, currentTarget, target } = event;
    if (!(target instanceof Node) || !currentTarget.contains(target)) return;
    const toEnd = { ArrowLeft: -1, ArrowRight: 1 }[key] ?? 0;
    const sign = directionOf(currentTarget) === 'rtl' ? -toEnd : toEnd;
    if ((key === 'ArrowDown' && altKey) || key === 'ContextMenu' || (key === 'F10' && shiftKey)) show('menu');
    else if (sign && altKey) {
      announce(translate('columnWidth', { header, count: sizing.widen(currentTarget, column.id, sign * WIDTH_STEP) }));
    } else if (sign && shiftKey) step(sign);
    else if ((key === 'Enter' || key === ' ') && target === currentTarget) {
      if (onSort) onSort(event);
      else show('menu');
    } else return;
    event.preventDefault();
  }

  const title = (
    <span className="colonnade-header-text">
      {table.options.headers?.[column.id]?.({ column, text: header }) ?? header}
    </span>
  );
  const label = {
    className: 'colonnade-header-label',
    onPointerDown: (event: PointerEvent) => props.onDragStart(event, cell.current!, column.id),
  };
  return (
    <th
      ref={cell}
      className="colonnade-header"
      role="columnheader"
      scope="col"
      {...laneProps(props.lane)}
      tabIndex={props.isActive ? 0 : -1}
      aria-label={header}
      aria-sort={direction}
      aria-haspopup="menu"
      aria-keyshortcuts="Alt+ArrowDown"
      data-align={column.align ?? column.type.align}
      data-column={column.id}
      data-width={props.width}
      data-drag={props.drag}
      title={column.description && localText(column.description, table.ctx)}
      onKeyDown={onKeyDown}
    >
      {onSort ? (
        <button type="button" tabIndex={-1} {...label} onClick={onSort}>
          {title}
          <span className="colonnade-sort-mark" aria-hidden data-rank={props.sortRank}>
            <Icon name={direction ?? 'ascending'} />
          </span>
        </button>
      ) : (
        <span {...label}>{title}</span>
      )}
      <IconButton
        icon="more"
        label={translate('columnMenu', { header })}
        tabIndex={-1}
        aria-haspopup="menu"
        aria-expanded={open?.kind === 'menu'}
        onPointerEnter={HeaderMenu.preload}
        onClick={() => (open ? setOpen(undefined) : show('menu'))}
      />
      <span
        className="colonnade-resizer"
        aria-hidden
        onPointerDown={(event) => sizing.drag(event, cell.current!, column.id)}
        onDoubleClick={fit}
      />
      {popup && open.kind === 'menu' && (
        <HeaderMenu
          {...popup}
          table={table}
          column={column}
          onFilter={() => show('filter')}
          onFit={fit}
          onStep={step}
        />
      )}
      {popup && open.kind === 'filter' && <FilterPopover {...popup} table={table} column={column} />}
    </th>
  );
}
