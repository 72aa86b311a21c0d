import type { Column } from '@colonnade/columns';
import { isBlankValue } from '@colonnade/columns/internal';
import type { Extent } from './digitsTest';
import { rawValue } from './rawValue';

/** Sets `hits` to 1 for each live row that passes, and says whether any did. Both have a place for each row from `start`. */
export function markPassing<Row>(
  rows: readonly Row[],
  start: number,
  { column, test, byDigits }: { column: Column<Row> } & WordTest<Row>,
  live: Uint8Array,
  hits: Uint8Array,
): boolean {
  let hasAny = false;
  for (let at = 0; at < live.length; at++) {
    if (hits[at] || !live[at]) continue;
    const row = rows[start + at]!;
    const value = rawValue(column, row);
    if ((byDigits && typeof value === 'number' ? byDigits(value) : undefined) ?? test(value, row)) {
      hits[at] = 1;
      hasAny = true;
    }
  }
  return hasAny;
}

/** Whether a value holds a search word. `byDigits` is asked first of a number, and gives `undefined` if it cannot tell. */
export interface WordTest<Row> {
  test: (value: unknown, row: Row) => boolean;
  byDigits?: ((value: number) => boolean | undefined) | undefined;
}

export function extentOf<Row>(column: Column<Row>, rows: readonly Row[], start: number, end: number): Extent {
  let size = 0;
  let isWhole = true;
  for (let at = start; at < end; at++) {
    const value = rawValue(column, rows[at]!);
    if (typeof value !== 'number') {
      if (!isBlankValue(value)) return { size: Infinity, isWhole: false };
    } else {
      if (Math.abs(value) > size) size = Math.abs(value);
      isWhole &&= Number.isInteger(value);
    }
  }
  return { size, isWhole };
}
