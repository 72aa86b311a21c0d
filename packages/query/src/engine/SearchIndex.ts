import type { Column } from '@colonnade/columns';
import type { ResolvedContext } from '@colonnade/formatters';
import { rangeTest, readValue } from '@colonnade/columns/internal';
import type { SearchTerm } from '../rules/searchRule';
import type { KeptRun } from './diffRows';
import type { Steps } from './Job';
import { markHits, textBlock, type TextBlock } from './TextBlock';
import { digitsTest, wordTest, type WordTest } from './wordTest';

const BLOCK_ROWS = 4096;

/** A search word, with a test for each place where it may be. */
interface TestedTerm<Row> {
  texts: { column: Column<Row>; needle: string; test: WordTest<Row> }[];
  spans: { column: Column<Row>; test: WordTest<Row> }[];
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

  tested(terms: readonly SearchTerm<Row>[]): TestedTerm<Row>[] {
    const { ctx } = this;
    return terms.map(({ texts, spans }) => ({
      texts: texts.map(({ column, needle }) => ({ column, needle, test: wordTest(column, needle, ctx) })),
      spans: spans.map(({ column, range }) => ({ column, test: rangeTest(column.type, range, ctx) })),
    }));
  }

  /** Sets `live`, which has a place for each row of the block, to 0 for the rows that fail any term. */
  *narrow(block: Block, terms: readonly TestedTerm<Row>[], live: Uint8Array): Steps<void> {
    for (const { texts, spans } of terms) {
      if (!live.includes(1)) return;
      const hits = new Uint8Array(live.length);
      for (const { column, needle, test } of texts) {
        const text = block.texts.get(column);
        if (text) markHits(text, needle, hits);
        else yield markPassing(this.rows, block.start, column, test, live, hits);
      }
      for (const { column, test } of spans) markPassing(this.rows, block.start, column, test, live, hits);
      keepBoth(live, hits);
    }
  }

  /** Makes the text of the columns that some terms looked in, so that the next search need not read the rows. */
  *prepare(terms: readonly SearchTerm<Row>[]): Steps<void> {
    const { rows, ctx } = this;
    // Arithmetic finds digits nearly as fast as an index would, and takes no memory.
    const texts = terms.flatMap((term) => term.texts).filter(({ column, needle }) => !digitsTest(column, needle, ctx));
    const columns = new Set(texts.map(({ column }) => column));
    for (const block of this.blocks) {
      for (const column of columns) {
        if (block.texts.has(column)) continue;
        block.texts.set(column, textBlock(column, rows.slice(block.start, block.end), ctx));
        yield;
      }
    }
  }
}

/** Sets `hits` to 1 for each live row that passes. Both have a place for each row from `start`. */
function markPassing<Row>(
  rows: readonly Row[],
  start: number,
  column: Column<Row>,
  test: WordTest<Row>,
  live: Uint8Array,
  hits: Uint8Array,
): undefined {
  for (let at = 0; at < live.length; at++) {
    if (hits[at] || !live[at]) continue;
    const row = rows[start + at]!;
    const value = readValue(column, row);
    if (value !== null && test(value, row)) hits[at] = 1;
  }
}

export function keepBoth(live: Uint8Array, other: Uint8Array): void {
  for (let at = 0; at < live.length; at++) live[at]! &= other[at]!;
}
