import type { TableRows } from '../../useDataTable';
import { keysOf } from './IdList';
import type { RowSelection } from './RowSelection';
import { scopeOf, scopeTest } from './scope';
import { askByIds } from './SeenRows';
import { holds } from './selectionChanges';
import { startJob, each, resultOf } from './slices';

/** The rows that can be seen without turning a page, or `undefined` where they are too many or not all here. */
export function rowsAtHand<Row>({ view, page, options }: TableRows<Row>): { first: number; rows: Row[] } | undefined {
  const scrolls = options.paging === 'scroll';
  if (scrolls && (view.counting || view.total > 1000)) return undefined;
  const [first, end] = scrolls ? [0, view.total] : [page.offset, Math.min(view.total, page.offset + page.size)];
  const rows: Row[] = [];
  for (let index = first; index < end; index++) {
    const row = view.rowAt(index);
    if (row === undefined) return undefined;
    rows.push(row);
  }
  return { first, rows };
}

/** The selected rows in the table's order, a batch at a time. */
export async function* selectedBatches<Row>(
  table: TableRows<Row>,
  selection: RowSelection,
  signal: AbortSignal,
): AsyncGenerator<readonly Row[]> {
  const { ids, matching } = selection;
  const { sort } = table.criteria;
  const isNarrow = !!matching && ids.length === 0;
  const matcher = { idOf: table.idOf, matches: isNarrow ? () => true : scopeTest(table, matching?.query) };
  let left = matching ? Infinity : keysOf(ids).size;
  if (left === 0) return;

  if (!matching && !table.options.rows) {
    const shown = table.busy ? [] : rowsAtHand(table)?.rows.filter((row) => holds(selection, row, matcher));
    const rows = shown?.length === left ? shown : await askByIds(table, ids, sort, signal);
    if (rows) return yield rows;
  }
  for await (const batch of table.batches({ ...(isNarrow && scopeOf(matching.query)), sort }, signal)) {
    const rows: Row[] = [];
    const picking = each(batch, (row) => {
      if (holds(selection, row, matcher)) rows.push(row);
    });
    await resultOf(startJob(picking));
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
