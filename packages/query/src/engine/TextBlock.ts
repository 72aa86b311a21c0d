import type { Column } from '@colonnade/columns';
import type { ResolvedContext } from '@colonnade/formatters';
import { fold } from '@colonnade/formatters/internal';
import { readValue } from '@colonnade/columns/internal';
import { unfoldedSearchText } from '../rules/searchRule';

/** One column's search text for a block of rows: a single string, which `indexOf` scans faster than any loop. */
export interface TextBlock {
  /** The folded entries, each followed by a line break, which no search word holds. */
  text: string;
  lengths: Uint8Array | Uint32Array;
  /** Each row's entry, when rows share entries. Otherwise there is an entry per row. */
  entries: Uint16Array | undefined;
}

// When this many rows have given mostly different values, looking for repeats is not worth its time.
const ROWS_TRIED = 768;

export function textBlock<Row>(column: Column<Row>, rows: readonly Row[], ctx: ResolvedContext): TextBlock {
  const texts: string[] = [];
  const entries = new Uint16Array(rows.length);
  // With a currency or a label per row, one value can have several texts.
  let seen = column.type.unit || column.labelAt ? undefined : new Map<unknown, number>();

  for (let at = 0; at < rows.length; at++) {
    if (at === ROWS_TRIED && texts.length > ROWS_TRIED * 0.7) {
      seen = undefined;
      const perRow = Array.from(entries.subarray(0, at), (entry) => texts[entry]!);
      texts.splice(0, texts.length, ...perRow);
    }
    const row = rows[at]!;
    const value = readValue(column, row);
    let entry = seen?.get(value);
    if (entry === undefined) {
      entry = texts.push(unfoldedSearchText(column, value, row, ctx)) - 1;
      seen?.set(value, entry);
    }
    entries[at] = entry;
  }
  return { ...foldAll(texts), entries: seen && entries };
}

function foldAll(texts: string[]): Pick<TextBlock, 'text' | 'lengths'> {
  // Plain letters keep their length when folded, so only the other texts need folding one by one.
  const NOT_PLAIN = /[^\0-\x7f]/; // oxlint-disable-line no-control-regex
  // Where the first few hold such a text, joining them all only to find that out would be wasted.
  let text = texts.slice(0, 16).some((each) => NOT_PLAIN.test(each)) ? undefined : texts.join('\n');
  if (text === undefined || NOT_PLAIN.test(text)) {
    texts = texts.map((each) => (NOT_PLAIN.test(each) ? fold(each) : each));
    text = texts.join('\n');
  }
  const lengths = texts.some((each) => each.length > 0xff)
    ? new Uint32Array(texts.length)
    : new Uint8Array(texts.length);
  for (let entry = 0; entry < texts.length; entry++) lengths[entry] = texts[entry]!.length;
  return { text: text.toLowerCase(), lengths };
}

/** Sets `hits` to 1 for each row whose text holds the needle. */
export function markHits({ text, lengths, entries }: TextBlock, needle: string, hits: Uint8Array): void {
  let found = text.indexOf(needle);
  if (found < 0) return;
  const entryHits = entries ? new Uint8Array(lengths.length) : hits;
  for (let entry = -1, next = 0; found >= 0; found = text.indexOf(needle, next)) {
    while (next <= found) next += lengths[++entry]! + 1;
    entryHits[entry] = 1;
  }
  if (entries) for (let at = 0; at < entries.length; at++) hits[at]! |= entryHits[entries[at]!]!;
}
