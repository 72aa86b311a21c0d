import type { ValueKind } from '@colonnade/columns';
import { leadingDay, toDecimalText } from '@colonnade/formatters/internal';
import { sql } from 'kysely';
import type { Sql } from '../../sql/Field';
import { NUMERIC, TEXT, type Family, type Pairing, type StoredType, type Value } from '../Dialect';
import { FLAG_SPELLINGS } from '../flagSpellings';
import { canHold, CLOCK, DECIMAL } from '../texts';
import { asText, exactLiteral, inCollation, quoteText } from './text';

export const INTEGER: StoredType = { name: 'integer', family: 'integer' };
/** Told by its first value. An instant is stored as milliseconds, so this one is refused, and not shown as 1970. */
export const SECONDS: StoredType = { name: 'an integer that looks like epoch seconds', family: 'integer' };
export const DOUBLE: StoredType = { name: 'double', family: 'double' };
export const DATE: StoredType = { name: 'date', family: 'date' };
export const DATETIME: StoredType = { name: 'datetime', family: 'timestamp' };
export const TIME: StoredType = { name: 'time', family: 'time' };
/** Bytes are read and written as hex. */
export const BINARY: StoredType = { name: 'binary', family: 'other' };
const BOOLEAN: StoredType = { name: 'boolean', family: 'boolean' };

export const isNumber = ({ family }: StoredType) => ['integer', 'numeric', 'real', 'double'].includes(family);
export const isText = ({ family }: StoredType) => family === 'text' || family === 'enum';

export const decimal = (value: Sql): Sql => sql`cast(${value} as decimal(65, 30))`;

/** A decimal's text, less the zeros that its type pads it with. */
export const trimmed = (value: Sql): Sql => sql`trim(trailing '.' from trim(trailing '0' from concat(${value} + 0.0)))`;

const MOMENT = new RegExp(String.raw`^\d{4}-\d\d-\d\d([T ]${CLOCK}Z?)?$`);

export function holds(type: StoredType, text: string): boolean {
  if (type.family === 'integer') return /^-?\d{1,65}$/.test(text);
  if (isNumber(type)) return DECIMAL.test(text) && Number.isFinite(Number(text));
  if (type.family === 'date' || type.family === 'timestamp') return MOMENT.test(text) && leadingDay(text) !== undefined;
  if (type.family === 'time') return new RegExp(`^${CLOCK}$`).test(text);
  return type === BINARY ? /^([\da-f]{2})*$/.test(text) : canHold(text);
}

function numberLiteral(text: string): string {
  const near = Math.max(-Number.MAX_VALUE, Math.min(Number(text), Number.MAX_VALUE));
  if (Number.isNaN(near)) return 'null';
  const digits = DECIMAL.test(text) ? toDecimalText(text) : '';
  // A longer decimal would be cut.
  return digits && digits.length <= 67 ? digits : near.toExponential();
}

/** Text as a constant that the type compares without converting the column. */
export function constant(type: StoredType, text: string): Sql {
  if (isNumber(type)) return sql.raw(numberLiteral(text));
  if (type.family === 'boolean') return sql.lit(text === 'true' || text === '1');
  if (type.family === 'date' || type.family === 'timestamp') {
    if (text.startsWith('-')) return sql`'0000-01-01'`;
    if (/^\+?\d{5}/.test(text)) return sql`timestamp '9999-12-31 23:59:59.999999'`;
    return sql.raw(quoteText(text.replace('T', ' ').replace('Z', '')));
  }
  const quoted = sql.raw(quoteText(text));
  if (type.family === 'time') return sql`cast(${quoted} as time(6))`;
  return type === BINARY ? sql`unhex(${quoted})` : inCollation(quoted, type);
}

export const textOf = ({ ref, type }: Pick<Value, 'ref' | 'type'>): Sql =>
  asText(type === BINARY ? sql`lower(hex(${ref}))` : ref);

export function filled({ kind, ref }: Pick<Value, 'kind' | 'ref'>): Sql {
  if (kind === 'text' || kind === 'code' || kind === 'opaque') return sql`nullif(${asText(ref)}, '')`;
  return kind === 'list' ? sql`if(json_type(${ref}) = 'ARRAY' and json_length(${ref}) > 0, ${ref}, null)` : ref;
}

