import { readValue, sameData } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import type { RowsPlan, RowTest } from '../planRows';
import type { SearchTerm } from '../rules/searchRule';
import { diffRows } from './diffRows';
import type { Steps } from './steps';
import { BLOCK_ROWS, keepBoth, SearchIndex } from './SearchIndex';

export type Conditions<Row> = Pick<RowsPlan<Row>, 'filters' | 'tests' | 'terms'>;

/** Which rows match. */
export interface Matches {
  /** 1 or 0 for each row. */
  mask: Uint8Array;
  /** The matching rows' indexes, rising. */
  indexes: Uint32Array;
}

/** Finds the rows that pass a search and filters. It remembers its last answers, since the next query is most like them. */
export class Matcher<Row> {
  private index: SearchIndex<Row> | undefined;
  private last: { index: SearchIndex<Row>; terms: SearchTerm<Row>[]; mask: Uint8Array } | undefined;
  private searched: readonly SearchTerm<Row>[] = [];
  private filterMasks: { index: SearchIndex<Row>; planned: RowTest<Row>; mask: Uint8Array }[] = [];

  /**
   * After each block it yields the matches so far, which are the start of the whole answer. An auxiliary query
   * uses what is remembered, but does not push it out.
   */
  *match(
    rows: readonly Row[],
    plan: Conditions<Row>,
    ctx: ResolvedContext,
    isAuxiliary = false,
  ): Steps<Matches, { indexes: Uint32Array; count: number }> {
    const { terms } = plan;
    if (terms.length > 0) this.searched = terms;
    const filters = testsOf(plan);
    const index = yield* this.indexFor(rows, ctx);
    const last = this.last?.index === index && narrows(terms, this.last.terms) ? this.last : undefined;
    const isSameSearch = last && narrows(last.terms, terms);
    const searchMask = last ? last.mask.slice() : new Uint8Array(rows.length).fill(1);
    const masks = filters.map((planned) => {
      const known = this.filterMasks.find((each) => each.index === index && sameTest(each.planned, planned));
      return { index, planned, mask: known?.mask ?? new Uint8Array(rows.length), isKnown: !!known };
    });

    const mask = filters.length > 0 ? new Uint8Array(rows.length) : searchMask;
    const found = { indexes: new Uint32Array(), count: 0 };
    const words = terms.map((term) => index.placesOf(term));
    const hits = new Uint8Array(BLOCK_ROWS);
    for (const block of index.blocks) {
      const { start, end } = block;
      if (!isSameSearch) yield* index.narrow(block, words, searchMask.subarray(start, end), hits);
      const live = mask.subarray(start, end);
      if (mask !== searchMask) live.set(searchMask.subarray(start, end));
      for (const filter of masks) {
        if (!filter.isKnown) markMatches(rows, filter.planned, filter.mask, start, end);
        keepBoth(live, filter.mask.subarray(start, end));
      }
      // Room for every row would mostly go unused, and large buffers bring on collections of the whole heap.
      if (found.indexes.length < found.count + live.length)
        found.indexes = grown(found.indexes, live.length, rows.length);
      if (live.includes(1)) found.count = collect(mask, start, end, found.indexes, found.count);
      yield found;
    }

    const matches = { mask, indexes: found.indexes.slice(0, found.count) };
    if (isAuxiliary) return matches;
    this.last = { index, terms, mask: searchMask };
    const unused = this.filterMasks.filter(
      (old) => old.index === index && !masks.some((each) => each.mask === old.mask),
    );
    // A filter that was just taken off is often put back.
    this.filterMasks = [...masks, ...unused.slice(0, 1)];
    return matches;
  }

  /** Completes the index of the last search, for the next. It is work for when nothing else is to be done. */
  *prepare(): Steps<void> {
    if (this.index) yield* this.index.prepare(this.searched);
  }

  /** Whether the rows' text has been indexed for a search, which is then quicker than a look at the first rows. */
  hasRead(rows: readonly Row[], terms: readonly SearchTerm<Row>[]): boolean {
    const lastBlock = this.index?.rows === rows ? this.index.blocks.at(-1) : undefined;
    return terms.every(({ texts }) => texts.some(({ column }) => lastBlock?.texts.has(column)));
  }

  private *indexFor(rows: readonly Row[], ctx: ResolvedContext): Steps<SearchIndex<Row>> {
    const old = this.index;
    if (old?.ctx !== ctx) return (this.index = new SearchIndex(rows, ctx));
    return old.rows === rows ? old : (this.index = old.carriedTo(rows, yield* diffRows(old.rows, rows)));
  }
}

function markMatches<Row>(rows: readonly Row[], { passes }: RowTest<Row>, mask: Uint8Array, from: number, to: number) {
  for (let at = from; at < to; at++) if (passes(rows[at]!)) mask[at] = 1;
}

function grown(items: Uint32Array, more: number, most: number): Uint32Array<ArrayBuffer> {
  const larger = new Uint32Array(Math.min(most, 8 * (items.length + more)));
  larger.set(items);
  return larger;
}

function collect(mask: Uint8Array, from: number, to: number, into: Uint32Array, count: number): number {
  for (let at = from; at < to; at++) if (mask[at]) into[count++] = at;
  return count;
}

/** All of a plan's conditions but its search. */
export function testsOf<Row>({ filters, tests }: Conditions<Row>): RowTest<Row>[] {
  return [
    ...filters.map(({ column, filter, test }) => ({
      said: filter,
      columns: [column],
      passes: (row: Row) => test(readValue(column, row), row),
    })),
    ...tests,
  ];
}

export function sameTest<Row>(a: RowTest<Row>, b: RowTest<Row>): boolean {
  return sameData(a.said, b.said) && a.columns.every((column, at) => column === b.columns[at]);
}

/** Whether each row that passes `terms` must pass `earlier` too, as when a word was typed on or added. */
export function narrows<Row>(terms: readonly SearchTerm<Row>[], earlier: readonly SearchTerm<Row>[]): boolean {
  return earlier.every((wide) =>
    terms.some(
      ({ texts, spans }) =>
        texts.every((text) =>
          wide.texts.some(({ column, needle }) => column === text.column && text.needle.includes(needle)),
        ) && spans.every((span) => wide.spans.some((other) => other.column === span.column && other.id === span.id)),
    ),
  );
}
