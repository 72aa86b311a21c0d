import { resolveContext, type Context } from '../context';
import type { ParseResult } from '../ParseResult';
import { displayText } from '../text/displayText';
import { numberFormatter, type NumberSpec } from './numberFormatter';
import { toNumeric } from './Numeric';
import { readNumber } from './readNumber';

/** Options for numbers and percentages. */
export interface NumberOptions extends Context {
  /** Intl options, or a pattern such as `#,##0.00`. */
  format?: Intl.NumberFormatOptions | string | undefined;
}

/** Options for amounts of money. */
export interface CurrencyOptions extends NumberOptions {
  /** An ISO 4217 code such as `EUR`. Any other text is shown after the number. */
  currency?: string | undefined;
}

/**
 * Writes a number, a bigint or decimal text. By default no digit is rounded away, bar a double's binary noise.
 *
 * A double below a trillion is cut to 15 significant digits, so `0.1 + 0.2` shows as `0.3`.
 */
export function formatNumber(value: unknown, options?: NumberOptions): string {
  return write(value, { style: 'decimal', format: options?.format }, options);
}

/**
 * Reads a number. The value is decimal text when a double would lose digits.
 *
 * Parsing takes any script's digits, exponents, and negatives as `-5`, `5-` or `(5)`. A group separator counts only
 * where a group can end: in `en-US`, `12,500` is 12500 and `1,5` is an error. An amount may carry its own currency's
 * sign, code or name, but not another's. `12.5` and `12.5%` are the same percentage.
 */
export function parseNumber(text: string, options?: NumberOptions): ParseResult<number | string> {
  return readNumber(text, { style: 'decimal', format: options?.format }, options);
}

/** Writes an amount of money, by default with the currency's own number of decimals. */
export function formatCurrency(value: unknown, options?: CurrencyOptions): string {
  return write(value, { style: 'currency', currency: options?.currency, format: options?.format }, options);
}

/** Reads an amount of money, with or without its sign or code. Another currency's is an error. */
export function parseCurrency(text: string, options?: CurrencyOptions): ParseResult<number | string> {
  return readNumber(text, { style: 'currency', currency: options?.currency, format: options?.format }, options);
}

/** Writes a fraction as a percentage: 0.125 is 12.5%. */
export function formatPercent(value: unknown, options?: NumberOptions): string {
  return write(value, { style: 'percent', format: options?.format }, options);
}

/** Reads a percentage as a fraction: `12.5` and `12.5%` are both 0.125. */
export function parsePercent(text: string, options?: NumberOptions): ParseResult<number | string> {
  return readNumber(text, { style: 'percent', format: options?.format }, options);
}

function write(value: unknown, spec: NumberSpec, ctx: Context | undefined): string {
  const numeric = toNumeric(value);
  return numeric === undefined ? displayText(value) : numberFormatter(spec, resolveContext(ctx).locale).format(numeric);
}
