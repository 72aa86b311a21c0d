import type { Column, ValueType } from '@colonnade/columns';
import { compareKeys, readValue, unitOf, type Key } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { displayText } from '@colonnade/formatters/internal';

/** What a value is sorted by. One that does not fit its type goes by its text; a blank has no key. */
export function sortKey(type: ValueType, value: unknown, ctx: ResolvedContext): Key | null {
  if (value === null) return null;
  return (type.sortKey ? type.sortKey(value, ctx) : type.key(value, ctx)) ?? displayText(value);
}

/** What a row is sorted by. The row may hold a reference's label, or the currency that gives minor units their size. */
export function rowSortKey<Row>(column: Column<Row>, row: Row, ctx: ResolvedContext): Key | null {
  const { type } = column;
  const value = readValue(column, row);
  if (value !== null && type.reference) return type.format(value, ctx, unitOf(column, row));
  return sortKey(type, value !== null && type.compared ? type.compared(value, unitOf(column, row)) : value, ctx);
}

/** Blanks come last in both directions. */
export function compareSortKeys(a: Key | null, b: Key | null, desc: boolean | undefined, locale: string): number {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  return desc ? compareKeys(b, a, locale) : compareKeys(a, b, locale);
}
