import { memoizeByJson } from '../memoizeByJson';
import { displayText } from '../text/displayText';
import { normalizeTyped } from '../text/normalizeTyped';
import { numberPattern, type NumberPattern } from './numberPattern';
import { toDecimalText, type Numeric } from './Numeric';

/** What kind of number a column holds, and how it is written. */
export interface NumberSpec {
  style: 'decimal' | 'currency' | 'percent';
  currency?: string | undefined;
  format?: Intl.NumberFormatOptions | string | undefined;
}

/** Writes numbers for one {@link NumberSpec} and locale. */
export interface NumberFormatter {
  format: (value: Numeric) => string;
  /** The digits as shown, in ASCII, with `-` and `.` and nothing else. */
  digits: (value: Numeric) => string;
  /** How many digits follow the decimal mark. With `showsAll`, as many as the value has, whatever `max` says. */
  fraction: { min: number; max: number; showsAll: boolean };
  /** Whether it only rounds, half away from zero, to `fraction.max` decimals. */
  roundsPlainly: boolean;
  /** What Intl was given and the pattern it came from, from which reading learns what to expect. */
  options: Intl.NumberFormatOptions;
  pattern: NumberPattern | undefined;
}

// The most that Intl takes in every supported runtime.
const MOST_DECIMALS = 20;

/** Whether Intl accepts this as a currency. */
function isCurrencyCode(code: string | undefined): code is string {
  return /^[a-z]{3}$/i.test(code ?? '');
}

/** The formatter for a kind of number in a locale, made once. */
export const numberFormatter = /* @__PURE__ */ memoizeByJson((spec: NumberSpec, locale: string): NumberFormatter => {
  const pattern = typeof spec.format === 'string' ? numberPattern(spec.format) : undefined;
  const given = typeof spec.format === 'string' ? pattern?.options : spec.format;
  const code = spec.currency ?? given?.currency;
  const style = spec.style === 'percent' ? spec.style : (given?.style ?? spec.style);
  const isMoney = style === 'currency';
  const lacksCurrency = isMoney && !isCurrencyCode(code);
  const options: Intl.NumberFormatOptions = {
    signDisplay: 'negative',
    ...given,
    style: lacksCurrency ? 'decimal' : style,
    currency: isCurrencyCode(code) ? code : undefined,
  };
  const isStandard = (options.notation ?? 'standard') === 'standard';
  const roundsPlainly =
    isStandard &&
    !(options.maximumSignificantDigits ?? options.minimumSignificantDigits ?? options.roundingMode) &&
    !(options.roundingIncrement ?? options.roundingPriority ?? options.trailingZeroDisplay);
  const showsAll = roundsPlainly && options.style !== 'currency' && options.maximumFractionDigits === undefined;
  if (showsAll) {
    options.maximumFractionDigits = MOST_DECIMALS;
    if (isMoney) options.minimumFractionDigits ??= 2;
  }

  const intl = new Intl.NumberFormat(locale, options);
  const {
    minimumIntegerDigits,
    minimumFractionDigits: min = 0,
    maximumFractionDigits: max = MOST_DECIMALS,
  } = intl.resolvedOptions();
  const shift = style === 'percent' ? 2 : 0;
  const tidy = (value: Numeric) => (showsAll && typeof value === 'number' ? withoutNoise(value) : value);
  // Intl reads decimal text exactly; its type just cannot be proved of a string.
  const forIntl = (value: Numeric) => value as number | bigint | Intl.StringNumericLiteral;

  function digits(value: Numeric): string {
    const text = toDecimalText(tidy(value), shift);
    const sign = text[0] === '-' ? '-' : '';
    let shown = '';
    if (roundsPlainly) {
      shown = fixed(sign ? text.slice(1) : text, minimumIntegerDigits, min, showsAll ? Infinity : max);
    } else {
      for (const part of intl.formatToParts(forIntl(value))) {
        if (part.type === 'decimal') shown += '.';
        if (part.type === 'integer' || part.type === 'fraction') shown += normalizeTyped(part.value);
      }
    }
    return sign && /[1-9]/.test(shown) ? sign + shown : shown;
  }

  function write(value: Numeric): string {
    const [, whole = '', fraction] = (showsAll && /^(.+)\.(\d{21,})$/.exec(toDecimalText(value, shift))) || [];
    if (!fraction) return intl.format(forIntl(value));
    // More decimals than Intl will write: it lays out a short stand-in, whose fraction is then replaced.
    const plain = new Intl.NumberFormat(locale, { numberingSystem: options.numberingSystem });
    return intl
      .formatToParts(forIntl(toDecimalText(`${whole}.1`, -shift)))
      .map((part) => (part.type === 'fraction' ? fraction.replace(/\d/g, (digit) => plain.format(+digit)) : part.value))
      .join('');
  }

  function format(raw: Numeric): string {
    const value = tidy(raw);
    if (!pattern) return write(value) + (lacksCurrency && code ? `\u00a0${displayText(code)}` : '');
    const [prefix, suffix] = pattern.positive;
    const negative = pattern.negative ?? (prefix ? ['-' + prefix, suffix] : undefined);
    return negative && digits(value)[0] === '-'
      ? negative[0] + write(toDecimalText(value).slice(1)) + negative[1]
      : prefix + write(value) + suffix;
  }

  return { format, digits, fraction: { min, max, showsAll }, roundsPlainly, options, pattern };
});

// Doubles are good for 15 digits. Past a trillion the 16th is more likely to be cents than noise.
function withoutNoise(value: number): number {
  return Math.abs(value) >= 1e12 || String(value).length < 17 ? value : Number(value.toPrecision(15));
}

// Rounds the decimal text, halves upwards, as Intl does. toFixed rounds the binary value, so 1.005 would differ.
function fixed(text: string, width: number, min: number, max: number): string {
  const point = text.indexOf('.');
  let whole = point < 0 ? text : text.slice(0, point);
  let fraction = point < 0 ? '' : text.slice(point + 1);
  if (fraction.length > max) {
    let kept = whole + fraction.slice(0, max);
    if (fraction.charAt(max) > '4')
      kept = String(kept.length < 16 ? +kept + 1 : BigInt(kept) + 1n).padStart(max + 1, '0');
    whole = kept.slice(0, kept.length - max);
    fraction = kept.slice(whole.length).replace(/0+$/, '');
  }
  return whole.padStart(width, '0') + (fraction || min ? '.' + fraction.padEnd(min, '0') : '');
}