export function output({ kind, ref, type }: Value): Sql {
  switch (kind) {
    case 'number':
      return asText(type.family === 'numeric' ? trimmed(ref) : ref);
    case 'boolean':
      return asText(sql`case ${ref} when 1 then 'true' when 0 then 'false' end`);
    case 'day':
      return asText(sql`left(${ref}, 10)`);
    case 'instant':
      return asText(type.family === 'integer' ? ref : sql`replace(${ref}, ' ', 'T')`);
    case 'opaque':
      return isNumber(type) ? asText(ref) : asText(sql`json_quote(${textOf({ ref, type })})`);
    case 'text':
    case 'code':
    case 'time':
    case 'list':
      return asText(ref);
  }
}

export function shownAlike(value: Value): Sql {
  const { kind, ref, type } = value;
  if (kind === 'code' && isNumber(type)) return ref;
  if (kind === 'day' && type.family === 'timestamp') return sql`cast(${ref} as date)`;
  // A cast would round in MySQL.
  if (kind === 'time' || (kind === 'instant' && type.family === 'timestamp'))
    return sql`(${ref} - interval (microsecond(${ref}) % 1000) microsecond)`;
  return filled(value);
}

/** Text that stands for another kind of value. What cannot be read is shown as it is, and compares as a blank. */
function fromText(kind: 'number' | 'boolean' | 'day' | 'instant' | 'time', value: Sql): Pairing {
  const text = asText(value);
  const when = (pattern: string, then: Sql) => sql`when ${text} regexp ${exactLiteral(pattern)} then ${then}`;
  const spelt = (way: 0 | 1) => `(?i)^(${FLAG_SPELLINGS.map((pair) => pair[way]).join('|')})$`;
  const read = (type: StoredType, ...cases: Sql[]) => {
    const ref = sql`(case ${sql.join(cases, sql` `)} end)`;
    return { ref, type, shown: sql`coalesce(${output({ kind, ref, type })}, nullif(${text}, ''))` };
  };
  const day = String.raw`^\d{4}-\d\d-\d\d`;
  switch (kind) {
    case 'number':
      return read(NUMERIC, when(String.raw`^ *[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d\d?)? *$`, decimal(text)));
    case 'boolean':
      return read(BOOLEAN, when(spelt(0), sql`1`), when(spelt(1), sql`0`));
    case 'day':
      return read(DATE, when(day, sql`cast(left(${text}, 10) as date)`));
    case 'instant': {
      const local = `${day}([T ]${CLOCK})?`;
      const cast = (part: Sql) => sql`cast(${part} as datetime(6))`;
      const shifted = sql`${cast(sql`left(${text}, char_length(${text}) - 6)`)} - interval right(${text}, 6) hour_minute`;
      return read(
        DATETIME,
        when(`${local}Z?$`, cast(sql`replace(${text}, 'Z', '')`)),
        when(String.raw`${local}[-+]\d\d:\d\d$`, shifted),
      );
    }
    case 'time':
      return read(TIME, when(`^${CLOCK}$`, sql`cast(${text} as time(6))`));
  }
}

export function pairing(kind: ValueKind, type: StoredType, value: Sql): Pairing | undefined {
  const asIs = (...families: Family[]) => (families.includes(type.family) ? { ref: value, type } : undefined);
  if (kind === 'opaque') return { ref: value, type };
  if (kind === 'list') {
    if (!isText(type)) return undefined;
    // A JSON list, or a `set`, whose items have no commas.
    const text = asText(value);
    const split = sql`concat('[', replace(json_quote(${text}), ',', '","'), ']')`;
    const json = sql`case when ${text} = '' then '[]' when ${text} = 'null' then null
      when left(${text}, 1) = '[' and json_valid(${text}) then ${text} else ${asText(split)} end`;
    return { ref: asText(json), type: { name: 'json', family: 'json' } };
  }
  if (kind === 'text' || kind === 'code') {
    if (isText(type)) return { ref: value, type: { ...type, family: 'text' } };
    const isBare = type.family === 'integer' || (kind === 'code' && isNumber(type));
    return isBare ? { ref: value, type } : { ref: textOf({ ref: value, type }), type: TEXT };
  }
  if (isText(type)) return fromText(kind, value);
  switch (kind) {
    case 'number':
      // Widened as it stands, a float's 0.1 would no longer be 0.1.
      if (type.family === 'real') return { ref: sql`(concat(${value}) + 0e0)`, type: DOUBLE };
      return asIs('integer', 'numeric', 'double');
    case 'boolean':
      if (type === BINARY) return { ref: sql`(ord(${value}) <> 0)`, type: BOOLEAN };
      return isNumber(type) ? { ref: sql`(${value} <> 0)`, type: BOOLEAN } : undefined;
    case 'day':
      return asIs('date', 'timestamp');
    case 'instant':
      return type === SECONDS ? undefined : asIs('timestamp', 'integer');
    case 'time':
      return asIs('time');
  }
}
