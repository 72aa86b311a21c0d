import type { Column } from '@colonnade/columns';
import {
  formatValue,
  isDated,
  isShown,
  isUsedIn,
  operandSpan,
  rangeTest,
  readValue,
  unitOf,
  type KeyRange,
} from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { fold, readDay } from '@colonnade/formatters/internal';

/** One word of a search, and each place where finding something satisfies it. */
export interface SearchTerm<Row> {
  /** With those in which this word cannot be, but the next may. */
  searched: readonly Column<Row>[];
  texts: { column: Column<Row>; needle: string }[];
  /** The values that the word, with its neighbours, reads as: a day, a time or a size. `id` is equal for equal ranges. */
  spans: { column: Column<Row>; id: string; range: KeyRange }[];
}

// "viernes, 1 de marzo de 2024"
const MOST_WORDS_IN_A_DATE = 6;

export const searchWords = (search: string | undefined): string[] => search?.match(/\S+/g) ?? [];

/** `searchIn` can bring in a hidden column, but never one that is kept out of searches or out of the table. */
export function searchedColumns<Row>(columns: readonly Column<Row>[], searchIn?: readonly string[]): Column<Row>[] {
  return columns.filter(
    (column) =>
      isUsedIn(column, 'search') &&
      (searchIn ? isUsedIn(column, 'table') && searchIn.includes(column.id) : isShown(column)),
  );
}

export function searchTerms<Row>(
  columns: readonly Column<Row>[],
  search: string | undefined,
  ctx: ResolvedContext,
  searchIn?: readonly string[],
): SearchTerm<Row>[] {
  const words = searchWords(search);
  const searched = searchedColumns(columns, searchIn);
  const terms = words.map((word): SearchTerm<Row> => {
    const texts = searched.flatMap((column) => {
      const needle = needleFor(column, word, ctx);
      return needle ? [{ column, needle }] : [];
    });
    return { searched, texts, spans: [] };
  });

  // Any run of words that reads as a value satisfies all of them, so "acme 1 March 2024" works.
  const read = searched.filter(({ type }) => isDated(type) || !!type.searchSpans);
  for (let start = 0; start < words.length; start++) {
    for (let end = start + 1; end <= Math.min(words.length, start + MOST_WORDS_IN_A_DATE); end++) {
      const text = words.slice(start, end).join(' ');
      if (!/\p{Nd}/u.test(text)) continue;
      for (const column of read) {
        const spans = rangesIn(column, text, ctx).map((range) => ({ column, id: JSON.stringify(range), range }));
        for (const term of terms.slice(start, end)) term.spans.push(...spans);
      }
    }
  }
  return terms;
}

function rangesIn<Row>({ type, format }: Column<Row>, text: string, ctx: ResolvedContext): readonly KeyRange[] {
  if (type.searchSpans) return type.searchSpans(text, ctx);
  // Only a pattern makes a day of bare digits, and learning a locale's dates takes a frame.
  if (typeof format !== 'string' && /^\d+$/.test(text)) return [];
  const day = readDay(text, typeof format === 'function' ? undefined : format, ctx);
  const range = day.ok && day.value !== null && operandSpan(type, day.value, ctx);
  return range ? [range] : [];
}

/** What to look for in a column's search text, or `undefined` when the word cannot be there. */
export function needleFor<Row>(column: Column<Row>, word: string, ctx: ResolvedContext): string | undefined {
  const { type, format } = column;
  if (!type.searchText) return undefined;
  return type.searchWord && typeof format !== 'function' ? type.searchWord(word, ctx) : fold(word);
}

/** The text in which a search looks. A format that throws leaves nothing to find; its cell reports it. */
export function unfoldedSearchText<Row>(column: Column<Row>, value: unknown, row: Row, ctx: ResolvedContext): string {
  if (value === null) return '';
  try {
    const { type, format } = column;
    return typeof format === 'function'
      ? formatValue(column, value, ctx)
      : type.searchText!(value, ctx, unitOf(column, row));
  } catch {
    return '';
  }
}

export function matchesTerms<Row>(terms: readonly SearchTerm<Row>[], row: Row, ctx: ResolvedContext): boolean {
  return terms.every(
    ({ texts, spans }) =>
      texts.some(({ column, needle }) =>
        fold(unfoldedSearchText(column, readValue(column, row), row, ctx)).includes(needle),
      ) ||
      spans.some(({ column, range }) => {
        const value = readValue(column, row);
        return value !== null && rangeTest(column.type, range, ctx)(value);
      }),
  );
}
