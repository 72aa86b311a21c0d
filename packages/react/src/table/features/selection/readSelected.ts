// This module is the way in to what reads the rows behind a selection. It loads when they are first asked for.
import type { Query } from '@colonnade/query';
import { conditionsOf, conditionTest, recordsOf, runInSlices } from '@colonnade/query/internal';
import { translatorFor } from '../../../ui/provider/laterTranslate';
import { recordItem, type RecordItem } from '../../state/rows/RowModel';
import type { TableState } from '../../state/store';
import { keysOf, type RowSelection } from './RowSelection';
import { askByIds } from './findGone';
import { allOf, pageRecords } from './selectedBatches';
import { allowedIn, holds } from './selectionChanges';
import { each, startJob } from './slices';

export { findGone } from './findGone';

/** Of a source's rows. */
const MOST_LISTED = 10_000;

/** Every row that matches a query, of which there are `count` if that is known. It refuses too many from a source. */
export async function listMatching<Row>(
  { options, batches, idOf, ctx }: TableState<Row>,
  query: Query,
  count: number | undefined,
  signal: AbortSignal,
): Promise<Iterable<RecordItem<Row>>> {
  const most = options.rows ? Infinity : MOST_LISTED;
  const found = (count ?? 0) > most ? undefined : await allOf(batches({ ...query, limit: most + 1 }, signal));
  if (!found || found.length > most) throw new Error(translatorFor(ctx)('selectionTooLarge', { limit: most }));
  return itemsOf(found, idOf);
}

function* itemsOf<Row>(rows: readonly Row[], idOf: TableState<Row>['idOf']) {
  for (const [offset, row] of rows.entries()) yield recordItem(row, idOf(row), offset);
}

/** The work of `selectedBatches`. */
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
