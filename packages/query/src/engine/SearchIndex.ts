import type { Column } from '@colonnade/columns';
import type { ResolvedContext } from '@colonnade/formatters';
import { isBlankValue, rangeTest } from '@colonnade/columns/internal';
import type { SearchTerm } from '../rules/searchRule';
import type { KeptRun } from './diffRows';
import { digitsTest } from './digitsTest';
import { FoldedBytes, Needle } from './FoldedBytes';
import type { Steps } from './Job';
import { markHits, textBlock, type TextBlock } from './TextBlock';
import { wordTest, type WordTest } from './wordTest';

const BLOCK_ROWS = 4096;

/** A place where a search word may be. Its values are tested one by one, unless there is indexed text for `needle`. */
interface Place<Row> {
  column: Column<Row>;
  test: WordTest<Row>;
  /** A text that this does not find cannot pass. */
  doubt?: RegExp | undefined;
  needle?: Needle | undefined;
}

export interface Block {
  start: number;
  end: number;
  /** By column. A search reads the rows themselves until these have been made. */
  texts: WeakMap<object, TextBlock>;
}

/** The search text of a set of rows, in blocks, so that a changed row costs only its own block. */
export class SearchIndex<Row> {
  readonly rows: readonly Row[];
  readonly ctx: ResolvedContext;
  readonly blocks: Block[] = [];

  constructor(rows: readonly Row[], ctx: ResolvedContext, reused: readonly Block[] = []) {
    this.rows = rows;
    this.ctx = ctx;
    let next = 0;
    const fillUpTo = (end: number) => {
      for (; next < end; next = this.blocks.at(-1)!.end) {
        this.blocks.push({ start: next, end: Math.min(end, next + BLOCK_ROWS), texts: new WeakMap() });
      }
    };
    for (const block of reused) {
      fillUpTo(block.start);
      this.blocks.push(block);
      next = block.end;
    }
    fillUpTo(rows.length);
  }

  /** The index for a new array. It keeps each block whose rows are untouched, but for scraps, which are joined. */
  carriedTo(rows: readonly Row[], kept: readonly KeptRun[]): SearchIndex<Row> {
    let at = 0;
    const reused = this.blocks.flatMap(({ start, end, texts }) => {
      while (kept[at] && kept[at]!.before + kept[at]!.length < end) at++;
      const run = kept[at];
      if (!run || run.before > start || end - start < BLOCK_ROWS / 4) return [];
      return { start: start + run.after - run.before, end: end + run.after - run.before, texts };
    });
    return new SearchIndex(rows, this.ctx, reused);
  }

  placesOf({ texts, spans }: SearchTerm<Row>): Place<Row>[] {
    const { ctx } = this;
    return [
      ...texts.map(({ column, needle }) => ({
        column,
        ...wordTest(column, needle, ctx),
        // Arithmetic finds digits far sooner than every number could be written out.
        needle: digitsTest(column, needle, ctx) ? undefined : new Needle(needle),
      })),
      ...spans.map(({ column, range }) => ({ column, test: rangeTest(column.type, range, ctx) })),
    ];
  }

  /** Sets `live`, which has a place for each row of the block, to 0 for the rows that lack any word. */
  *narrow(block: Block, words: readonly Place<Row>[][], live: Uint8Array): Steps<void> {
    for (const places of words) {
      if (!live.includes(1)) return;
      const hits = new Uint8Array(live.length);
      for (const place of places) {
        const text = block.texts.get(place.column);
        if (text && place.needle) markHits(text, place.needle, hits);
        else {
          markPassing(this.rows, block.start, place, live, hits);
          yield;
        }
      }
      keepBoth(live, hits);
    }
  }

  /** Indexes the text of the columns that some words were looked for in, so that the next search need not read the rows. */
  *prepare(terms: readonly SearchTerm<Row>[]): Steps<void> {
    const places = terms.flatMap((term) => this.placesOf(term));
    const columns = new Set(places.flatMap(({ column, needle }) => (needle ? column : [])));
    const writer = new FoldedBytes();
    for (const { start, end, texts } of this.blocks) {
      for (const column of columns) {
        if (texts.has(column)) continue;
        texts.set(column, textBlock(column, this.rows, start, end, this.ctx, writer));
        yield;
      }
    }
  }
}

/** Sets `hits` to 1 for each live row that passes. Both have a place for each row from `start`. */
function markPassing<Row>(
  rows: readonly Row[],
  start: number,
  { column, test, doubt }: Place<Row>,
  live: Uint8Array,
  hits: Uint8Array,
): void {
  for (let at = 0; at < live.length; at++) {
    if (hits[at] || !live[at]) continue;
    const row = rows[start + at]!;
    let value: unknown;
    // As `readValue`, but nearly every value is judged before it matters whether it is blank.
    try {
      value = column.get(row);
    } catch {
      continue;
    }
    if (typeof value === 'string' && doubt && !doubt.test(value)) continue;
    if (!isBlankValue(value) && test(value, row)) hits[at] = 1;
  }
}

export function keepBoth(live: Uint8Array, other: Uint8Array): void {
  for (let at = 0; at < live.length; at++) live[at]! &= other[at]!;
}
