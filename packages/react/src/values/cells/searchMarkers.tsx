import type { Column } from '@colonnade/columns';
import { isUsedIn } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { fold, memoize } from '@colonnade/formatters/internal';
import { needleFor, searchWords } from '@colonnade/query/internal';
import { Fragment, type ReactNode } from 'react';

/** Wraps what a search found in a cell's text. */
export type Marker = (text: string) => ReactNode;

// More than a cell can show.
const MOST_MARKED = 1000;

/** A marker for each column in which the search looks. */
export function searchMarkers<Row>(
  columns: readonly Column<Row>[],
  search: string | undefined,
  ctx: ResolvedContext,
): Map<Column<Row>, Marker> {
  const words = searchWords(search);
  const markers = new Map<Column<Row>, Marker>();
  for (const column of columns) {
    const needles = isUsedIn(column, 'search') ? words.flatMap((word) => needleFor(column, word, ctx) || []) : [];
    if (needles.length === 0) continue;
    // A number is searched by its digits. What one character adds to those shows between two of them.
    const asDigits = (character: string) =>
      needleFor(column, `0${character}0`, ctx)?.slice(1, -1) ?? (/[-−]/.test(character) ? '-' : '');
    const isNumber = column.type.numberSpec && typeof column.format !== 'function';
    const searched = memoize(isNumber ? asDigits : fold);
    markers.set(column, (text) => marked(text, needles, searched));
  }
  return markers;
}

function marked(text: string, needles: readonly string[], searched: (character: string) => string): ReactNode {
  let haystack = '';
  // For each place in the haystack, the stretch of the text that it came from.
  const sources: (readonly [from: number, to: number])[] = [];
  for (const { 0: character, index } of text.slice(0, MOST_MARKED).matchAll(/\P{M}\p{M}*/gu)) {
    haystack += searched(character);
    while (sources.length < haystack.length) sources.push([index, index + character.length]);
  }

  const isFound = new Uint8Array(Math.min(text.length, MOST_MARKED) + 1);
  for (const needle of needles) {
    for (let at = haystack.indexOf(needle); at >= 0; at = haystack.indexOf(needle, at + 1)) {
      isFound.fill(1, sources[at]![0], sources[at + needle.length - 1]![1]);
    }
  }

  const parts: ReactNode[] = [];
  let end = 0;
  for (let start = isFound.indexOf(1); start >= 0; start = isFound.indexOf(1, end)) {
    const before = text.slice(end, start);
    end = isFound.indexOf(0, start);
    parts.push(
      <Fragment key={start}>
        {before}
        <mark className="colonnade-mark">{text.slice(start, end)}</mark>
      </Fragment>,
    );
  }
  return parts.length > 0 ? [...parts, text.slice(end)] : text;
}
