import {
  compareNumeric,
  displayText,
  memoize,
  toDecimalText,
  toNumeric,
  type Numeric,
} from '@colonnade/formatters/internal';

/** A number with more digits than a double holds. `near` orders it, unless another is as near. */
export interface LongNumber {
  near: number;
  digits: string;
}

/** What values are compared by. Numbers come before texts, and texts follow the locale. */
export type Key = number | LongNumber | string;

export const DIGITS_A_DOUBLE_HOLDS = 15;

export function numericKey(value: unknown): number | LongNumber | undefined {
  if (typeof value === 'number') return value;
  const numeric = toNumeric(value);
  if (numeric === undefined) return undefined;
  const near = Number(numeric);
  if (String(numeric).length <= DIGITS_A_DOUBLE_HOLDS) return near;
  const digits = toDecimalText(numeric);
  return Number.isFinite(near) && digits === toDecimalText(near) ? near : { near, digits };
}

/** A number where one holds every digit, and otherwise decimal text. */
export function plainNumber(numeric: Numeric): number | string {
  const key = numericKey(numeric)!;
  return typeof key === 'number' ? key : key.digits;
}

/** The same for values that an `in` filter holds equal, in a form for a `Map`. A value with no key goes by its text. */
export const keyId = (key: Key | undefined, value?: unknown): number | string =>
  typeof key === 'object' ? key.digits : (key ?? `\uE000${displayText(value)}`);

export const collator = memoize((locale: string) => new Intl.Collator(locale, { numeric: true }));

export function compareKeys(a: Key, b: Key, locale: string): number {
  if (typeof a === 'string') return typeof b === 'string' ? collator(locale).compare(a, b) : 1;
  if (typeof b === 'string') return -1;
  const nearA = typeof a === 'number' ? a : a.near;
  const nearB = typeof b === 'number' ? b : b.near;
  if (nearA !== nearB) return nearA < nearB ? -1 : 1;
  if (typeof a === 'number' && typeof b === 'number') return 0;
  return compareNumeric(typeof a === 'number' ? a : a.digits, typeof b === 'number' ? b : b.digits);
}
