import { normalizeTyped } from '../text/normalizeTyped';
import { numberSyntax } from './numberSyntax';

/** A search word in the form of a formatter's `digits`, or `undefined` if it is not (part of) a number. */
export function numberNeedle(word: string, locale: string): string | undefined {
  const { decimal, group } = numberSyntax({ style: 'decimal' }, locale);
  const typed = normalizeTyped(word).replace(/[\p{Sc}%()' ]|^\+/gu, '');
  const separator = typed.includes(decimal) ? (decimal === '.' ? ',' : '.') : group;
  const needle = typed.replaceAll(separator, '').replace(',', '.');
  return /^-?(\d+(\.\d*)?|\.\d+)$/.test(needle) ? needle : undefined;
}
