import { entryFor } from '../../ui/hooks/entryFor';
import { TotalContent } from '../../values/cells/TotalContent';
import type { DataTableState, PartProps } from '../useDataTable';
import { laneProps, type MountedLane } from './mountedLanes';
import type { GridLane } from './useLanes';

interface GridFootProps<Row> extends PartProps<Row> {
  lanes: readonly GridLane<Row>[];
  mounted: readonly MountedLane[];
  rowIndex: number | undefined;
  activeLane: number | undefined;
}

/** Whether there are totals to show, now or soon. A source need not give any. */
export function hasTotals<Row>({ shownColumns, view: { totals, total, busy } }: DataTableState<Row>): boolean {
  return (total > 0 || busy) && shownColumns.some((column) => column.total && (!totals || entryFor(totals, column.id)));
}

export function GridFoot<Row>({ table: { view, ctx }, lanes, mounted, rowIndex, activeLane }: GridFootProps<Row>) {
  return (
    <tfoot className="colonnade-foot" role="rowgroup">
      <tr className="colonnade-row" role="row" aria-rowindex={rowIndex}>
        {mounted.map((lane) => {
          const { key, column } = lanes[lane.index]!;
          return (
            <td
              key={key}
              className="colonnade-cell"
              role="gridcell"
              {...laneProps(lane)}
              tabIndex={lane.index === activeLane ? 0 : -1}
              data-align={column?.align ?? column?.type.align}
            >
              {column?.total && (
                <TotalContent column={column} total={entryFor(view.totals, column.id) ?? []} ctx={ctx} />
              )}
              {column?.total && !view.totals && <span className="colonnade-skeleton" />}
            </td>
          );
        })}
      </tr>
    </tfoot>
  );
}
