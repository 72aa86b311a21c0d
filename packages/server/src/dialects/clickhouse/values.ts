import type { ValueKind } from '@colonnade/columns';
import type { Period } from '@colonnade/query/internal';
import { sql } from 'kysely';
import type { Sql } from '../../sql/Field';
import { TEXT, type Family, type Pairing, type StoredType, type Value } from '../Dialect';
import { holdsNumber, isWorkable, numberParameter, shapeOf } from './numbers';

const FAMILIES: [RegExp, Family][] = [
  [/^U?Int\d/, 'integer'],
  [/^Decimal/, 'numeric'],
  [/^Float/, 'double'],
  [/^Bool$/, 'boolean'],
  [/^String$/, 'text'],
  [/^UUID$/, 'uuid'],
  [/^Date(32)?$/, 'date'],
  [/^DateTime/, 'timestamp'],
  [/^Array/, 'array'],
];

/** From what `toTypeName` gives. */
export function storedType(full: string): StoredType {
  const name = full.replace(/^LowCardinality\((.*)\)$/s, '$1').replace(/^Nullable\((.*)\)$/s, '$1');
  return { name, family: FAMILIES.find(([pattern]) => pattern.test(name))?.[1] ?? 'other' };
}

/** The name to cast to. */
const typeName = ({ name, family }: StoredType) =>
  family === 'text' ? 'String' : name === 'numeric' ? 'Decimal(76, 36)' : name;

export const castTo = (text: string, type: StoredType): Sql => sql`cast(${text}, ${sql.lit(typeName(type))})`;

export const asText = (value: Sql): Sql => sql`toString(${value})`;

export function filled({ kind, ref }: Pick<Value, 'kind' | 'ref'>): Sql {
  if (kind === 'text' || kind === 'code' || kind === 'opaque') return sql`nullIf(${asText(ref)}, '')`;
  return kind === 'list' ? sql`if(empty(${ref}), null, toJSONString(${ref}))` : ref;
}

export function output({ kind, ref, type }: Value): Sql {
  if (type.family === 'timestamp' && (kind === 'instant' || kind === 'opaque')) {
    const text = sql`replaceOne(toString(${ref}, 'UTC'), ' ', 'T')`;
    return kind === 'instant' ? text : sql`concat('"', ${text}, 'Z"')`;
  }
  if (kind === 'list') return sql`toJSONString(${ref})`;
  if (kind !== 'opaque' || type.family === 'integer' || type.family === 'numeric') return asText(ref);
  return sql`nullIf(toJSONString(${type.name.startsWith('FixedString') ? asText(ref) : ref}), 'null')`;
}

