import type { Column } from '@colonnade/columns';
import type { ResolvedContext } from '@colonnade/formatters';
import { fold, memoize } from '@colonnade/formatters/internal';
import { isBlankValue, rangeTest } from '@colonnade/columns/internal';
import { unfoldedSearchText, type SearchTerm } from '../rules/searchRule';
import type { KeptRun } from './diffRows';
import { digitsTest, type Extent } from './digitsTest';
import type { Steps } from './steps';
import { Needle } from './Needle';
import { extentOf, markPassing, type WordTest } from './scanRows';
import { markHits, TextReader, type TextBlock } from './TextBlock';

export const BLOCK_ROWS = 4096;

/** A place where a search word may be. Its values are tested one by one, unless it has a `needle` to find in indexed text. */
interface Place<Row> extends WordTest<Row> {
  column: Column<Row>;
  mayPass?: ((extent: Extent) => boolean) | undefined;
  needle?: Needle | undefined;
}

export interface Block {
  start: number;
  end: number;
  /** By column. A text is made by the first search that needs it, and an extent by `prepare`. */
  texts: WeakMap<object, TextBlock>;
  extents: WeakMap<object, Extent>;
}

/** The search text of a set of rows, in blocks, so that a changed row costs only its own block. */
export class SearchIndex<Row> {
  readonly rows: readonly Row[];
  readonly ctx: ResolvedContext;
  readonly blocks: Block[] = [];
  private readonly reader: TextReader<Row>;

  constructor(rows: readonly Row[], ctx: ResolvedContext, reused: readonly Block[] = []) {
    this.rows = rows;
    this.ctx = ctx;
    this.reader = new TextReader(rows, ctx);
    let next = 0;
    const fillUpTo = (end: number) => {
      for (; next < end; next = this.blocks.at(-1)!.end) {
        this.blocks.push({
          start: next,
          end: Math.min(end, next + BLOCK_ROWS),
          texts: new WeakMap(),
          extents: new WeakMap(),
        });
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
    const reused = this.blocks.flatMap((block) => {
      const { start, end } = block;
      while (kept[at] && kept[at]!.before + kept[at]!.length < end) at++;
      const run = kept[at];
      if (!run || run.before > start || end - start < BLOCK_ROWS / 4) return [];
      return { ...block, start: start + run.after - run.before, end: end + run.after - run.before };
    });
    return new SearchIndex(rows, this.ctx, reused);
  }

  placesOf({ texts, spans }: SearchTerm<Row>): Place<Row>[] {
    const { ctx } = this;
    const needleOf = memoize((word: string) => new Needle(word));
    return [
      ...texts.map(({ column, needle }) => {
        // Arithmetic finds digits far sooner than every number could be written out.
        const digits = digitsTest(column, needle, ctx);
        const test = (value: unknown, row: Row) =>
          !isBlankValue(value) && fold(unfoldedSearchText(column, value, row, ctx)).includes(needle);
        return {
          column,
          test,
          byDigits: digits?.test,
          mayPass: digits?.mayPass,
          needle: digits ? undefined : needleOf(needle),
        };
      }),
      ...spans.map(({ column, range }) => {
        const isInRange = rangeTest(column.type, range, ctx);
        return { column, test: (value: unknown) => !isBlankValue(value) && isInRange(value) };
      }),
    ];
  }

  /** Sets `live`, which has a place for each row of the block, to 0 for the rows that lack any word. `hits` is room to work in. */
  *narrow(block: Block, words: readonly Place<Row>[][], live: Uint8Array, hits: Uint8Array): Steps<void> {
    for (const places of words) {
      if (!live.includes(1)) return;
      hits.fill(0);
      let hasAny = false;
      for (const place of places) {
        const { column, needle, mayPass } = place;
        const extent = block.extents.get(column);
        if (needle) {
          const text = block.texts.get(column) ?? (yield* this.indexText(block, column));
          if (markHits(text, needle, hits)) hasAny = true;
        } else if (!extent || !mayPass || mayPass(extent)) {
          if (markPassing(this.rows, block.start, place, live, hits)) hasAny = true;
          yield;
        }
      }
      if (hasAny) keepBoth(live, hits);
      else live.fill(0);
    }
  }

  /** Does ahead what the next search may need: it measures the numbers, and indexes what text these words have left. */
  *prepare(terms: readonly SearchTerm<Row>[]): Steps<void> {
    const places = terms.flatMap((term) => this.placesOf(term));
    const columns = new Set(places.flatMap(({ column, needle }) => (needle ? column : [])));
    const numbers = terms[0]?.searched.filter((column) => digitsTest(column, '0', this.ctx)) ?? [];
    for (const block of this.blocks) {
      const { start, end, texts, extents } = block;
      for (const column of numbers) {
        if (extents.has(column)) continue;
        extents.set(column, extentOf(column, this.rows, start, end));
        yield;
      }
      for (const column of columns) if (!texts.has(column)) yield* this.indexText(block, column);
    }
  }

  private *indexText({ start, end, texts }: Block, column: Column<Row>): Steps<TextBlock> {
    const text = this.reader.read(column, start, end);
    texts.set(column, text);
    yield;
    return text;
  }
}

export function keepBoth(live: Uint8Array, other: Uint8Array): void {
  for (let at = 0; at < live.length; at++) live[at]! &= other[at]!;
}
