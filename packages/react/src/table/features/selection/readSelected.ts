import { conditionsOf, conditionTest, recordsOf, runInSlices } from '@colonnade/query/internal';
import type { TableState } from '../../state/store';
import { keysOf, type RowSelection } from './RowSelection';
import { askByIds } from './findGone';
import { pageRecords } from './selectedBatches';
import { allowedIn, holds } from './selectionChanges';
import { each, startJob } from './slices';

/** The work of `selectedBatches`, which loads when it is first asked for. */
export async function* readSelected<Row>(
  table: TableState<Row>,
  selection: RowSelection,
  signal: AbortSignal,
): AsyncGenerator<readonly Row[]> {
  const { ids, matching } = selection;
  const { sort } = recordsOf(table.criteria);
  const isNarrow = !!matching && ids.length === 0;
  const matcher = {
    idOf: table.idOf,
    allows: allowedIn<Row>(table.options),
    matches: isNarrow || !matching ? () => true : conditionTest(table.columns, matching.query, table.ctx),
  };
  let left = matching ? Infinity : keysOf(ids).size;
  if (left === 0) return;

  if (!matching && !table.options.rows) {
    const shown = table.result.busy
      ? []
      : pageRecords(table)
          ?.map(({ row }) => row)
          .filter((row) => holds(selection, row, matcher));
    const rows = shown?.length === left ? shown : await askByIds(table, ids, sort, signal);
    if (rows) return yield rows.filter((row) => holds(selection, row, matcher));
  }
  for await (const batch of table.batches({ ...(isNarrow && conditionsOf(matching.query)), sort }, signal)) {
    const rows: Row[] = [];
    const picking = each(batch, (row) => {
      if (holds(selection, row, matcher)) rows.push(row);
    });
    await runInSlices(startJob(picking));
    signal.throwIfAborted();
    if (rows.length > 0) yield rows;
    if ((left -= rows.length) <= 0) return;
  }
}
