import type { ValueType } from '@colonnade/columns';
import { isBlankValue, listItems, toScalar } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { displayText, toDecimalText } from '@colonnade/formatters/internal';
import { sql } from 'kysely';
import type { Sql } from '../sql/Field';
import { FLAG_SPELLINGS } from '../sql/postgres/pairing';
import { arrayText, quoteName } from '../sql/postgres/quoting';
import type { TableColumn } from './describeTable';
import { isJson } from './mergeJson';

const EMPTY_DEFAULT = /^(?:'(|\{\}|\[\])'|array\[\])(?:::[^|]+)?$/i;

/** What a column that cannot be null takes for a blank: its default if that is empty, and for a list no items. */
function emptyValue({ kind }: ValueType, { required, fallback, type }: TableColumn): string | null {
  if (!required) return null;
  if (kind === 'list') return type.family === 'json' ? '[]' : '{}';
  const match = EMPTY_DEFAULT.exec(fallback ?? '');
  return match && (match[1] ?? '{}');
}

function heldValue(type: ValueType, value: unknown, ctx: ResolvedContext): unknown {
  return type.toScalar ? (toScalar(type, value, ctx) ?? value) : value;
}

export const jsonText = (value: unknown) =>
  JSON.stringify(value, (_key, item: unknown) => (typeof item === 'bigint' ? String(item) : item));

/** The JSON for a checked value, given the JSON that it replaces. */
export function storedJson(
  type: ValueType,
  value: unknown,
  into: TableColumn,
  before: string | null,
  ctx: ResolvedContext,
) {
  if (isBlankValue(value)) return emptyValue(type, into);
  const held = heldValue(type, value, ctx);
  if (type.kind === 'number' && typeof held !== 'number') return toDecimalText(displayText(held));
  if (type.kind !== 'text') return jsonText(held);
  // The cell shows a string bare and anything else as JSON. A mistyped object must fail, and not become a string.
  const text = displayText(held);
  const isStructure = (json: string | null) => /^\s*[[{]/.test(json ?? '');
  const isString = before?.trimStart().startsWith('"') || !(isJson(text) || isStructure(text) || isStructure(before));
  return isString ? JSON.stringify(text) : text;
}

/** Yes or no, spelt as the column's other rows spell it. */
function spelledFlag(isSet: boolean, { name }: TableColumn, table: string): Sql {
  const cased = [
    (word: string) => word,
    (word: string) => word.toUpperCase(),
    (word: string) => word[0]!.toUpperCase() + word.slice(1),
  ];
  const cases = FLAG_SPELLINGS.flatMap((pair) =>
    cased.flatMap((write) => pair.map((word) => `when '${write(word)}' then '${write(pair[isSet ? 0 : 1])}'`)),
  );
  const text = `${quoteName(name)}::text`;
  return sql.raw(
    `(case (select ${text} from ${table} where ${text} <> '' limit 1) ${cases.join(' ')} else '${isSet}' end)`,
  );
}

function storedText(type: ValueType, value: unknown, into: TableColumn, ctx: ResolvedContext): string {
  const [scalar, held] = [toScalar(type, value, ctx), heldValue(type, value, ctx)];
  switch (type.kind) {
    case 'list':
      return arrayText(listItems(value).map((item) => (item === null ? null : displayText(item))));
    case 'instant':
      // Text keeps its microseconds.
      if (typeof held === 'string' && into.type.name === 'timestamp with time zone') return held;
      return String(into.type.family === 'integer' ? Date.parse(String(scalar)) : scalar);
    case 'number':
      // An integer column takes 12 but not 12.00.
      return scalar === undefined ? displayText(value) : toDecimalText(String(scalar));
    case 'day':
    case 'time':
      return displayText(scalar ?? value);
    case 'boolean':
      return String(into.type.family === 'boolean' ? held : Number(held));
    case 'text':
    case 'code':
    case 'opaque':
      return displayText(held);
  }
}

/** Text as a value of a column. The database reads it, so it means the same to every driver, in every zone. */
export const asStored = (text: Sql | string | null, { type }: TableColumn): Sql =>
  sql`${text}::text::${sql.raw(type.name)}`;

/** A checked value for a column that is not JSON. `table` is the table's name in SQL. */
export function storedValue(
  type: ValueType,
  value: unknown,
  into: TableColumn,
  table: string,
  ctx: ResolvedContext,
): Sql {
  if (isBlankValue(value)) return asStored(emptyValue(type, into), into);
  const { family } = into.type;
  if (type.kind === 'boolean' && (family === 'text' || family === 'citext' || family === 'enum'))
    return asStored(spelledFlag(heldValue(type, value, ctx) === true, into, table), into);
  const text = storedText(type, value, into, ctx);
  if (type.elapsed && family === 'interval')
    return sql`${text}::text::float8 * ${sql.lit(type.elapsed)} * interval '1 millisecond'`;
  // Money is read in the notation of the database's locale, but a number is not.
  return type.kind === 'number' && family === 'money' ? sql`${text}::text::numeric::money` : asStored(text, into);
}
