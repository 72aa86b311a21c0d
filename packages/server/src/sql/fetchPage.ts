import { sql } from 'kysely';
import { allOf, anyOf } from './conditions';
import type { Position } from './cursor';
import type { Field, Sql } from './Field';
import { booleanParameter, exactText, output, sqlText } from './postgres/dialect';
import type { TextRow } from './rowBuilder';
import type { SourceView } from './SourceView';
import type { Session } from './Session';
import type { SortKey } from './sortKeys';

/** Which rows to fetch. With `after`, the offset is passed over. */
export interface PageRequest {
  where: Sql;
  keys: readonly SortKey[];
  after: Position | undefined;
  offset: number;
  limit: number;
}

/** `last` is the last row's position, when more rows follow it. */
export interface Page<Row> {
  rows: Row[];
  last: Position | undefined;
}

// Compiling these for each request would cost as much as a page by index does. There are few kinds and aliases.
const selections = new Map<string, string>();

function selection(field: Field): string {
  const key = field.kind + field.alias;
  if (!selections.has(key)) selections.set(key, `${sqlText(output(field))} as ${field.alias}`);
  return selections.get(key)!;
}

export const selectList = <Row>({ fields }: SourceView<Row>): Sql =>
  sql.raw([...fields.values()].map(selection).join(', '));

/** How to learn a key's value. Where the row has it exactly, it is not selected again. */
function positionOf<Row>(key: SortKey, name: string, { fields }: SourceView<Row>) {
  const field = [...fields.values()].find(({ ref }) => ref === key.value);
  if (!field) {
    const select = sql`, ${exactText(sql.raw(`scope.${name}`))} as ${sql.raw(name)}`;
    return { select, read: (record: TextRow) => record[name] ?? null };
  }
  function read({ [field!.alias]: text = null }: TextRow) {
    return field!.kind === 'opaque' && text?.startsWith('"') ? String(JSON.parse(text)) : text;
  }
  return { select: sql``, read };
}

const parameter = (key: SortKey, text: string | null): Sql =>
  key.isBoolean && text ? booleanParameter(text) : sql`${text}`;
const beyond = (key: SortKey, text: string | null) =>
  sql`${key.value} ${sql.raw(key.desc ? '<' : '>')} ${parameter(key, text)}`;

function following([key, ...keys]: readonly SortKey[], [text = null, ...rest]: Position): Sql {
  if (keys.length === 0) return beyond(key!, text);
  const isBlank = sql`${key!.value} is null`;
  if (text === null) return allOf([isBlank, following(keys, rest)]);
  return anyOf([
    beyond(key!, text),
    isBlank,
    allOf([sql`${key!.value} = ${parameter(key!, text)}`, following(keys, rest)]),
  ]);
}

/**
 * The rows after a position, as stretches that are each one range of an index; an `or` would scan it from its start.
 * Each inner list is one statement. The blanks at the end are asked for only once the rest has run out.
 */
function stretchesAfter(keys: readonly SortKey[], position: Position): Sql[][] {
  const [first, ...others] = keys;
  const [text = null, ...rest] = position;
  if (!first || others.length === 0 || text === null) return [[following(keys, position)]];
  const blanks = [sql`${first.value} is null`];
  if (others.length === 1 && first.desc === others[0]!.desc) {
    const values = sql.join(keys.map(({ value }) => value));
    const bounds = sql.join(keys.map((key, at) => parameter(key, position[at]!)));
    return [[sql`(${values}) ${sql.raw(first.desc ? '<' : '>')} (${bounds})`], blanks];
  }
  const ties = allOf([sql`${first.value} = ${parameter(first, text)}`, following(others, rest)]);
  return [[ties, beyond(first, text)], blanks];
}

export async function fetchPage<Row>(request: PageRequest, { view, run }: Session<Row>): Promise<Page<Row>> {
  const { where, keys, after, offset, limit } = request;
  const names = keys.map((_, at) => `k${at}`);
  const orderBy = (prefix: string) =>
    sql.raw(
      keys
        .map(({ desc }, at) => `${prefix}k${at}${desc ? ' desc' : ''}${at < keys.length - 1 ? ' nulls last' : ''}`)
        .join(', '),
    );
  const keyList = sql.join(keys.map(({ value }, at) => sql`${value} as ${sql.raw(names[at]!)}`));
  const positions = keys.map((key, at) => positionOf(key, names[at]!, view));
  const positionList = sql.join(
    positions.map(({ select }) => select),
    sql``,
  );

  let records: TextRow[] = [];
  for (const stretches of after ? stretchesAfter(keys, after) : [[sql`true`]]) {
    // One row more than is wanted tells whether any follow.
    const most = limit === Infinity ? sql`` : sql`limit ${limit + 1 - records.length}`;
    const skip = after || offset === 0 ? sql`` : sql`offset ${offset}`;
    const parts = stretches.map(
      (stretch) =>
        sql`(select scope.*, ${keyList} from ${view.from} where ${where} and ${stretch} order by ${orderBy('')} ${most} ${skip})`,
    );
    const page =
      parts.length > 1 ? sql`(${sql.join(parts, sql` union all `)} order by ${orderBy('')} ${most})` : parts[0];
    // Values become text outside the limit, so that only the page's rows pay for it.
    records = records.concat(
      await run(sql`select ${selectList(view)}${positionList} from ${page} as scope order by ${orderBy('scope.')}`),
    );
    if (records.length > limit) break;
  }
  const last = records.length > limit ? records[limit - 1] : undefined;
  return { rows: records.slice(0, limit).map(view.toRow), last: last && positions.map(({ read }) => read(last)) };
}
