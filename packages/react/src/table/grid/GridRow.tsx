import { memo, type ReactNode } from 'react';
import type { RowState } from '../features/editing/RowState';
import { gridCell } from './gridCell';
import type { RowShared } from './useRowShared';

export interface GridRowProps<Row> {
  row: Row | undefined;
  rowKey: string;
  index: number;
  /** Its position among the table's own rows. A new row has none. */
  tableIndex: number | undefined;
  shared: RowShared<Row>;
  isParked: boolean | undefined;
  /** `undefined` where rows cannot be selected. */
  isSelected: boolean | undefined;
  isExpanded: boolean;
  /** The cell that is the grid's tab stop, when it is in this row. */
  active: number | 'detail' | undefined;
  /** The lanes of a selected block that takes in this row. */
  rangeStart: number | undefined;
  rangeEnd: number | undefined;
  /** Its unsaved changes and its open editor, if it has any. */
  state: RowState<Row> | undefined;
}

function PlainGridRow<Row>(props: GridRowProps<Row>) {
  const { row, index, shared, state, isExpanded } = props;
  const href = row === undefined || props.tableIndex === undefined ? undefined : shared.rowHref?.(row);
  return (
    <tr
      className="colonnade-row"
      role="row"
      aria-rowindex={index < 0 ? undefined : shared.headRows + index + 1}
      aria-selected={props.isSelected}
      data-index={index}
      data-parked={props.isParked ? (state?.editor ? 'held' : '') : undefined}
      data-opens={(href || shared.rowDetail) && !shared.session ? '' : undefined}
      data-status={state?.status}
    >
      {shared.mounted.map((lane) => gridCell(props, lane, href))}
      {isExpanded && row !== undefined && (
        <td className="colonnade-detail" role="gridcell" tabIndex={props.active === 'detail' ? 0 : -1} data-detail>
          <Detail row={state?.row ?? row} render={shared.rowDetail!} />
        </td>
      )}
    </tr>
  );
}

/** A component of its own, so that a panel may use hooks. */
const Detail = <Row,>({ row, render }: { row: Row; render: (row: Row) => ReactNode }) => render(row);

// `memo` forgets type parameters.
export const GridRow = memo(PlainGridRow) as typeof PlainGridRow;
