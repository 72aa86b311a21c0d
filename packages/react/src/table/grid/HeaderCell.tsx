import { formatHeader, type Column } from '@colonnade/columns';
import { isSortable, localText } from '@colonnade/columns/internal';
import { ownEntry } from '@colonnade/formatters/internal';
import { useId, useRef, useState, type KeyboardEvent, type MouseEvent } from 'react';
import { directionOf, Icon, IconButton, isElement, isOnWidget, isPressable, onDemand, useTranslate } from '../../ui';
import { Boundary, Custom } from '../../values/cells/CellContent';
import type { HeaderRenderer } from '../../values/cells/CellProps';
import { connect, type TableState } from '../state/store';
import type { ColumnGestures } from './useColumnGestures';
import type { ColumnPopup } from './Feature';
import { placement, type MountedColumn } from './useColumnWindow';
import { withGestures } from './withGestures';

const HeaderMenu = onDemand(() => import('./HeaderMenu'), 'HeaderMenu');
const HeaderHint = onDemand(() => import('./HeaderHint'), 'HeaderHint', 'quietly');

const WIDTH_STEP = 16;

export interface HeaderActions {
  gestures: ColumnGestures;
  /** The width at which a column's mounted cells are read in full. */
  widthToFit: (column: Column<unknown>) => number;
  announce: (text: string) => void;
}

interface HeaderCellProps extends HeaderActions {
  column: Column<unknown>;
  mounted: MountedColumn<unknown>;
  width: number;
  isActive: boolean;
  /** Whether it is being dragged, or on which side of it another would be dropped. */
  drag: 'self' | 'start' | 'end' | undefined;
}

function select({ query: { sort = [] }, options, ctx, getState }: TableState<unknown>, { column }: HeaderCellProps) {
  const at = sort.findIndex(({ id }) => id === column.id);
  return {
    direction: sort[at] && (sort[at].desc ? ('descending' as const) : ('ascending' as const)),
    /** Its place among several sorted columns, from 1. */
    rank: sort.length > 1 && at >= 0 ? at + 1 : undefined,
    render: ownEntry<HeaderRenderer<unknown>>(options.headers, column.id),
    ctx,
    getState,
  };
}

export const HeaderCell = /* @__PURE__ */ connect(select, function HeaderCell(props) {
  const { column, direction, render, ctx, getState, gestures, announce } = props;
  const { id } = column;
  const translate = useTranslate();
  const cell = useRef<HTMLTableCellElement>(null);
  const [open, setOpen] = useState<{ anchor: HTMLElement; Popup: ColumnPopup['Popup'] | undefined }>();
  /** With no `Popup`, the menu. */
  const show = (Popup?: ColumnPopup['Popup']) => setOpen({ Popup, anchor: cell.current! });
  const popup = open && { anchor: open.anchor, column, onClose: () => setOpen(undefined) };
  const header = formatHeader(column, ctx);
  const description = column.description && localText(column.description, ctx);
  const hintId = useId();
  const sorts = isSortable(column);
  const sort = ({ shiftKey }: { shiftKey: boolean }) => getState().toggleSort(id, shiftKey);
  const fit = () => gestures.setWidth(cell.current!, id, props.widthToFit(column));

  const step = (by: number) => void withGestures((code) => code.stepColumn(getState(), column, by, announce));

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const { key, altKey, shiftKey, currentTarget, target } = event;
    if (!isElement(target) || !currentTarget.contains(target)) return;
    if (target !== currentTarget && !isPressable(target)) return;
    const toEnd = { ArrowLeft: -1, ArrowRight: 1 }[key] ?? 0;
    const sign = directionOf(currentTarget) === 'rtl' ? -toEnd : toEnd;
    if ((key === 'ArrowDown' && altKey) || key === 'ContextMenu' || (key === 'F10' && shiftKey)) show();
    else if (sign && altKey) {
      const count = gestures.setWidth(currentTarget, id, currentTarget.offsetWidth + sign * WIDTH_STEP);
      announce(translate('columnWidth', { header, count }));
    } else if (sign && shiftKey) step(sign);
    else if ((key === 'Enter' || key === ' ') && target === currentTarget) {
      if (sorts) sort(event);
      else show();
    } else return;
    event.preventDefault();
  }

  // A custom header may hold controls, which no button may. The cell itself takes the keys.
  const Label = sorts && !render ? 'button' : 'span';
  function onLabelClick(event: MouseEvent): void {
    const { currentTarget, target } = event;
    // A click on such a control, or in a menu that it portals, is its own.
    const isOwn =
      !(isElement(target) && currentTarget.contains(target)) || (render && isOnWidget(cell.current!, target));
    if (sorts && !isOwn) sort(event);
  }

  return (
    <th
      ref={cell}
      className="colonnade-header"
      role="columnheader"
      scope="col"
      {...placement(props.mounted)}
      tabIndex={props.isActive ? 0 : -1}
      aria-label={header}
      aria-sort={direction}
      aria-haspopup="menu"
      aria-keyshortcuts="Alt+ArrowDown"
      data-column={id}
      data-width={props.width}
      data-drag={props.drag}
      aria-describedby={description && hintId}
      onKeyDown={onKeyDown}
    >
      <Label
        className="colonnade-header-label"
        {...(Label === 'button' && { type: 'button', tabIndex: -1 })}
        data-sorts={sorts ? '' : undefined}
        onPointerDown={(event) => gestures.startMove(event, cell.current!, id)}
        onClick={onLabelClick}
      >
        <span className="colonnade-header-text">
          {render ? (
            <Boundary resetKey={column} fallback={() => header}>
              <Custom render={render} props={{ column, text: header }} />
            </Boundary>
          ) : (
            header
          )}
        </span>
        {sorts && (
          <span className="colonnade-sort-mark" aria-hidden data-rank={props.rank}>
            <Icon name={direction ?? 'ascending'} />
          </span>
        )}
      </Label>
      <IconButton
        icon="more"
        label={translate('columnMenu', { header })}
        tabIndex={-1}
        aria-haspopup="menu"
        aria-expanded={!!open && !open.Popup}
        onPointerEnter={HeaderMenu.preload}
        onClick={() => (open ? setOpen(undefined) : show())}
      />
      <span
        className="colonnade-resizer"
        aria-hidden
        onPointerDown={(event) => gestures.startResize(event, cell.current!, id)}
        onDoubleClick={fit}
      />
      {description && (
        <span id={hintId} hidden>
          {description}
        </span>
      )}
      {description && !open && <HeaderHint cell={cell} text={description} />}
      {popup &&
        (open.Popup ? <open.Popup {...popup} /> : <HeaderMenu {...popup} onShow={show} onFit={fit} onStep={step} />)}
    </th>
  );
});
