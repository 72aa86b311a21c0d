import { sameData } from '@colonnade/columns/internal';
import type { Query } from '@colonnade/query';
import { recordsOf } from '@colonnade/query/internal';
import type { Ask } from './RowResult';

const BATCH_ROWS = 500;

/** Every row of a source that a query covers, a reply at a time. */
export async function* sourceBatches<Row>(
  ask: Ask<Row>,
  query: Query,
  signal: AbortSignal,
): AsyncGenerator<readonly Row[]> {
  let { offset = 0, after } = query;
  const end = offset + (query.limit ?? Infinity);
  let previous: readonly Row[] = [];
  while (offset < end) {
    const limit = Math.min(BATCH_ROWS, end - offset);
    const {
      rows,
      total = Infinity,
      next,
    } = await ask({ ...recordsOf(query), offset, limit, after, partial: true }, signal);
    // A short reply is no proof of the end, since a server may cap its pages. But one with no pages repeats itself.
    if (rows.length === 0 || (total === Infinity && !next && rows.length < limit && sameData(rows, previous))) return;
    yield rows;
    [offset, after, previous] = [offset + rows.length, next ?? undefined, rows];
    if (next === null || (!next && offset >= total)) return;
  }
}
