import type { Column } from '@colonnade/columns';
import type { ResolvedContext } from '@colonnade/formatters';
import { numberFormatter } from '@colonnade/formatters/internal';

const MOST_DECIMALS = 4;
// Times ten to the power of `MOST_DECIMALS`, this has the 15 digits that a double is good for.
const LARGEST = 1e11;
// Below this, engines divide with integers, which is several times quicker.
const SMALL = 2 ** 31;

/** How far from 0 some numbers reach. That is `Infinity` if there is anything else among them. */
export interface Extent {
  size: number;
  isWhole: boolean;
}

/**
 * Looks for digits in a number by arithmetic. The test gives `undefined` where only the text can tell, and there is no
 * test for a format that does more than round. `mayPass` rules out many numbers at once.
 */
export function digitsTest<Row>({ type, format }: Column<Row>, needle: string, ctx: ResolvedContext) {
  if (!type.numberSpec || !type.searchWord || type.unit || type.toScalar || typeof format === 'function')
    return undefined;
  const spec = type.numberSpec();
  const { fraction, roundsPlainly, options } = numberFormatter(spec, ctx.locale);
  const digits = needle.split(/\D/).reduce((longest, run) => (run.length > longest.length ? run : longest));
  const shift = (options.style === 'percent' ? 2 : 0) - (type.scale?.() ?? 0);
  const decimals = Math.min(fraction.max, MOST_DECIMALS);
  const isPlain = roundsPlainly && (options.minimumIntegerDigits ?? 1) === 1 && fraction.min <= decimals;
  if (!isPlain || decimals + shift < 0 || !digits || digits.length > 15) return undefined;

  const [factor, one] = [10 ** (decimals + shift), 10 ** decimals];
  const [wanted, span] = [Number(digits), 10 ** digits.length];
  // The least whole part that has so many digits.
  const least = digits.length === 1 ? 0 : span / 10;
  // With a sign or a decimal mark in the word, its digits are only a first test.
  const found = digits === needle ? true : undefined;
  const fitsFraction = digits.length <= decimals;

  const smallest = Math.max(least, wanted);
  // Even rounded up, a smaller number lacks the digits.
  const tooSmall = digits.length > fraction.max ? (smallest - 1) / 10 ** shift : 0;

  // A whole number shows no more than its own digits.
  const isBare = shift === 0 && (fraction.min === 0 || !fitsFraction);
  const lastDigit = wanted % 10;

  function hasDigits(whole: number): boolean {
    while (whole >= smallest) {
      const tens = (whole / 10) | 0;
      if (whole - tens * 10 === lastDigit && whole % span === wanted) return true;
      if (tens === 0) break;
      whole = tens;
    }
    return false;
  }

  function test(value: number): boolean | undefined {
    const size = Math.abs(value);
    if (size < tooSmall) return false;
    if (isBare && (size | 0) === size) return hasDigits(size | 0) && found;
    const units = Math.round(size * factor);
    if (units / factor !== size || units >= LARGEST * one) return undefined;
    const whole = Math.floor(units / one);
    let lead = whole;
    for (; lead >= SMALL && lead >= least; lead = Math.floor(lead / 10)) if (lead % span === wanted) return found;
    if (lead < SMALL && hasDigits(lead | 0)) return found;
    if (!fitsFraction) return false;
    let [rest, shown] = [units - whole * one, decimals];
    for (; shown > fraction.min && rest % 10 === 0; shown--) rest /= 10;
    for (; shown >= digits.length; shown--, rest = Math.floor(rest / 10)) if (rest % span === wanted) return found;
    return false;
  }
  return { test, mayPass: ({ size, isWhole }: Extent) => size >= (isWhole && isBare ? smallest : tooSmall) };
}
