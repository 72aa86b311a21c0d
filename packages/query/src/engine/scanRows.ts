import type { Column } from '@colonnade/columns';
import { readValue } from '@colonnade/columns/internal';
import type { Extent } from './digitsTest';
import { BATCH } from './steps';
import type { WordTest } from './wordTest';

/** Sets `hits` to 1 for each live row that passes. Both have a place for each row from `start`. */
export function markPassing<Row>(
  rows: readonly Row[],
  start: number,
  { column, test }: { column: Column<Row>; test: WordTest<Row> },
  live: Uint8Array,
  hits: Uint8Array,
): void {
  const places: number[] = [];
  const values: unknown[] = [];
  for (let at = 0; at < live.length;) {
    let count = 0;
    for (; at < live.length && count < BATCH; at++) {
      if (hits[at] || !live[at]) continue;
      // As `readValue`, but nearly every value is judged before it matters whether it is blank.
      try {
        const value = column.get(rows[start + at]!);
        // Asking for its type is also what has the processor fetch a text.
        if (typeof value === 'string' && !value) continue;
        values[count] = value;
        places[count++] = at;
      } catch {
        continue;
      }
    }
    for (let each = 0; each < count; each++)
      if (test(values[each], rows[start + places[each]!]!)) hits[places[each]!] = 1;
  }
}

export function extentOf<Row>(column: Column<Row>, rows: readonly Row[], start: number, end: number): Extent {
  let [size, isWhole] = [0, true];
  for (let at = start; at < end; at++) {
    const value = readValue(column, rows[at]!) ?? 0;
    size = Math.max(size, typeof value === 'number' ? Math.abs(value) : Infinity);
    isWhole &&= Number.isInteger(value);
  }
  return { size, isWhole };
}
