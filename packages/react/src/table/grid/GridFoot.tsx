import { ownEntry } from '@colonnade/formatters/internal';
import { sameConditions } from '@colonnade/query/internal';
import { useReconciled } from '../../ui';
import { TotalContent } from '../../values/cells/TotalContent';
import { connect, type TableState } from '../state/store';
import { placement, type MountedColumn } from './useColumnWindow';

interface GridFootProps {
  mounted: readonly MountedColumn<unknown>[];
  rowIndex: number | undefined;
  activeCol: number | undefined;
}

/** Whether there are totals to show, now or soon. A source need not give any. */
export function hasTotals<Row>({ shownColumns, result: { totals, total, busy } }: TableState<Row>): boolean {
  return (total > 0 || busy) && shownColumns.some((column) => column.total && (!totals || ownEntry(totals, column.id)));
}

export const GridFoot = /* @__PURE__ */ connect(
  ({ result: { totals, criteria }, query, ctx }, props: GridFootProps) => ({
    ...props,
    latest: totals,
    criteria,
    kinds: JSON.stringify(query.totalKinds),
    ctx,
  }),
  function GridFoot({ latest, criteria, kinds, ctx, mounted, rowIndex, activeCol }) {
    // New rows under the same conditions leave the last totals in place until theirs are known.
    const { totals } = useReconciled({ totals: latest, criteria, kinds }, (last, next) =>
      !next.totals && sameConditions(last.criteria, next.criteria) && last.kinds === next.kinds ? last : next,
    );
    return (
      <tfoot className="colonnade-foot" role="rowgroup" aria-busy={!latest || undefined}>
        <tr className="colonnade-row" role="row" aria-rowindex={rowIndex}>
          {mounted.map((each) => {
            const { key, column, index } = each;
            return (
              <td
                key={key}
                className="colonnade-cell"
                role="gridcell"
                {...placement(each)}
                tabIndex={index === activeCol ? 0 : -1}
              >
                {column?.total && <TotalContent column={column} total={ownEntry(totals, column.id) ?? []} ctx={ctx} />}
                {column?.total && !totals && <span className="colonnade-skeleton" />}
              </td>
            );
          })}
        </tr>
      </tfoot>
    );
  },
);
