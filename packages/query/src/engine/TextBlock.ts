import type { Column } from '@colonnade/columns';
import type { ResolvedContext } from '@colonnade/formatters';
import { displayText } from '@colonnade/formatters/internal';
import { readValue } from '@colonnade/columns/internal';
import { unfoldedSearchText } from '../rules/searchRule';
import type { FoldedBytes, Needle } from './FoldedBytes';

/** One column's search text for a block of rows. */
export interface TextBlock {
  /** The folded entries, each followed by a line break, which no search word holds. */
  text: Uint8Array;
  lengths: Uint8Array | Uint32Array;
  longest: number;
  /** Each row's entry, when rows share entries. Otherwise there is an entry per row. */
  entries: Uint16Array | undefined;
}

// When this many rows have given mostly different values, looking for repeats is not worth its time.
const ROWS_TRIED = 768;

export function textBlock<Row>(
  column: Column<Row>,
  rows: readonly Row[],
  start: number,
  end: number,
  ctx: ResolvedContext,
  lines: FoldedBytes,
): TextBlock {
  const { type, format, labelAt } = column;
  const isText = type.searchText === displayText && typeof format !== 'function';
  const lengths = new Uint32Array(end - start);
  // A text is written sooner than it is looked up. With a currency or a label per row, one value can have several texts.
  let seen = isText || type.unit || labelAt ? undefined : new Map<unknown, number>();
  const entries = seen && new Uint16Array(end - start);
  let [count, longest] = [0, 0];

  for (let at = start; at < end; at++) {
    if (seen && at - start === ROWS_TRIED && count > ROWS_TRIED * 0.7) seen = undefined;
    const row = rows[at]!;
    const value = readValue(column, row);
    const known = seen?.get(value);
    if (entries) entries[at - start] = known ?? count;
    if (known !== undefined) continue;
    seen?.set(value, count);
    const length = lines.add(isText && typeof value === 'string' ? value : unfoldedSearchText(column, value, row, ctx));
    lengths[count++] = length;
    longest = Math.max(longest, length);
  }
  const used = lengths.subarray(0, count);
  return { text: lines.take(), lengths: longest <= 0xff ? new Uint8Array(used) : used, longest, entries };
}

/** Sets `hits` to 1 for each row whose text holds the needle. */
export function markHits({ text, lengths, longest, entries }: TextBlock, needle: Needle, hits: Uint8Array): void {
  let found = needle.bytes.length < longest ? needle.findIn(text, 0) : -1;
  if (found < 0) return;
  const entryHits = entries ? new Uint8Array(lengths.length) : hits;
  for (let entry = -1, next = 0; found >= 0; found = needle.findIn(text, next)) {
    while (next <= found) next += lengths[++entry]!;
    entryHits[entry] = 1;
  }
  if (entries) for (let at = 0; at < entries.length; at++) hits[at]! |= entryHits[entries[at]!]!;
}
