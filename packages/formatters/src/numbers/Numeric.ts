/** A finite number in any form that a row may hold. A string is decimal text such as `'12.50'`. */
export type Numeric = number | bigint | string;

// Three exponent digits cover every double, and keep a typed 1e999999999 from being written out.
const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i;

/** The value itself if it is a finite number, a bigint or decimal text. */
export function toNumeric(value: unknown): Numeric | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined;
  return typeof value === 'bigint' || (typeof value === 'string' && DECIMAL.test(value)) ? value : undefined;
}

/** The one spelling of a value: no exponent, plus sign or spare zeros. `shift` multiplies by a power of ten, exactly. */
export function toDecimalText(value: Numeric, shift = 0): string {
  const text = String(value);
  if (!shift && typeof value !== 'string' && !text.includes('e')) return text;
  const [, sign, whole = '', fraction = '', exponent = 0] = DECIMAL.exec(text) ?? [];
  const point = whole.length + Number(exponent) + shift;
  const digits = point < 0 ? '0'.repeat(-point) + whole + fraction : (whole + fraction).padEnd(point, '0');
  const start = Math.max(point, 0);
  let end = digits.length;
  while (end > start && digits[end - 1] === '0') end--;
  const plain =
    (digits.slice(0, start).replace(/^0+/, '') || '0') + (end > start ? '.' + digits.slice(start, end) : '');
  return sign === '-' && plain !== '0' ? '-' + plain : plain;
}

/** How many digits a value needs after the decimal mark. */
export const decimalPlaces = (value: Numeric): number => toDecimalText(value).split('.')[1]?.length ?? 0;

/** Orders two values by every digit. A double counts as the decimal that it prints as. */
export function compareNumeric(a: Numeric, b: Numeric): number {
  const x = Number(a);
  const y = Number(b);
  if (x !== y) return x < y ? -1 : 1;
  if (a === b) return 0;
  const places = toDecimalText(a).length + toDecimalText(b).length;
  return Math.sign(Number(BigInt(toDecimalText(a, places)) - BigInt(toDecimalText(b, places))));
}
