import { normalizeTyped } from '../text/normalizeTyped';
import { numberSymbols } from './numberSyntax';

/** A search word in the form of a formatter's `digits`, or `undefined` if it is not (part of) a number. */
export function numberNeedle(word: string, locale: string): string | undefined {
  // Most words are ASCII letters, and need not wait for the locale's marks to be learnt.
  if (/[a-z]/i.test(word)) return undefined;
  const { decimal, group } = numberSymbols({}, locale);
  const typed = normalizeTyped(word).replace(/[\p{Sc}%()' ]|^\+/gu, '');
  const separator = typed.includes(decimal) ? (decimal === '.' ? ',' : '.') : group;
  const needle = typed.replaceAll(separator, '').replace(',', '.');
  return /^-?(\d+(\.\d*)?|\.\d+)$/.test(needle) ? needle : undefined;
}
