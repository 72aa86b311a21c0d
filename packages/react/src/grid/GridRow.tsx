import type { Column } from '@colonnade/columns';
import type { ResolvedContext } from '@colonnade/formatters';
import { memo } from 'react';
import { CellContent, type CellErrorHandler } from '../cells/CellContent';
import type { CellRenderer } from '../cells/CellProps';
import { laneProps, type MountedLane } from '../scrolling/mountedLanes';

/** What all rows share. It keeps its identity while nothing in it changes, so that rows are not drawn again. */
export interface RowShared<Row> {
  columns: readonly Column<Row>[];
  mounted: readonly MountedLane[];
  ctx: ResolvedContext;
  rendererOf: (column: Column<Row>) => CellRenderer<Row> | undefined;
  onCellError: CellErrorHandler<Row> | undefined;
}

function PlainGridRow<Row>({ row, index, shared }: { row: Row | undefined; index: number; shared: RowShared<Row> }) {
  const { columns, mounted, ctx, rendererOf, onCellError } = shared;
  return (
    <tr className="colonnade-row" role="row" aria-rowindex={index + 2} data-index={index}>
      {mounted.map((lane) => {
        const column = columns[lane.index]!;
        return (
          <td
            key={column.id}
            className="colonnade-cell"
            role="gridcell"
            {...laneProps(lane)}
            data-align={column.align ?? column.type.align}
          >
            {row === undefined ? (
              <span className="colonnade-skeleton" />
            ) : (
              <CellContent row={row} column={column} ctx={ctx} render={rendererOf(column)} onError={onCellError} />
            )}
          </td>
        );
      })}
    </tr>
  );
}

// `memo` forgets type parameters.
export const GridRow = memo(PlainGridRow) as typeof PlainGridRow;
