import type { ValueKind } from '@colonnade/columns';
import { sql } from 'kysely';
import { SqlSetupError } from '../../sql/errors';
import type { Sql } from '../../sql/Field';
import type { Run } from '../../sql/statementRunner';
import { NUMERIC, TEXT, type Pairing, type StoredType, type Value } from '../Dialect';
import { FLAG_SPELLINGS } from '../flagSpellings';
import { canHold, DECIMAL } from '../texts';
import { asNumber } from './functions';
import { formOf, isEpoch, JULIAN_DAYS, momentBound, momentType } from './moments';

/** The type of a field in which no value was found. It is always converted, which is right for any. */
export const UNKNOWN: StoredType = { name: 'unknown', family: 'other' };
const BOOLEAN: StoredType = { name: 'boolean', family: 'boolean' };
const DATE = momentType('date');
const ISO = momentType('T.');

const ROWS_SAMPLED = 1000;

export const quoteName = (name: string) => `"${name.replaceAll('"', '""')}"`;

// What two values that are compared as they stand must share.
const shapeOf = (name: string) => `iif(typeof(${name}) = 'text',
  iif(${name} glob '[0-9]*', substr(${name}, 11, 1) || (substr(${name}, 20, 1) = '.') || (substr(${name}, 20) glob '*[+-]*'), 'other'),
  ${name} <> round(${name}) and ${name} between ${JULIAN_DAYS.join(' and ')})`;

/**
 * A statement with, as JSON, one value of each column and the number of ways in which its values are stored. SQLite's
 * declared types say little of what is held.
 */
export function sampled(from: Sql, names: readonly string[]): Sql {
  const samples = names.map(
    (name) => `(select ${name} from head where typeof(${name}) not in ('null', 'blob') and ${name} <> '' limit 1)`,
  );
  const shapes = names.map((name) => `count(distinct ${shapeOf(name)})`);
  return sql`with head as materialized (select * from ${from} limit ${sql.lit(ROWS_SAMPLED)})
    select json_array(${sql.raw(samples.join(', '))}) as samples,
      (select json_array(${sql.raw(shapes.join(', '))}) from head) as shapes`;
}

/** Its name is the form that it would have as a date. */
export function typeOfSample(sample: unknown): StoredType {
  if (sample === null) return UNKNOWN;
  return typeof sample === 'number'
    ? { name: formOf(sample)!, family: 'numeric' }
    : { name: formOf(sample) ?? 'text', family: 'text' };
}

export async function learnTypes(from: Sql, aliases: readonly string[], run: Run): Promise<StoredType[]> {
  const [found] = await run(['samples', 'shapes'], sampled(from, aliases));
  if (!found)
    throw new SqlSetupError(
      'Colonnade: Kysely gave no rows. With node:sqlite, give SqliteDialect { database: nodeSqlite(database) }.',
    );
  const samples: unknown[] = JSON.parse(found.samples!);
  const shapes: number[] = JSON.parse(found.shapes!);
  return samples.map((sample, at) =>
    sample !== null && shapes[at]! > 1 ? { ...typeOfSample(sample), isMixed: true } : typeOfSample(sample),
  );
}

/** Whatever collation the column has. */
export const asText = (value: Sql): Sql => sql`(cast(${value} as text) collate binary)`;

export function filled({ kind, ref }: Pick<Value, 'kind' | 'ref'>): Sql {
  if (kind === 'text' || kind === 'code' || kind === 'opaque') return sql`nullif(${asText(ref)}, '')`;
  return kind === 'list'
    ? sql`(case when json_valid(${ref}) then case when json_array_length(${ref}) > 0 then ${ref} end end)`
    : ref;
}

const isoOf = ({ ref, type }: Pick<Value, 'ref' | 'type'>): Sql => sql`colonnade_iso(${ref}, ${sql.lit(type.name)})`;

