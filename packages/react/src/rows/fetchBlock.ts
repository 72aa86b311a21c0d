import type { Query } from '@colonnade/query';
import type { Ask } from './askSource';
import type { FetchedRows } from './FetchedRows';

interface BlockRequest {
  offset: number;
  size: number;
  totals: readonly string[] | undefined;
  signal: AbortSignal;
}

/** Fetches a page or a block into `fetched`. Where a server caps its replies, it asks on until the block is full. */
export async function fetchBlock<Row>(
  ask: Ask<Row>,
  fetched: FetchedRows<Row>,
  { offset, size, totals, signal }: BlockRequest,
): Promise<void> {
  const rows: Row[] = [];
  let after = fetched.cursorAt(offset);
  for (;;) {
    const part = { offset: offset + rows.length, limit: size - rows.length };
    const asked: Query = {
      ...fetched.criteria,
      ...part,
      after,
      totals: rows.length > 0 ? undefined : totals,
      partial: true,
    };
    const reply = await ask(asked, signal);
    signal.throwIfAborted();
    fetched.learnSummary(asked, reply);
    rows.push(...reply.rows);
    after = reply.next ?? undefined;

    const mayHaveMore = after || reply.partial || offset + rows.length < (reply.total ?? 0);
    const isLast = reply.rows.length === 0 || reply.next === null || (rows.length < size && !mayHaveMore);
    if (isLast || rows.length === size) return fetched.learnBlock(offset, { rows, size, next: after }, isLast);
  }
}
