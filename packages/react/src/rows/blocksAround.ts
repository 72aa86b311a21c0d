import type { FetchedRows } from './FetchedRows';
import type { Page, RowView } from './RowView';

/** How many rows a scrolling grid asks for at a time. */
export const BLOCK_ROWS = 100;
const ROWS_AHEAD = 30;

/** The blocks that a scrolling grid needs. With no `shown` rows in the same order, it will start at the top. */
export function blocksAround<Row>(
  window: { start: number; end: number },
  fetched: FetchedRows<Row>,
  shown: RowView<Row> | undefined,
): Page[] {
  const count = fetched.total ?? fetched.end;
  const length = window.end - window.start;
  const start = shown ? Math.min(window.start, count - length) : 0;
  // With no total, one block at a time: only its reply tells whether there is another.
  const known = Math.max(fetched.seen, shown?.total ?? 0) + (shown?.counting === false ? 0 : 1);
  const end = Math.min(fetched.total ?? Math.min(count, known), start + length + ROWS_AHEAD);
  const first = Math.floor(Math.max(0, start - ROWS_AHEAD) / BLOCK_ROWS);
  const blocks = Math.max(1, Math.ceil(end / BLOCK_ROWS) - first);
  return Array.from({ length: blocks }, (_, at) => ({ offset: (first + at) * BLOCK_ROWS, size: BLOCK_ROWS }));
}
