import type { ValueType } from '@colonnade/columns';
import { compareKeys, type Key } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { displayText } from '@colonnade/formatters/internal';

/** What a value is sorted by. One that does not fit its type goes by its text; a blank has no key. */
export function sortKey(type: ValueType, value: unknown, ctx: ResolvedContext): Key | null {
  if (value === null) return null;
  return (type.sortKey ? type.sortKey(value, ctx) : type.key(value, ctx)) ?? displayText(value);
}

/** Blanks come last in both directions. */
export function compareSortKeys(a: Key | null, b: Key | null, desc: boolean | undefined, locale: string): number {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  return desc ? compareKeys(b, a, locale) : compareKeys(a, b, locale);
}
