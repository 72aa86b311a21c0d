// Whatever a statement says that is not standard SQL. Another database needs its own version of this folder.
import { createQueryId, PostgresQueryCompiler, sql } from 'kysely';
import type { Field, Sql } from '../Field';

export const FOLD = 'colonnade_fold';

export const quoteName = (name: string) => `"${name.replaceAll('"', '""')}"`;

/** The text of SQL that has no parameters. */
export const sqlText = (piece: Sql) =>
  new PostgresQueryCompiler().compileQuery(piece.toOperationNode(), createQueryId()).sql;

/** Whether the database could hold this text at all. */
export const canHold = (text: string) => !text.includes('\0') && text.isWellFormed();

export const asText = (value: Sql): Sql => sql`${value}::text`;

/** Text that the database reads back as the very same value, whatever the session's date style. */
export const exactText = (value: Sql): Sql => sql`to_json(${value}) #>> '{}'`;

/** The text that `valueReader` expects. */
export function output({ kind, ref }: Pick<Field, 'kind' | 'ref'>): Sql {
  if (kind === 'day' || kind === 'instant') return exactText(ref);
  return asText(kind === 'list' || kind === 'opaque' ? sql`to_jsonb(${ref})` : ref);
}

/** An instant or a time without its microseconds. Any other value stays as it is. */
export function toMillisecond({ kind, ref }: Pick<Field, 'kind' | 'ref'>): Sql {
  const cut = sql`date_trunc('milliseconds', ${ref})`;
  return kind === 'instant' ? cut : kind === 'time' ? sql`${cut}::time` : ref;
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

export const collated = (text: Sql, collation = 'C'): Sql => sql`(${text} collate ${sql.raw(quoteName(collation))})`;

export const folded = (text: Sql): Sql => sql`${sql.raw(FOLD)}(${text})`;

/** `needle` is plain text, never a pattern. */
export function includes(text: Sql, needle: string, isPrefix = false): Sql {
  if (!canHold(needle)) return sql`false`;
  return sql`${text} like ${`${isPrefix ? '' : '%'}${needle.replace(/[\\%_]/g, '\\$&')}%`}`;
}

/** A whole number goes as one: compared with a numeric, an integer column could not use its index. */
export const numberParameter = (digits: string): Sql =>
  /^-?\d{1,18}$/.test(digits) ? sql`${digits}::bigint` : sql`${digits}::numeric`;

export const booleanParameter = (text: string): Sql => sql`${text}::text::boolean`;

/** A direct cast would round a float to 15 digits. */
export const decimal = (value: Sql): Sql =>
  sql`(case when pg_typeof(${value}) in ('real', 'double precision')
    then ${value}::text::numeric else ${value}::numeric end)`;

/** The mean, at two more decimals than the sum and at least four. The division is carried far enough to round once. */
export function average(value: Sql): Sql {
  const sum = sql`sum(${decimal(value)})`;
  const scale = sql`greatest(min_scale(${sum}) + 2, 4)`;
  return sql`round(round(${sum}, ${scale} + 24) / nullif(count(${value}), 0), ${scale})`;
}

export const firstBy = (value: Sql, order: Sql, condition: Sql): Sql =>
  sql`(array_agg(${value} order by ${order}) filter (where ${condition}))[1]`;

/** How a number is written: its factor, the least digits before the point, and the least and most after it. */
export interface DigitShape {
  factor: number;
  width: number;
  min: number;
  max: number | undefined;
}

export function digits(value: Sql, { factor, width, min, max }: DigitShape): Sql {
  const scaled = factor === 1 ? decimal(value) : sql`${decimal(value)} * ${sql.lit(factor)}`;
  const rounded = max === undefined ? scaled : sql`round(${scaled}, ${sql.lit(max)})`;
  // A sum has as many decimals as its longer term.
  const text = sql`(trim_scale(${rounded}) + ${sql.raw((0).toFixed(min))})::text`;
  if (width <= 1) return text;
  const padded = sql`regexp_replace(${text}, '^(-?)', ${sql.lit(`\\1${'0'.repeat(width)}`)})`;
  return sql`regexp_replace(${padded}, ${sql.lit(`^(-?)0*(\\d{${width}})`)}, '\\1\\2')`;
}

export const typeOf = (value: Sql, from: Sql): Sql => sql`pg_typeof((select ${value} from ${from} limit 0))::text`;

const INTEGER_BITS = new Map([
  ['smallint', 16],
  ['integer', 32],
  ['bigint', 64],
]);

/** Whether text can be compared with a column of this type. An error would end the transaction. */
export function fitsType(type: string, text: string): boolean {
  const bits = INTEGER_BITS.get(type);
  if (bits) return /^-?\d+$/.test(text) && BigInt.asIntN(bits, BigInt(text)) === BigInt(text);
  if (type === 'uuid') return /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text);
  return type === 'numeric' ? /^-?\d+(\.\d+)?$/.test(text) : canHold(text);
}
