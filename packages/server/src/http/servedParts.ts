import type { Query, SourceOptions, SourceReply } from '@colonnade/query';
import { partsToServe } from '@colonnade/query/internal';
import type { HandlerSource } from './HandlerOptions';
import { Refusal } from './Refusal';

const NOT_IMPLEMENTED = 501;

/** A source that does not know a part of a query ignores it, and would give more rows than were asked for. */
function checkServed<Row>(query: Query, reply: SourceReply<Row>): SourceReply<Row> {
  const missing = partsToServe(query).filter((part) => !reply.served?.includes(part));
  if (missing.length === 0) return reply;
  throw new Refusal(
    NOT_IMPLEMENTED,
    `Colonnade: the server's source does not serve ${missing.join(' or ')}. One that does lists it in its reply's served.`,
  );
}

/** The same source, whose every reply, for a page or for an export, must say that it served the whole query. */
export function withServedChecked<Row>(source: HandlerSource<Row>): HandlerSource<Row> {
  async function checked(query: Query, options: SourceOptions) {
    options.signal.throwIfAborted();
    return checkServed(query, await source(query, options));
  }
  return Object.assign(checked, source, { columns: source.columns });
}
