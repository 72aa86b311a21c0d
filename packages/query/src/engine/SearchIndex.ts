import type { Column } from '@colonnade/columns';
import type { ResolvedContext } from '@colonnade/formatters';
import { fold } from '@colonnade/formatters/internal';
import { rangeTest, readValue } from '@colonnade/columns/internal';
import { unfoldedSearchText, type SearchTerm } from '../rules/searchRule';
import type { KeptRun } from './diffRows';
import { digitsTest } from './digitsTest';
import { FoldedBytes, Needle } from './FoldedBytes';
import type { Steps } from './Job';
import { markHits, textBlock, type TextBlock } from './TextBlock';

const BLOCK_ROWS = 4096;

type Test<Row> = (value: unknown, row: Row) => boolean;

/** The places where a search word may be: in a column's indexed text, or in values that are tested one by one. */
interface Places<Row> {
  texts: { column: Column<Row>; needle: Needle }[];
  values: { column: Column<Row>; test: Test<Row> }[];
}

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
  private readonly writer = new FoldedBytes();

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

  placesOf({ texts, spans }: SearchTerm<Row>): Places<Row> {
    const { ctx } = this;
    const places: Places<Row> = { texts: [], values: [] };
    for (const { column, needle } of texts) {
      // Arithmetic finds digits far sooner than every number could be written out.
      const byDigits = digitsTest(column, needle, ctx);
      const byText: Test<Row> = (value, row) => fold(unfoldedSearchText(column, value, row, ctx)).includes(needle);
      if (!byDigits) places.texts.push({ column, needle: new Needle(needle) });
      else
        places.values.push({
          column,
          test: (value, row) => (typeof value === 'number' ? byDigits(value) : undefined) ?? byText(value, row),
        });
    }
    for (const { column, range } of spans) places.values.push({ column, test: rangeTest(column.type, range, ctx) });
    return places;
  }

  /** Sets `live`, which has a place for each row of the block, to 0 for the rows that lack any word. */
  *narrow(block: Block, words: readonly Places<Row>[], live: Uint8Array): Steps<void> {
    const { rows, ctx } = this;
    for (const { texts, values } of words) {
      if (!live.includes(1)) return;
      const hits = new Uint8Array(live.length);
      for (const { column, needle } of texts) {
        if (!block.texts.has(column)) {
          block.texts.set(column, textBlock(column, rows, block.start, block.end, ctx, this.writer));
          yield;
        }
        markHits(block.texts.get(column)!, needle, hits);
      }
      for (const place of values) {
        markPassing(rows, block.start, place, live, hits);
        yield;
      }
      keepBoth(live, hits);
    }
  }
}

/** Sets `hits` to 1 for each live row that passes. Both have a place for each row from `start`. */
function markPassing<Row>(
  rows: readonly Row[],
  start: number,
  { column, test }: Places<Row>['values'][number],
  live: Uint8Array,
  hits: Uint8Array,
): void {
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
