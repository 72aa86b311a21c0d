import { recordsAtHand, type RecordItem } from '../../state/rows/RowModel';
import type { TableState } from '../../state/store';
import type { RowSelection } from './RowSelection';

/** The stored records that can be seen without turning a page, or `undefined` where they are too many or not all here. */
export function pageRecords<Row>({ rows, result, options }: TableState<Row>): RecordItem<Row>[] | undefined {
  if (rows.isNested || (options.paging === 'scroll' && (result.counting || result.total > 1000))) return undefined;
  return recordsAtHand(rows, rows.first, Math.min(rows.end, rows.length))?.filter(({ offset }) => offset !== undefined);
}

/** Fetches the code that reads the rows behind a selection. */
export const loadReaders = () => import('./readSelected');

/** The selected rows in the table's order, a batch at a time. */
export async function* selectedBatches<Row>(
  table: TableState<Row>,
  selection: RowSelection,
  signal: AbortSignal,
): AsyncGenerator<readonly Row[]> {
  yield* (await loadReaders()).readSelected(table, selection, signal);
}

export async function allOf<Row>(batches: AsyncIterable<readonly Row[]>): Promise<Row[]> {
  const rows: Row[] = [];
  for await (const batch of batches) for (const row of batch) rows.push(row);
  return rows;
}
