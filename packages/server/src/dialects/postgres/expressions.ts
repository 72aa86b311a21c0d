import { createQueryId, PostgresQueryCompiler, sql } from 'kysely';
import type { Field, Sql } from '../../sql/Field';
import { canHold } from '../texts';
import { holds } from './holds';
import { arrayText, quoteName } from './quoting';
import type { DigitShape, StoredType } from '../Dialect';

/** The text of SQL that has no parameters. */
export const sqlText = (piece: Sql) =>
  new PostgresQueryCompiler().compileQuery(piece.toOperationNode(), createQueryId()).sql;

export const asText = (value: Sql): Sql => sql`${value}::text`;

/** Text that the database reads back as the very same value, whatever the session's date style. */
export const exactText = (value: Sql): Sql => sql`to_json(${value}) #>> '{}'`;

/** The text that `valueReader` expects. */
export function output({ kind, ref }: Pick<Field, 'kind' | 'ref'>): Sql {
  if (kind === 'day' || kind === 'instant') return exactText(ref);
  return asText(kind === 'list' || kind === 'opaque' ? sql`to_jsonb(${ref})` : ref);
}

/** What rows that show the same value share. JavaScript has no microseconds, and a day has no time. */
export function shownAlike(field: Field): Sql {
  const { kind, ref, type } = field;
  const cut = sql`date_trunc('milliseconds', ${ref})`;
  if (type.family === 'timestamp' && kind !== 'text') return kind === 'day' ? sql`${ref}::date` : cut;
  if (type.family === 'citext') return sql`nullif(${ref}, '')`;
  return kind === 'time' ? sql`${cut}::time` : filled(field);
}

/** The value, with every kind of blank as null. */
export function filled({ kind, ref }: Pick<Field, 'kind' | 'ref'>): Sql {
  if (kind === 'text' || kind === 'code' || kind === 'opaque') return sql`nullif(${ref}::text, '')`;
  if (kind !== 'list') return ref;
  return sql`(case when jsonb_typeof(to_jsonb(${ref})) = 'array' then nullif(to_jsonb(${ref}), '[]') end)`;
}

/** The table `items (item, place)` of an array or a JSON list. */
export const items = (field: Pick<Field, 'kind' | 'ref'>): Sql =>
  sql`jsonb_array_elements_text(${filled(field)}) with ordinality as items (item, place)`;

export const joinItems = (each: Sql, separator: string): Sql =>
  sql`string_agg(${each}, ${sql.lit(separator)} order by place)`;

export const itemsAsJson: Sql = sql`array_to_json(array_agg(item order by place))::text`;

/** The text for a key among pairs that the app holds. They are one parameter, which is read once. */
export const lookedUp = (key: Sql, pairs: Readonly<Record<string, string>>): Sql =>
  sql`((select ${JSON.stringify(pairs)}::text::jsonb) ->> ${key})`;

export const collated = (text: Sql, collation = 'C'): Sql => sql`(${text} collate ${sql.raw(quoteName(collation))})`;

/** `needle` is plain text, never a pattern. */
export function includes(text: Sql, needle: string, isPrefix = false): Sql {
  if (!canHold(needle)) return sql`false`;
  return sql`${text} like ${`${isPrefix ? '' : '%'}${needle.replace(/[\\%_]/g, '\\$&')}%`}`;
}

export const arrayOf = (texts: readonly string[], { name }: Pick<StoredType, 'name'>): Sql =>
  sql`${arrayText(texts)}::${sql.raw(name)}[]`;

/**
 * With no `type`, the texts take the value's own, so that its index applies. However many, they are one parameter,
 * since a statement may have only 65,535.
 */
export function isIn(value: Sql, texts: readonly string[], type?: Pick<StoredType, 'name'>): Sql {
  if (texts.length === 0) return sql`false`;
  // An index gives rows in order only for a plain equality.
  if (texts.length === 1) return sql`${value} = ${texts[0]}${sql.raw(type ? `::${type.name}` : '')}`;
  return sql`${value} = any(${type ? arrayOf(texts, type) : arrayText(texts)})`;
}

/**
 * The type in which numbers are compared with a column. Compared with a numeric, an integer column could not use its
 * index, and a real would be widened, so that its 0.1 was no longer 0.1.
 */
export function numberType(column: StoredType, numbers: readonly string[]): Pick<StoredType, 'name'> {
  if (column.family === 'real' && numbers.every((text) => holds(column, text))) return column;
  return { name: numbers.every((text) => /^-?\d{1,18}$/.test(text)) ? 'bigint' : 'numeric' };
}

export const booleanParameter = (text: string): Sql => sql`${text}::text::boolean`;

/** A direct cast would round a float to 15 digits. */
export const decimal = (value: Sql): Sql =>
  sql`(case when pg_typeof(${value}) in ('real', 'double precision')
    then ${value}::text::numeric else ${value}::numeric end)`;

/** A number in a type that adds exactly. Integers stay as they are, since they add sooner than decimals. */
export const exactNumber = ({ ref, type }: Pick<Field, 'ref' | 'type'>): Sql =>
  type.family === 'integer' || type.family === 'numeric' ? ref : decimal(ref);

/** The mean, at two more decimals than the sum and at least four. The division is carried far enough to round once. */
export function mean(exactSum: Sql, count: Sql): Sql {
  const sum = sql`(${exactSum})::numeric`;
  const scale = sql`greatest(min_scale(${sum}) + 2, 4)`;
  return sql`round(round(${sum}, ${scale} + 24) / nullif(${count}, 0), ${scale})`;
}

/** The exact mean of the middle two values. `percentile_cont` would work in floats. */
export function median(value: Sql): Sql {
  const middle = (way: string) => sql`(percentile_disc(0.5) within group (order by ${value} ${sql.raw(way)}))::numeric`;
  return mean(sql`${middle('asc')} + ${middle('desc')}`, sql`2`);
}

export const firstBy = (value: Sql, order: Sql, condition: Sql): Sql =>
  sql`(array_agg(${value} order by ${order}) filter (where ${condition}))[1]`;

export function digits(value: Sql, { factor, width, min, max }: DigitShape): Sql {
  const scaled = factor === 1 ? decimal(value) : sql`${decimal(value)} * ${sql.lit(factor)}`;
  const rounded = max === undefined ? scaled : sql`round(${scaled}, ${sql.lit(max)})`;
  // A sum has as many decimals as its longer term.
  const text = sql`(trim_scale(${rounded}) + ${sql.raw((0).toFixed(min))})::text`;
  if (width <= 1) return text;
  const padded = sql`regexp_replace(${text}, '^(-?)', ${sql.lit(`\\1${'0'.repeat(width)}`)})`;
  return sql`regexp_replace(${padded}, ${sql.lit(`^(-?)0*(\\d{${width}})`)}, '\\1\\2')`;
}
