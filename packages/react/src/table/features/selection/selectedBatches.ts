import { conditionsOf, conditionTest, recordsOf, runInSlices } from '@colonnade/query/internal';
import { recordsAtHand, type RecordItem } from '../../state/rows/RowModel';
import type { TableState } from '../../state/store';
import { keysOf, type RowSelection } from './RowSelection';
import { askByIds } from './SeenRows';
import { allowedIn, holds } from './selectionChanges';
import { each, startJob } from './slices';

/** The stored records that can be seen without turning a page, or `undefined` where they are too many or not all here. */
export function pageRecords<Row>({ rows, result, options }: TableState<Row>): RecordItem<Row>[] | undefined {
  if (rows.isNested || (options.paging === 'scroll' && (result.counting || result.total > 1000))) return undefined;
  return recordsAtHand(rows, rows.first, Math.min(rows.end, rows.length))?.filter(({ offset }) => offset !== undefined);
}

/** The selected rows in the table's order, a batch at a time. */
export async function* selectedBatches<Row>(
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

export async function allOf<Row>(batches: AsyncIterable<readonly Row[]>): Promise<Row[]> {
  const rows: Row[] = [];
  for await (const batch of batches) for (const row of batch) rows.push(row);
  return rows;
}