export function output(value: Value): Sql {
  const { kind, ref } = value;
  switch (kind) {
    case 'number':
    case 'time':
      return ref;
    case 'text':
    case 'code':
      return asText(ref);
    case 'boolean':
      return sql`(case ${ref} when 1 then 'true' when 0 then 'false' end)`;
    case 'day':
      return sql`substr(${isoOf(value)}, 1, 10)`;
    case 'instant':
      return isoOf(value);
    case 'list':
      return sql`(case when json_valid(${ref}) then ${ref} when ${ref} <> '' then json_quote(${ref}) end)`;
    case 'opaque':
      return sql`(case typeof(${ref}) when 'text' then json_quote(${ref}) when 'blob' then json_quote(lower(hex(${ref}))) else ${ref} end)`;
  }
}

export function shownAlike(value: Value): Sql {
  // As text, a numeric code would no longer equal its literal.
  if (value.kind === 'code' && value.type.family === 'numeric') return sql`nullif(${value.ref}, '')`;
  if (value.type.family !== 'timestamp') return filled(value);
  return value.kind === 'day' ? output(value) : isoOf(value);
}

export function pairing(kind: ValueKind, type: StoredType, value: Sql): Pairing {
  const isNumber = type.family === 'numeric';
  /** What cannot be read is shown as it is. */
  const read = (ref: Sql, as: StoredType, text = output({ kind, ref, type: as })) => ({
    ref,
    type: as,
    shown: sql`coalesce(${text}, nullif(${value}, ''))`,
  });
  switch (kind) {
    case 'text':
      return { ref: value, type: type.family === 'text' ? TEXT : UNKNOWN };
    case 'code':
      if (isNumber) return { ref: value, type: NUMERIC };
      return { ref: type.family === 'text' ? sql`(${value} collate binary)` : asText(value), type: TEXT };
    case 'list':
    case 'opaque':
      return { ref: value, type };
    case 'number':
      // Any column can hold text, and an imported CSV file leaves '' for a blank.
      return {
        ref: sql`iif(typeof(${value}) = 'text', colonnade_number(${value}), ${value})`,
        type: NUMERIC,
        indexed: isNumber && !type.isMixed ? value : undefined,
        exact: value,
        shown: sql`nullif(${value}, '')`,
      };
    case 'boolean': {
      const spelt = (way: 0 | 1) =>
        sql`lower(${value}) in (${sql.join(FLAG_SPELLINGS.map((pair) => sql.lit(pair[way])))})`;
      return read(
        sql`(case when typeof(${value}) in ('integer', 'real') then ${value} <> 0 when ${spelt(0)} then 1 when ${spelt(1)} then 0 end)`,
        BOOLEAN,
      );
    }
    case 'time':
      return read(sql`colonnade_time(${value})`, { name: 'time', family: 'time' });
    case 'day':
    case 'instant': {
      const form = type.isMixed ? 'text' : type.name;
      if (type === UNKNOWN || form === 'text' || (kind === 'instant' && form === 'date'))
        return kind === 'day' ? read(sql`colonnade_day(${value})`, DATE) : read(isoOf({ ref: value, type }), ISO);
      const checked = sql`colonnade_checked(${value}, ${sql.lit(form)})`;
      const fits = isEpoch(form)
        ? sql`typeof(${value}) <> 'text'`
        : sql`${value} glob '[0-9][0-9][0-9][0-9]-*' and substr(${value}, 6, 2) between '01' and '12'`;
      // Of the rest, what is no date becomes a blank, and a date in another form is an error.
      return { ...read(sql`iif(${fits}, ${value}, ${checked})`, momentType(form), checked), indexed: value };
    }
  }
}

export function holds({ family }: StoredType, text: string): boolean {
  if (family === 'numeric') return DECIMAL.test(text);
  // SQLite's own functions stop at a NUL.
  return canHold(text);
}

/** A driver would bind a number as a float, and text is never equal to a number. */
export function bound({ name, family }: StoredType, text: string): string | number | bigint {
  if (family === 'timestamp') return momentBound(text, name);
  return family === 'numeric' ? (asNumber(text) ?? Number(text)) : text;
}

const asJson = (value: unknown): string =>
  Array.isArray(value)
    ? `[${value.map(asJson).join(',')}]`
    : typeof value === 'string'
      ? JSON.stringify(value)
      : String(value).replace('Infinity', '9e999');

/** A list as the table `json_each`, so that it is one parameter, however long. */
export const listed = (values: readonly unknown[]): Sql => sql`json_each(${asJson(values)})`;
