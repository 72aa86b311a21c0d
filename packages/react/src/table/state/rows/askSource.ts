import type { Query, RowSource, SourceOptions, SourceReply } from '@colonnade/query';
import { partsToServe } from '@colonnade/query/internal';

const malformed = (fault: string) => new TypeError(`Colonnade: the source's reply ${fault}.`);
const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
const holdsLists = (record: unknown) =>
  record === undefined ||
  record === null ||
  (isObject(record) && Object.values(record).every((list) => Array.isArray(list) && list.every(isObject)));

/** Calls a source and checks its reply. Once aborted it rejects, even if the source pays its signal no heed. */
export async function askSource<Row>(
  source: RowSource<Row>,
  query: Query,
  options: SourceOptions,
): Promise<SourceReply<Row>> {
  options.signal.throwIfAborted();
  const given = Object.fromEntries(Object.entries(query).filter(([, value]) => value !== undefined));
  const reply = await source(given, options);
  options.signal.throwIfAborted();

  if (!isObject(reply) || !Array.isArray(reply.rows)) throw malformed('has no rows. Return { rows, total }');
  const ignored = partsToServe(query).find((part) => !reply.served?.includes(part));
  if (ignored) throw malformed(`does not say that it obeyed ${ignored}. If it did, return served: ['${ignored}']`);
  const { rows, next } = reply;
  // Database drivers give a count as text or as a bigint, and JSON has only null for an unknown one.
  const count = String(reply.total ?? '');
  if (!/^\d*$/.test(count)) throw malformed(`has the total ${count}, which is not a whole number from 0`);
  const total = count ? Number(count) : undefined;
  if (rows.some((row) => row === undefined || row === null)) throw malformed('has a row that is null or undefined');
  if (typeof (next ?? '') !== 'string') throw malformed('has a next that is not text');
  if (!holdsLists(reply.totals)) throw malformed('needs totals in the form { id: [{ value }] }');
  if (!holdsLists(reply.counts)) throw malformed('needs counts in the form { id: [{ value, count }] }');

  const { offset = 0, limit = Infinity } = query;
  if (rows.length <= limit) return { ...reply, total };
  if (offset > 0 && rows.length === total) throw malformed('has every row. Apply the offset and limit of the query');
  // Its cursor points past the rows that are cut off.
  return { ...reply, total, rows: rows.slice(0, limit), next: undefined };
}
