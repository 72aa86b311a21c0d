// A file holds the number that people see: 12.5 for 1250 cents.
import type { ValueType } from '@colonnade/columns';
import { numberOf } from '@colonnade/columns/internal';
import { memoize, toDecimalText, type Numeric } from '@colonnade/formatters/internal';

/** The number that a file holds for a value, or `undefined` when the value does not fit. */
export function fileNumber(type: ValueType, value: unknown, unit?: string): Numeric | undefined {
  const numeric = numberOf(type, value);
  return numeric !== undefined && type.scale ? toDecimalText(numeric, -type.scale(unit)) : numeric;
}

/** The scalar for a file's number. Minor units are whole, so what a formula left beyond them is rounded away. */
export function scalarOfFileNumber({ scale }: ValueType, number: Numeric, unit?: string): Numeric {
  if (!scale) return number;
  const [whole = '', fraction = ''] = toDecimalText(number, scale(unit)).split('.');
  return BigInt(whole) + (fraction < '5' ? 0n : whole.startsWith('-') ? -1n : 1n);
}

export const hasDecimalComma = /* @__PURE__ */ memoize((locale: string) =>
  new Intl.NumberFormat(locale).format(0.5).includes(','),
);
