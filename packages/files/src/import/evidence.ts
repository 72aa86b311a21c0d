import type { Reading } from './ImportOptions';

/** What one text shows: a reading, `either` when two give different values, or nothing when it does not matter. */
export type Evidence = Reading | 'either' | undefined;

export const PLAIN_NUMBER = /^-?\d+(?:\.\d+)?$/;
export const BARE_NUMBER = /^[^\p{L}\p{Nd}%٪％]*\p{Nd}[^\p{L}%٪％]*$|^[-+]?[\d.,]+e[-+]?\d+$/iu;

const DIGITS = /(?:(?<![\p{L}.])[.,])?\d(?:[\d.,'’\s]*\d)?/u;
const NUMERIC_DATE =
  /^\s*(?:\p{L}+\.?,? )?(?:\d\d?:\d\d(?::\d\d)? )?(\d\d?)\u200f? ?([-./ ]) ?(\d\d?)\u200f? ?\2 ?(\d{4}|\d\d)(?!\d)/u;

export function decimalEvidence(text: string): Evidence {
  if (!text.includes('.') && !text.includes(',')) return undefined;
  const digits = DIGITS.exec(text)?.[0] ?? '';
  const last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
  if (last < 0) return undefined;
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(digits)) return 'either';
  // A mark that is repeated groups the digits, so the other is the decimal mark.
  const isRepeated = digits.indexOf(digits[last]!) < last;
  if (isRepeated && digits.length - last !== 4) return undefined;
  return (digits[last] === '.') === isRepeated ? 'decimalComma' : 'decimalPoint';
}

/** `isYearFirst` says that `24/03/01` is the column's or the locale's own way to write 1 March 2024. */
export function orderEvidence(text: string, isYearFirst: boolean): Evidence {
  const found = NUMERIC_DATE.exec(text);
  if (!found || (isYearFirst && found[4]!.length === 2)) return undefined;
  const [first, second] = [Number(found[1]), Number(found[3])];
  if (first > 12) return second > 12 || first > 31 ? undefined : 'dayFirst';
  if (second > 12) return second > 31 ? undefined : 'monthFirst';
  return first === second ? undefined : 'either';
}
