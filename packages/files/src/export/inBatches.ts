import type { ExportRows } from './ExportOptions';

const BATCHES = Symbol('batches');
const GATHERED_ROWS = 256;
const GATHER_MS = 8;

type Batches<Row> = AsyncIterable<readonly Row[]>;

/** Rows that arrive in batches. An export takes them a batch at a time, and so does not await each row. */
export function inBatches<Row>(batches: Batches<Row>): AsyncIterable<Row> {
  const rows = {
    [BATCHES]: batches,
    async *[Symbol.asyncIterator]() {
      for await (const batch of batches) yield* batch;
    },
  };
  return rows;
}

/** Any rows as batches. Once `signal` aborts, no further row is asked for. */
export async function* batchesOf<Row>(rows: ExportRows<Row>, signal?: AbortSignal): AsyncGenerator<readonly Row[]> {
  if (Array.isArray(rows)) return yield rows;
  if (typeof rows !== 'object' || rows === null || !(Symbol.iterator in rows || Symbol.asyncIterator in rows)) {
    throw new TypeError('Colonnade: the rows to export must be an array, an iterable or an async iterable.');
  }
  // Only inBatches sets this key.
  if (BATCHES in rows) return yield* rows[BATCHES] as Batches<Row>;

  let batch: Row[] = [];
  let since = performance.now();
  const isFullWith = (row: Row) => {
    signal?.throwIfAborted();
    return batch.push(row) >= GATHERED_ROWS || performance.now() - since > GATHER_MS;
  };
  const take = () => {
    const taken = batch;
    batch = [];
    since = performance.now();
    return taken;
  };
  if (Symbol.asyncIterator in rows) {
    for await (const row of rows) if (isFullWith(row)) yield take();
  } else {
    for (const row of rows) if (isFullWith(row)) yield take();
  }
  if (batch.length > 0) yield batch;
}
