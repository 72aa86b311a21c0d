import type { Query, SourceOptions } from '@colonnade/query';
import type { HandlerSource } from './HandlerOptions';

export const BATCH_ROWS = 1000;

/** Every row that matches, a batch at a time. */
export async function* batchesOf<Row>(
  source: HandlerSource<Row>,
  query: Query,
  options: SourceOptions,
): AsyncGenerator<readonly Row[], void> {
  if ('batches' in source) return yield* source.batches(query, options, options.signal);
  let offset = 0;
  let after: string | undefined;
  for (;;) {
    const reply = await source({ ...query, offset, limit: BATCH_ROWS, after, partial: true }, options);
    const { rows, next, total = Infinity } = reply;
    // A short reply is no proof of the end, since a source may cap its pages.
    if (rows.length === 0) return;
    yield rows;
    [offset, after] = [offset + rows.length, next ?? undefined];
    if (next === null || (!next && offset >= total)) return;
  }
}
