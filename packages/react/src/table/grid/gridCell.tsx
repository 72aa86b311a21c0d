import type { Column } from '@colonnade/columns';
import type { ReactNode } from 'react';
import { CellContent } from '../../values/cells/CellContent';
import { RowMenuCell } from '../features/actions/RowMenuCell';
import { ExpandButton } from '../features/details/ExpandButton';
import { RowLink } from '../features/details/RowLink';
import { SelectCell } from '../features/selection/SelectCell';
import type { GridRowProps } from './GridRow';
import { laneProps, type MountedLane } from './mountedLanes';
import type { Control } from './useLanes';

/** One cell of a body row. It is called, not mounted: a component for each cell would slow every scroll. */
export function gridCell<Row>(props: GridRowProps<Row>, lane: MountedLane, href: string | null | undefined): ReactNode {
  const { row, shared, state, rangeStart = Infinity, rangeEnd = 0 } = props;
  const { key, column, control } = shared.lanes[lane.index]!;
  const attributes = {
    className: 'colonnade-cell',
    role: 'gridcell',
    ...laneProps(lane),
    tabIndex: lane.index === props.active ? 0 : -1,
    'aria-selected': (column && lane.index >= rangeStart && lane.index <= rangeEnd) || undefined,
    'data-align': column?.align ?? column?.type.align,
    'data-control': control,
  };
  if (row === undefined || !column) {
    return (
      <td key={key} {...attributes}>
        {row === undefined ? column && <span className="colonnade-skeleton" /> : controlContent(props, row, control!)}
      </td>
    );
  }

  const content = valueContent(props, state?.row ?? row, column, href);
  const edited = shared.session?.decorate(props, row, column, content);
  return (
    <td key={key} {...attributes} {...edited?.attributes}>
      {edited ? edited.content : content}
    </td>
  );
}

function controlContent<Row>(props: GridRowProps<Row>, row: Row, control: Control): ReactNode {
  const { shared, rowKey, tableIndex, state } = props;
  if (control === 'status') return shared.session?.statusCell(rowKey, row, state);
  if (tableIndex === undefined) return null;
  if (control === 'select') return <SelectCell row={row} index={tableIndex} />;
  if (control === 'actions') return <RowMenuCell row={row} />;
  return <ExpandButton row={row} isExpanded={props.isExpanded} onClick={() => shared.toggleDetail(rowKey)} />;
}

function valueContent<Row>(
  { shared }: GridRowProps<Row>,
  row: Row,
  column: Column<Row>,
  href: string | null | undefined,
) {
  const content = (
    <CellContent
      row={row}
      column={column}
      ctx={shared.ctx}
      render={shared.rendererOf(column)}
      mark={shared.markers.get(column)}
      onError={shared.onCellError}
    />
  );
  return href && column === shared.firstColumn ? <RowLink href={href}>{content}</RowLink> : content;
}
