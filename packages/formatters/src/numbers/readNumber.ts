import { resolveContext, type Context } from '../context';
import { refuse } from '../formatMessages';
import type { ParseResult } from '../ParseResult';
import { normalizeTyped } from '../text/normalizeTyped';
import type { NumberSpec } from './numberFormatter';
import type { Affixes } from './numberPattern';
import { numberSyntax } from './numberSyntax';
import { toDecimalText } from './Numeric';

/** Far more than any database's number takes. A few times more would overflow the stack of a regular expression. */
export const LONGEST_NUMBER = 500_000;

/** Reads a typed number: a `number` when a double holds it as typed, else decimal text with every digit. */
export function readNumber(text: string, spec: NumberSpec, ctx?: Context): ParseResult<number | string> {
  let typed = normalizeTyped(text);
  if (!typed) return { ok: true, value: null };
  const { formatter, decimal, group, exponent, words, word, shape } = numberSyntax(spec, resolveContext(ctx).locale);
  const { options, pattern } = formatter;
  const isPercent = options.style === 'percent';
  const notNumber = () => refuse('notNumber', text, ctx, { example: formatter.format(isPercent ? 0.125 : 1234.5) });
  if (typed.length > LONGEST_NUMBER) return notNumber();

  if (pattern) {
    const negative = pattern.negative?.join() !== pattern.positive.join() && between(typed, pattern.negative);
    const [prefix, suffix] = pattern.positive;
    const signed = negative || (prefix && between(typed, ['-' + prefix, suffix]));
    typed = signed ? '-' + signed : between(typed, pattern.positive) || typed;
  }
  // In a price, the dash of "5,-" stands for no cents, not for a minus.
  typed = typed.replace(/(?<=\d)[.,]--?(?!\d)/, '');
  const [, before = '', digits = '', power = 0, after = ''] = shape.exec(typed.replace(exponent, 'e')) ?? [];
  const plain = plainDigits(digits, decimal, group, (options.minimumIntegerDigits ?? 1) > 3);
  let shift = Number(power) - (isPercent ? 2 : 0);
  const signs = `${before}0${after}`
    .replace(word, (found) => {
      shift += words.get(found) ?? 0;
      return '';
    })
    .replaceAll(' ', '');

  if (!plain || !/^([-+]?0|0-|\(0\))$/.test(signs)) {
    const { currency } = options;
    return currency &&
      !digits &&
      /\d/.test(typed) &&
      /\p{Sc}|(?<![a-z])[a-z]{3}(?![a-z])/u.test(typed.replace(word, ' '))
      ? refuse('wrongCurrency', text, ctx, { currency })
      : notNumber();
  }
  const exact = toDecimalText((/[-(]/.test(signs) ? '-' : '') + plain, shift);
  const number = Number(exact);
  const held = Number.isFinite(number) && toDecimalText(Number.isInteger(number) ? BigInt(number) : number);
  return { ok: true, value: held === exact ? number : exact };
}

function between(typed: string, affixes: Affixes | undefined): string {
  const [prefix = '', suffix = ''] = affixes?.map(normalizeTyped) ?? [];
  return affixes && typed.startsWith(prefix) && typed.endsWith(suffix)
    ? typed.slice(prefix.length, typed.length - suffix.length)
    : '';
}

// A separator counts only where a group can end, which is what tells a grouped 1,500 from a foreign 1,5.
function plainDigits(digits: string, decimal: string, group: string, isPadded: boolean): string | undefined {
  const other = decimal === '.' ? ',' : '.';
  let mark = decimal;
  // Where the other mark has no job (the point in French), it is a decimal mark unless it might be grouping.
  if (other !== group && !digits.includes(decimal)) {
    if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(digits)) return undefined;
    if (digits.split(other).length === 2) mark = other;
  }
  const [whole = '', fraction = '', extra] = digits.split(mark);
  const isGrouped =
    /^(\d{1,3}(\D)(\d{3}\2)*|\d\d?(\D)(\d\d\4)+)\d{3}$/.test(whole) && (isPadded || !whole.startsWith('0'));
  return digits && extra === undefined && !/\D/.test(fraction) && (isGrouped || !/\D/.test(whole))
    ? `${whole.replace(/\D/g, '')}.${fraction}`
    : undefined;
}
