import { toDecimalText } from '@colonnade/formatters/internal';
import { sql } from 'kysely';
import type { Sql } from '../../sql/Field';
import type { DigitShape, StoredType, Value } from '../Dialect';

// A Decimal256 has 76 digits. A mean needs three decimals more than what it is a mean of.
const DECIMALS = 36;
const MOST_DECIMALS = 32;
const MOST_WHOLE_DIGITS = 39;

/** The digits that a type has before and after the point. */
export function shapeOf({ name }: StoredType): { whole: number; scale: number } {
  const [, precision = 76, scale = DECIMALS] = /^Decimal\((\d+), (\d+)/.exec(name) ?? [];
  return { whole: +precision - +scale, scale: +scale };
}

/** Whether every value of a type can be worked with exactly. */
export function isWorkable(type: StoredType): boolean {
  const { whole, scale } = shapeOf(type);
  return type.family === 'integer' ? !type.name.endsWith('256') : whole <= MOST_WHOLE_DIGITS && scale <= MOST_DECIMALS;
}

const bitsOf = ({ name }: StoredType) => Number(/\d+/.exec(name)![0]);

export function holdsNumber(type: StoredType, text: string): boolean {
  if (type.family === 'double') return text.trim() !== '' && Number.isFinite(Number(text));
  const [, digits, decimals = ''] = /^-?(?=\d)0*(\d*)(?:\.(\d*?)0*)?$/.exec(text) ?? [];
  if (digits === undefined) return false;
  if (type.family !== 'integer') return digits.length <= shapeOf(type).whole && decimals.length <= shapeOf(type).scale;
  if (text.includes('.')) return false;
  return BigInt[type.name[0] === 'U' ? 'asUintN' : 'asIntN'](bitsOf(type), BigInt(text)) === BigInt(text);
}

/** Compares with every stored value as the number itself would, however many digits it has. */
export function numberParameter(type: StoredType, text: string): Sql {
  if (type.family === 'double') return sql`toFloat64(${text})`;
  if (type.family === 'integer' && holdsNumber(type, text)) return sql`${sql.raw(`to${type.name}`)}(${text})`;
  const [, sign = '', whole = '', decimals = ''] = /^(-?)(\d*)(?:\.(\d*))?/.exec(text)!;
  if (whole === '' || whole.length > MOST_WHOLE_DIGITS)
    return sql`toDecimal256(${`${sign}1${'0'.repeat(MOST_WHOLE_DIGITS)}`}, 0)`;
  const kept = decimals.length < DECIMALS ? decimals : `${decimals.slice(0, DECIMALS - 1)}5`;
  return sql`toDecimal256(${`${sign}${whole}.${kept || 0}`}, ${sql.lit(kept.length)})`;
}

/** By way of its text, since a cast would give a float's binary digits. */
const decimal = (value: Sql, scale = DECIMALS): Sql => sql`toDecimal256OrNull(toString(${value}), ${sql.lit(scale)})`;

/** In a type whose sum cannot wrap around, which ClickHouse would not report. */
export function exactNumber({ ref, type }: Pick<Value, 'ref' | 'type'>): Sql {
  if (type.family === 'double') return decimal(ref, MOST_DECIMALS);
  if (type.family === 'integer')
    return bitsOf(type) <= 16 ? ref : bitsOf(type) <= 64 ? sql`toInt128(${ref})` : sql`toInt256(${ref})`;
  const { whole, scale } = shapeOf(type);
  return whole + scale <= 18 ? ref : sql`toDecimal256(${ref}, ${sql.lit(scale)})`;
}

/** `avg` would give a float. */
export const mean = (sum: Sql, count: Sql): Sql => sql`round(${decimal(sum)} / toInt64(greatest(${count}, 1)),
  toInt32(greatest(length(extract(ifNull(toString(${sum}), ''), '[.]([0-9]+)')) + 2, 4)))`;

/** `quantileExact` takes no integer of 128 bits. */
export function median(value: Sql): Sql {
  const middle = (past: number) =>
    decimal(
      sql`arrayElementOrNull(arraySort(groupArray(${value})), toInt64(intDiv(count(${value}) + ${sql.lit(past)}, 2)))`,
    );
  return mean(sql`(${middle(1)} + ${middle(2)})`, sql`2`);
}

/** A factor has at most four decimals. */
export const times = (value: Sql, factor: Sql): Sql =>
  sql`(${decimal(value)} * toInt64(round((${factor}) * 10000)) / 10000)`;

export function bucketOf({ ref, type }: Value, width: number): Sql {
  const isWhole = type.family === 'integer' && Number.isSafeInteger(width);
  const value = isWhole ? sql`${sql.raw(bitsOf(type) <= 32 ? 'toInt64' : 'toInt256')}(${ref})` : decimal(ref);
  const size = isWhole ? sql`${width}` : sql`toDecimal256(${toDecimalText(width)}, ${sql.lit(DECIMALS)})`;
  return sql`(${value} - (${value} % ${size} + ${size}) % ${size})`;
}

export function digits(value: Sql, { factor, width, min, max = DECIMALS }: DigitShape): Sql {
  const scaled = sql`${decimal(value)} ${sql.raw(factor < 1 ? `/ ${Math.round(1 / factor)}` : `* ${factor}`)}`;
  const places = sql.lit(Math.min(max, DECIMALS));
  const full = sql`toDecimalString(round(${scaled}, ${places}), ${places})`;
  const trimmed = sql`replaceRegexpOne(${full}, ${sql.lit(min > 0 ? `([.]\\d{${min}}\\d*?)0*$` : '[.]0*$|([.]\\d*?)0*$')}, '\\\\1')`;
  // The type is known before any row is read, so integers never pay for 256 bits.
  const text =
    factor === 1
      ? sql`if(toTypeName(${value}) like '%Int%', concat(toString(${value}), ${sql.lit((0).toFixed(min).slice(1))}), ${trimmed})`
      : trimmed;
  if (width <= 1) return text;
  const padded = sql`replaceRegexpOne(${text}, '^(-?)([0-9])', ${sql.lit(`\\1${'0'.repeat(width)}\\2`)})`;
  return sql`replaceRegexpOne(${padded}, ${sql.lit(`^(-?)0*(\\d{${width}})`)}, ${sql.lit('\\1\\2')})`;
}