const precisionOf = ({ name }: StoredType) => Number(/^DateTime64\((\d)/.exec(name)?.[1] ?? 0);

export function shownAlike(value: Value): Sql {
  const { kind, ref, type } = value;
  if (precisionOf(type) > 3 && kind === 'instant')
    return sql`toDateTime64(substring(toString(${ref}, 'UTC'), 1, 23), 3, 'UTC')`;
  // As text, these would no longer equal their literals.
  return kind === 'code' && type.family !== 'text' ? ref : filled(value);
}

export function pairing(kind: ValueKind, type: StoredType, value: Sql): Pairing | undefined {
  const is = (...families: Family[]) => families.includes(type.family);
  const asIs = { ref: value, type };
  switch (kind) {
    case 'opaque':
      return asIs;
    case 'list':
      return is('array') ? { ref: sql`arrayMap(x0 -> toString(x0), ${value})`, type } : undefined;
    case 'text':
    case 'code':
      if (is('text', 'uuid') || (kind === 'code' && is('integer'))) return asIs;
      return is('array') ? undefined : { ref: asText(value), type: TEXT };
    case 'number': {
      if (!is('double')) return is('integer', 'numeric') && isWorkable(type) ? asIs : undefined;
      // Widened directly, a Float32's 0.1 would no longer be 0.1. Adding 0 makes one group of 0 and -0.
      const wide = type.name === 'Float64' ? value : sql`toFloat64OrNull(toString(${value}))`;
      return { ref: sql`if(isFinite(${value}), ${wide} + 0, null)`, type: storedType('Float64') };
    }
    case 'boolean':
      if (is('integer')) return { ref: sql`toBool(${value} <> 0)`, type: storedType('Bool') };
      return is('boolean') ? asIs : undefined;
    case 'day':
      if (is('timestamp')) return { ref: sql`toDate32(${value})`, type: storedType('Date32') };
      return is('date') ? asIs : undefined;
    case 'instant':
      return is('timestamp') || /^U?Int64$/.test(type.name) ? asIs : undefined;
    case 'time':
      return undefined;
  }
}

const isNumber = ({ family }: StoredType) => family === 'integer' || family === 'numeric' || family === 'double';

export function holds(type: StoredType, text: string): boolean {
  if (isNumber(type)) return holdsNumber(type, text);
  if (type.family === 'uuid') return /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(text);
  if (type.family !== 'date') return text.isWellFormed();
  const [first, last] = type.name === 'Date' ? ['1970-01-01', '2149-06-06'] : ['1900-01-01', '2299-12-31'];
  return /^\d{4}-\d\d-\d\d$/.test(text) && text >= first && text <= last;
}

/** The milliseconds of ISO text, kept within what a type can be compared with. */
function momentOf(type: StoredType, text: string): number {
  const [least, most] = precisionOf(type) > 7 ? [-9.2233e12, 9.2233e12] : [-62e12, 253e12];
  const time = Date.parse(text);
  return Number.isNaN(time) ? (text[0] === '-' ? least : most) : Math.min(Math.max(time, least), most);
}

export function parameter({ type }: Value, text: string): Sql {
  if (isNumber(type)) return numberParameter(type, text);
  // A day that the type lacks would become its first or last, so it goes as an instant.
  if (type.family === 'timestamp' || (type.family === 'date' && !holds(type, text)))
    return sql`fromUnixTimestamp64Milli(${momentOf(type, text)}, 'UTC')`;
  return castTo(text, type);
}

/** With no zeros beyond a decimal's scale, which a cast would refuse. */
const trimmed = (type: StoredType, text: string) =>
  type.family === 'numeric' && text.includes('.') && shapeOf(type).scale === 0 ? text.split('.')[0]! : text;

export function isIn({ ref, type }: Pick<Value, 'ref' | 'type'>, texts: readonly string[]): Sql {
  const held = texts.filter((text) => holds(type, text)).map((text) => trimmed(type, text));
  if (held.length === 0) return sql`false`;
  if (held.length === 1) return sql`${ref} = ${castTo(held[0]!, type)}`;
  return sql`${ref} in cast(${sql.val(held)}, ${sql.lit(`Array(${typeName(type)})`)})`;
}

export function inSpans({ ref, type }: Value, spans: readonly (readonly [string, string])[]): Sql {
  const isCount = type.family === 'integer';
  const value = isCount
    ? ref
    : sql`toUnixTimestamp64Milli(${shownAlike({ kind: 'instant', ref, type })}::Nullable(DateTime64(3)))`;
  const ends = (at: 0 | 1) => sql.val(spans.map((span) => (isCount ? Number(span[at]) : momentOf(type, span[at]))));
  return sql`arrayExists((x0, x1) -> ifNull(${value} >= x0 and ${value} < x1, 0), ${ends(0)}, ${ends(1)})`;
}

/** The day that a calendar shows. */
function dayOf({ kind, ref, type }: Value, timeZone: string): Sql {
  if (kind === 'day') return sql`toDate32(${ref})`;
  const instant = type.family === 'integer' ? sql`fromUnixTimestamp64Milli(toInt64(${ref}), 'UTC')` : ref;
  // ClickHouse takes only a zone's own spelling, and no offset.
  const zone = new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
  const [, sign, hours, minutes] = /^([+-])(\d\d):(\d\d)$/.exec(zone) ?? [];
  // Before 1970, a fraction of a second would be rounded up into the next day.
  const whole = type.family === 'integer' || precisionOf(type) > 0 ? sql`toStartOfSecond(${instant})` : instant;
  if (!sign) return sql`toDate32(${whole}, ${zone})`;
  const offset = (Number(hours) * 60 + Number(minutes)) * (sign === '-' ? -60 : 60);
  return sql`toDate32(addSeconds(toDateTime64(${whole}, 3, 'UTC'), ${offset}), 'UTC')`;
}

const STARTS = {
  year: 'toStartOfYear',
  quarter: 'toStartOfQuarter',
  month: 'toStartOfMonth',
  week: 'toMonday',
  day: '',
};

export const periodOf = (value: Value, period: Period, timeZone: string): Sql =>
  sql`${sql.raw(STARTS[period])}(${dayOf(value, timeZone)})`;
