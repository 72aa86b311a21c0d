import type { Cursors } from '../dialects/Dialect';
import { displayText } from '@colonnade/formatters/internal';
import { sql } from 'kysely';
import { allOf, anyOf } from './conditions';
import type { Position } from './cursor';
import { notUnique } from './errors';
import type { Sql } from './Field';
import type { TextRow } from './rowBuilder';
import type { SourceView } from './SourceView';
import { selectRows } from './selectRows';
import { isConfirmed, type Session } from './Session';
import type { SortKey } from './sortKeys';
import { readNumeric } from './valueReader';

/** Which rows to fetch. With `after`, the offset is passed over. */
export interface PageRequest {
  where: Sql;
  keys: readonly SortKey[];
  after: Position | undefined;
  offset: number;
  limit: number;
}

/** `last` is the last row's position, when more rows follow it and the dialect has cursors. */
export interface Page<Row> {
  rows: Row[];
  last: Position | undefined;
  hasMore: boolean;
  /** Whether a row showed the session's `check` to hold. */
  isChecked: boolean;
}

/** How to learn a key's value. Where the row has it exactly, it is not selected again. */
function positionOf<Row>(key: SortKey, name: string, { fields }: SourceView<Row>, cursors: Cursors) {
  const field = cursors.readsOutput
    ? [...fields.values()].find(({ ref, shown }) => ref === key.value && !shown)
    : undefined;
  if (!field) {
    const select = sql`, ${cursors.text(sql.raw(`scope.${name}`), key)} as ${sql.raw(name)}`;
    return { name, select, read: (record: TextRow) => record[name] ?? null };
  }
  function read({ [field!.alias]: text = null }: TextRow) {
    return field!.kind === 'opaque' && text?.startsWith('"') ? String(JSON.parse(text)) : text;
  }
  return { select: sql``, read };
}

const isNull = ({ value }: SortKey, cursors: Cursors) => cursors.isNull?.(value) ?? sql`${value} is null`;

const beyond = (key: SortKey, text: string, cursors: Cursors) =>
  sql`${key.value} ${sql.raw(key.desc ? '<' : '>')} ${cursors.parameter(text, key)}`;

function following([key, ...keys]: readonly SortKey[], [text = null, ...rest]: Position, cursors: Cursors): Sql {
  if (!key) return sql`false`;
  const isBlank = isNull(key, cursors);
  if (text === null) return allOf([isBlank, following(keys, rest, cursors)]);
  const ties =
    keys.length > 0
      ? [allOf([sql`${key.value} = ${cursors.parameter(text, key)}`, following(keys, rest, cursors)])]
      : [];
  return anyOf([beyond(key, text, cursors), ...(key.isNullable ? [isBlank] : []), ...ties]);
}

/**
 * The rows after a position, as stretches that are each one range of an index; an `or` would scan it from its start.
 * Each inner list is one statement. The blanks at the end are asked for only once the rest has run out.
 */
function stretchesAfter(keys: readonly SortKey[], position: Position, cursors: Cursors): Sql[][] {
  const [first, ...others] = keys;
  const [text = null, ...rest] = position;
  if (!first || text === null) return [[following(keys, position, cursors)]];
  const blanks = first.isNullable ? [[isNull(first, cursors)]] : [];
  if (
    !(cursors.scansForRows && others.length > 0) &&
    others.every(({ desc, isNullable }) => desc === first.desc && !isNullable)
  ) {
    const values = sql.join(keys.map(({ value }) => value));
    const bounds = sql.join(
      keys.map((key, at) => (position[at] === null ? sql`null` : cursors.parameter(position[at]!, key))),
    );
    return [[sql`(${values}) ${sql.raw(first.desc ? '<' : '>')} (${bounds})`], ...blanks];
  }
  const ties = allOf([sql`${first.value} = ${cursors.parameter(text, first)}`, following(others, rest, cursors)]);
  return [[ties, beyond(first, text, cursors)], ...blanks];
}

/** The rows include the first of the next page. A cursor would pass over it if it shared the last one's position. */
function checkUnique<Row>(records: readonly TextRow[], { key }: SourceView<Row>): void {
  const seen = new Set<string>();
  for (const record of records) {
    const parts = key.map(({ alias, kind, read, stored: { type } }) => {
      const text = record[alias] ?? null;
      if (text === null) return 'null';
      if (kind === 'day' || kind === 'instant') return displayText(read(text));
      if (type.family === 'numeric') return String(readNumeric(text));
      return type.family === 'citext' ? text.toLowerCase() : text;
    });
    const id = parts.join('\0');
    if (seen.has(id)) throw notUnique(key, parts.join(', '));
    seen.add(id);
  }
}

export async function fetchPage<Row>(
  request: PageRequest,
  { view, run, dialect, check = 'null' }: Session<Row>,
): Promise<Page<Row>> {
  const { where, keys, after, offset, limit } = request;
  const names = keys.map((_, at) => `k${at}`);
  const cursors = dialect.cursorsFor(keys);
  const first = keys[0]!;
  const isSplit =
    !!dialect.indexesBlanksFirst && !!cursors && first.isNullable && !first.desc && (!!after || offset === 0);
  const steps = isSplit ? keys.with(0, { ...first, isNullable: false }) : keys;
  const fromStart = isSplit ? [[sql`${first.value} is not null`], [isNull(first, cursors)]] : [[sql`true`]];
  const orderBy = (prefix: string) =>
    sql.join(steps.map((key, at) => dialect.ordered(sql.raw(`${prefix}k${at}`), key)));
  const keyList = sql.join(keys.map(({ value }, at) => sql`${value} as ${sql.raw(names[at]!)}`));
  const positions = cursors ? keys.map((key, at) => positionOf(key, names[at]!, view, cursors)) : [];
  const positionList = sql.join(
    positions.map(({ select }) => select),
    sql``,
  );

  const inner = sql`${sql.raw(view.aliases.join(', '))}, ${keyList}`;
  const list = sql`${view.selectList}${positionList}, ${sql.raw(check)} as checked`;
  const keysOutside = names.map((name) => `scope.${name} as by_${name}`).join(', ');
  const selected = [...view.aliases, ...positions.flatMap(({ name }) => name ?? []), 'checked'];

  let records: TextRow[] = [];
  for (const stretches of after && cursors ? stretchesAfter(keys, after, cursors) : fromStart) {
    // One row more than is wanted tells whether any follow.
    const window = dialect.window(limit + 1 - records.length, after ? 0 : offset);
    const parts = stretches.map(
      (stretch) =>
        sql`(${selectRows(inner, sql`${where} and ${stretch}`, { view, dialect })} order by ${orderBy('')} ${window})`,
    );
    const joined = sql.join(
      parts.map((part) => sql`select * from ${part} as stretch`),
      sql` union all `,
    );
    const page =
      parts.length > 1 ? sql`(select * from (${joined}) as stretches order by ${orderBy('')} ${window})` : parts[0];
    // Values become text outside the limit, so that only the page's rows pay for it.
    records = records.concat(
      await (dialect.dropsOrder
        ? run(selected, sql`select ${list}, ${sql.raw(keysOutside)} from ${page} as scope`, orderBy('by_'))
        : run(selected, sql`select ${list} from ${page} as scope order by ${orderBy('scope.')}`)),
    );
    if (records.length > limit) break;
  }
  checkUnique(records, view);
  const last = cursors && records.length > limit ? records[limit - 1] : undefined;
  return {
    rows: records.slice(0, limit).map(view.toRow),
    last: last && positions.map(({ read }) => read(last)),
    hasMore: records.length > limit,
    isChecked: isConfirmed(records[0]),
  };
}
