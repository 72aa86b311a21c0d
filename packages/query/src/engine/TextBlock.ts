import type { Column } from '@colonnade/columns';
import { readValue } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { displayText } from '@colonnade/formatters/internal';
import { unfoldedSearchText } from '../rules/searchRule';
import { FoldedBytes, type Lines } from './FoldedBytes';
import type { Needle } from './Needle';
import { rawValue } from './rawValue';

/** One column's search text for a block of rows. */
export interface TextBlock extends Lines {
  /** Each row's line, when rows share lines. Otherwise there is a line per row. */
  entries?: Uint8Array | Uint16Array;
}

// When this many rows have given mostly different values, looking for repeats is not worth its time.
const ROWS_TRIED = 768;
// So many are compared sooner than one is looked up.
const FEW_VALUES = 8;

/** Makes the text blocks of some rows. */
export class TextReader<Row> {
  private readonly rows: readonly Row[];
  private readonly ctx: ResolvedContext;
  private readonly folder = new FoldedBytes();
  private entries = new Uint16Array();

  constructor(rows: readonly Row[], ctx: ResolvedContext) {
    this.rows = rows;
    this.ctx = ctx;
  }

  read(column: Column<Row>, start: number, end: number): TextBlock {
    const { type, format, labelAt } = column;
    const { rows, folder } = this;
    folder.begin(end - start);
    // A text is written sooner than it is looked up. With a currency or a label per row, one value can have several texts.
    const isText = type.searchText === displayText && typeof format !== 'function';
    if (isText || type.unit || labelAt) {
      const textOf = (row: Row) => this.textOf(column, row);
      const read = isText ? column.get : textOf;
      for (let at = start; (at = folder.addPlain(rows, read, at, end)) < end; at++) folder.add(textOf(rows[at]!));
      return folder.finish();
    }
    if (this.entries.length < end - start) this.entries = new Uint16Array(end - start);
    this.readDistinct(column, start, end);
    const [lines, entries] = [folder.finish(), this.entries.subarray(0, end - start)];
    return { ...lines, entries: lines.count <= 0x100 ? new Uint8Array(entries) : entries.slice() };
  }

  private textOf(column: Column<Row>, row: Row): string {
    return unfoldedSearchText(column, readValue(column, row), row, this.ctx);
  }

  private readDistinct(column: Column<Row>, start: number, end: number): void {
    const { rows, entries } = this;
    const first: unknown[] = [];
    let seen: Map<unknown, number> | undefined = new Map();
    let count = 0;
    for (let at = start; at < end; at++) {
      if (at - start === ROWS_TRIED && count > ROWS_TRIED * 0.7) seen = undefined;
      const row = rows[at]!;
      const value = rawValue(column, row);
      let entry = 0;
      if (count > FEW_VALUES) entry = seen?.get(value) ?? count;
      else while (entry < count && first[entry] !== value) entry++;
      if (entry === count) {
        this.folder.add(this.textOf(column, row));
        if (count++ < FEW_VALUES) first.push(value);
        seen?.set(value, entry);
      }
      entries[at - start] = entry;
    }
  }
}

/** Sets `hits` to 1 for each row whose text holds the needle. Says whether there was any. */
export function markHits({ text, count, lengths, longest, entries }: TextBlock, needle: Needle, hits: Uint8Array) {
  const size = needle.bytes.length;
  let found = size <= longest ? needle.findIn(text, 0) : -1;
  if (found < 0) return false;
  const entryHits = entries ? new Uint8Array(count) : hits;
  let hasAny = false;
  for (let entry = -1, next = 0; found >= 0;) {
    if (lengths) while (next <= found) next += lengths[++entry]!;
    else next = longest * ((entry = Math.floor(found / longest)) + 1);
    // Otherwise it runs on into the next line, as would any later one in this line.
    if (found + size <= next) {
      entryHits[entry] = 1;
      hasAny = true;
    }
    found = needle.findIn(text, next);
  }
  if (entries && hasAny) for (let at = 0; at < entries.length; at++) hits[at]! |= entryHits[entries[at]!]!;
  return hasAny;
}
