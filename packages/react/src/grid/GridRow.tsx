import type { Column } from '@colonnade/columns';
import { memo, type ReactNode } from 'react';
import { RowMenuCell } from '../actions/RowMenuCell';
import { CellContent } from '../cells/CellContent';
import { ExpandButton } from '../details/ExpandButton';
import { RowLink } from '../links/RowLink';
import { laneProps } from '../scrolling/mountedLanes';
import { SelectCell } from '../selection/SelectCell';
import type { Control } from './useLanes';
import type { RowShared } from './useRowShared';

interface GridRowProps<Row> {
  row: Row | undefined;
  rowKey: string;
  index: number;
  shared: RowShared<Row>;
  isParked: boolean | undefined;
  /** `undefined` where rows cannot be selected. */
  isSelected: boolean | undefined;
  isExpanded: boolean;
  /** The cell that is the grid's tab stop, when it is in this row. */
  active: number | 'detail' | undefined;
}

function PlainGridRow<Row>({
  row,
  rowKey,
  index,
  shared,
  isParked,
  isSelected,
  isExpanded,
  active,
}: GridRowProps<Row>) {
  const { lanes, mounted, ctx, rowDetail } = shared;
  const href = row === undefined ? undefined : shared.rowHref?.(row);

  function controlContent(record: Row, control: Control): ReactNode {
    if (control === 'select') return <SelectCell row={record} index={index} />;
    if (control === 'actions') return <RowMenuCell row={record} />;
    return <ExpandButton row={record} isExpanded={isExpanded} onClick={() => shared.toggleDetail(rowKey)} />;
  }

  function valueContent(record: Row, column: Column<Row>): ReactNode {
    const content = (
      <CellContent
        row={record}
        column={column}
        ctx={ctx}
        render={shared.rendererOf(column)}
        mark={shared.markers.get(column)}
        onError={shared.onCellError}
      />
    );
    return href && column === shared.firstColumn ? <RowLink href={href}>{content}</RowLink> : content;
  }

  return (
    <tr
      className="colonnade-row"
      role="row"
      aria-rowindex={shared.headRows + index + 1}
      aria-selected={isSelected}
      data-index={index}
      data-parked={isParked ? '' : undefined}
      data-opens={href || rowDetail ? '' : undefined}
    >
      {mounted.map((lane) => {
        const { key, column, control } = lanes[lane.index]!;
        return (
          <td
            key={key}
            className="colonnade-cell"
            role="gridcell"
            {...laneProps(lane)}
            tabIndex={lane.index === active ? 0 : -1}
            data-align={column?.align ?? column?.type.align}
            data-control={control}
          >
            {row === undefined
              ? column && <span className="colonnade-skeleton" />
              : column
                ? valueContent(row, column)
                : controlContent(row, control)}
          </td>
        );
      })}
      {isExpanded && row !== undefined && (
        <td className="colonnade-detail" role="gridcell" tabIndex={active === 'detail' ? 0 : -1} data-detail>
          <Detail row={row} render={rowDetail!} />
        </td>
      )}
    </tr>
  );
}

/** A component of its own, so that a panel may use hooks. */
const Detail = <Row,>({ row, render }: { row: Row; render: (row: Row) => ReactNode }) => render(row);

// `memo` forgets type parameters.
export const GridRow = memo(PlainGridRow) as typeof PlainGridRow;
