import type { Column } from '@colonnade/columns';
import type { ResolvedContext } from '@colonnade/formatters';
import { rangeTest, readValue } from '@colonnade/columns/internal';
import type { SearchTerm } from '../rules/searchRule';
import type { KeptRun } from './diffRows';
import type { Steps } from './Job';
import { markHits, textBlock, type TextBlock } from './TextBlock';

const BLOCK_ROWS = 4096;

export interface Block {
  start: number;
  end: number;
  /** By column, read when a search first needs them. */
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

  /** Sets `live`, which has a place for each row of the block, to 0 for the rows that fail any term. */
  *narrow(block: Block, terms: readonly SearchTerm<Row>[], live: Uint8Array): Steps<void> {
    for (const { texts, spans } of terms) {
      if (!live.includes(1)) return;
      const hits = new Uint8Array(live.length);
      for (const { column, needle } of texts) {
        if (!block.texts.has(column)) {
          block.texts.set(column, textBlock(column, this.rows.slice(block.start, block.end), this.ctx));
          yield;
        }
        markHits(block.texts.get(column)!, needle, hits);
      }
      for (const { column, range } of spans)
        this.markSpan(column, rangeTest(column.type, range, this.ctx), block, hits);
      keepBoth(live, hits);
    }
  }

  private markSpan(column: Column<Row>, isIn: (value: unknown) => boolean, block: Block, hits: Uint8Array): void {
    for (let at = 0; at < hits.length; at++) {
      const value = readValue(column, this.rows[block.start + at]!);
      if (value !== null && isIn(value)) hits[at] = 1;
    }
  }
}

export function keepBoth(live: Uint8Array, other: Uint8Array): void {
  for (let at = 0; at < live.length; at++) live[at]! &= other[at]!;
}
