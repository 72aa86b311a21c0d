import type { Column } from '@colonnade/columns';
import { readValue } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { displayText } from '@colonnade/formatters/internal';
import { unfoldedSearchText } from '../rules/searchRule';
import { FoldedBytes, type Lines } from './FoldedBytes';
import type { Needle } from './Needle';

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
  private readonly texts: string[] = [];
  private entries = new Uint16Array();

  constructor(rows: readonly Row[], ctx: ResolvedContext) {
    this.rows = rows;
    this.ctx = ctx;
  }

  read(column: Column<Row>, start: number, end: number): TextBlock {
    const { type, format, labelAt } = column;
    // A text is written sooner than it is looked up. With a currency or a label per row, one value can have several texts.
    const isText = type.searchText === displayText && typeof format !== 'function';
    if (isText || type.unit || labelAt) {
      this.readEach(column, start, end, isText);
      return this.folder.linesOf(this.texts, end - start);
    }
    if (this.entries.length < end - start) this.entries = new Uint16Array(end - start);
    const count = this.readDistinct(column, start, end);
    const entries = this.entries.subarray(0, end - start);
    return {
      ...this.folder.linesOf(this.texts, count),
      entries: count <= 0x100 ? new Uint8Array(entries) : entries.slice(),
    };
  }

  private readEach(column: Column<Row>, start: number, end: number, isText: boolean): void {
    const { rows, texts } = this;
    for (let at = start; at < end; at++) {
      const row = rows[at]!;
      const value = isText ? rawValue(column, row) : undefined;
      texts[at - start] =
        typeof value === 'string' ? value : unfoldedSearchText(column, readValue(column, row), row, this.ctx);
    }
  }

  /** Gives the number of lines. */
  private readDistinct(column: Column<Row>, start: number, end: number): number {
    const { rows, texts, entries } = this;
    const first: unknown[] = [];
    let seen: Map<unknown, number> | undefined = new Map();
    let count = 0;
    for (let at = start; at < end; at++) {
      if (at - start === ROWS_TRIED && count > ROWS_TRIED * 0.7) seen = undefined;
      const row = rows[at]!;
      const value = rawValue(column, row);
      let entry = count <= FEW_VALUES ? first.indexOf(value) : (seen?.get(value) ?? -1);
      if (entry < 0) {
        entry = count++;
        texts[entry] = unfoldedSearchText(column, readValue(column, row), row, this.ctx);
        if (entry < FEW_VALUES) first.push(value);
        seen?.set(value, entry);
      }
      entries[at - start] = entry;
    }
    return count;
  }
}

/** Sets `hits` to 1 for each row whose text holds the needle. */
export function markHits({ text, lengths, longest, entries }: TextBlock, needle: Needle, hits: Uint8Array): void {
  let found = needle.bytes.length < longest ? needle.findIn(text, 0) : -1;
  if (found < 0) return;
  const entryHits = entries ? new Uint8Array(lengths?.length ?? text.length / longest) : hits;
  for (let entry = -1, next = 0; found >= 0; found = needle.findIn(text, next)) {
    if (lengths) while (next <= found) next += lengths[++entry]!;
    else next = longest * ((entry = Math.floor(found / longest)) + 1);
    entryHits[entry] = 1;
  }
  if (entries) for (let at = 0; at < entries.length; at++) hits[at]! |= entryHits[entries[at]!]!;
}

/** As `readValue`, but a blank is left as it is. */
function rawValue<Row>(column: Column<Row>, row: Row): unknown {
  try {
    return column.get(row);
  } catch {
    return null;
  }
}
