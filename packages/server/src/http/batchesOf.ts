import type { Query, SourceOptions, SourceReply } from '@colonnade/query';
import { partsToServe } from '@colonnade/query/internal';
import type { HandlerSource } from './HandlerOptions';
import { Refusal } from './Refusal';

export const BATCH_ROWS = 1000;

/** Asks a source, and refuses a reply that passed over a part of the query, since the file would be wrong. */
export async function askServed<Row>(
  source: HandlerSource<Row>,
  query: Query,
  options: SourceOptions,
): Promise<SourceReply<Row>> {
  options.signal.throwIfAborted();
  const reply: SourceReply<Row> = await source(query, options);
  const lacking = partsToServe(query).filter((part) => !reply.served?.includes(part));
  if (lacking.length === 0) return reply;
  throw new Refusal(
    501,
    `Colonnade: this export needs ${lacking.join(' and ')}, which the source's reply does not list in \`served\`.`,
  );
}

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
    const reply = await askServed(source, { ...query, offset, limit: BATCH_ROWS, after, partial: true }, options);
    const { rows, next, total = Infinity } = reply;
    // A short reply is no proof of the end, since a source may cap its pages.
    if (rows.length === 0) return;
    yield rows;
    [offset, after] = [offset + rows.length, next ?? undefined];
    if (next === null || (!next && offset >= total)) return;
  }
}
