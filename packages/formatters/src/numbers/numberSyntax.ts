import { memoizeByJson } from '../memoizeByJson';
import { anyOf } from '../text/anyOf';
import { displayText } from '../text/displayText';
import { normalizeTyped } from '../text/normalizeTyped';
import { numberFormatter, type NumberSpec } from './numberFormatter';

// One of each plural form, since currency and unit names inflect.
const SAMPLES = [0, 1, 2, 3, 5, 11, 100, 1e6, 1.5, -1];

/** The marks within a number that is written with these options, normalized. */
export const numberSymbols = /* @__PURE__ */ memoizeByJson((options: Intl.NumberFormatOptions, locale: string) => {
  const parts = new Intl.NumberFormat(locale, { ...options, minimumFractionDigits: 1 }).formatToParts(1234567.5);
  const symbol = (type: string) => normalizeTyped(parts.find((part) => part.type === type)?.value ?? '');
  return { decimal: symbol('decimal'), group: symbol('group'), exponent: symbol('exponentSeparator') };
});

/** How a kind of number is spelt in a locale, learnt from what Intl writes. All text is normalized. */
export const numberSyntax = /* @__PURE__ */ memoizeByJson((spec: NumberSpec, locale: string) => {
  const formatter = numberFormatter(spec, locale);
  const { options } = formatter;
  const { style, currency, numberingSystem, unit } = options;
  const plain = { style, currency, numberingSystem, unit };

  /** What may stand beside the digits, with the power of ten it stands for (3 for the K of 1.2K). */
  const words = new Map<string, number>();
  const learn = (from: Intl.NumberFormatOptions, values: number[]) => {
    const intl = new Intl.NumberFormat(locale, from);
    for (const value of values) {
      const parts = intl.formatToParts(value);
      const whole = normalizeTyped(parts.map((part) => (part.type === 'integer' ? part.value : '')).join(''));
      for (const { type, value: word } of parts) {
        if (type === 'compact') words.set(normalizeTyped(word), String(value).length - whole.length);
        else if (/currency|unit|literal|percent/.test(type) && !/[()]/.test(word)) words.set(normalizeTyped(word), 0);
      }
    }
  };
  if (options.notation === 'compact') {
    for (let power = 3; power < 15; power++)
      learn(
        options,
        [1, 1.2, 2, 5].map((lead) => lead * 10 ** power),
      );
  }
  learn({ ...options, notation: 'standard' }, SAMPLES);
  if (style === 'percent') words.set('%', 0);
  else if (!currency) for (const sign of '$€£¥₹') words.set(sign, 0);
  // A code taken from a row may not even be text.
  if (spec.currency) words.set(normalizeTyped(displayText(spec.currency)), 0);
  if (currency) {
    if (currency === 'USD') words.set('us$', 0);
    for (const currencyDisplay of ['symbol', 'narrowSymbol', 'code', 'name'] as const) {
      learn({ style: 'currency', currency, currencyDisplay }, SAMPLES);
    }
  }

  const word = anyOf(words.keys());
  const around = `((?:${word}|[-+() ]){0,9}?)`;
  return {
    formatter,
    ...numberSymbols(plain, locale),
    exponent: numberSymbols({ ...plain, notation: 'scientific' }, locale).exponent,
    words,
    word: new RegExp(word, 'g'),
    /** Captures what stands before, the digits with their separators, the exponent and what stands after. */
    shape: new RegExp(`^${around}([.,]?\\d(?:[\\d.,' ]*\\d)?[.,]??)(?:e([+-]?\\d{1,3}))?${around}$`),
  };
});
