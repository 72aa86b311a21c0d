import type { Column } from '@colonnade/columns';
import type { ResolvedContext } from '@colonnade/formatters';
import { displayText, fold } from '@colonnade/formatters/internal';
import { unfoldedSearchText } from '../rules/searchRule';
import { digitsTest } from './digitsTest';
import { foldedCode, foldedCodes, IN_CONTEXT } from './foldedCodes';

/** Whether a value that is not blank holds a search word. */
export type WordTest<Row> = (value: unknown, row: Row) => boolean;

/**
 * Tests a column's values for one word, and makes their folded text only where nothing quicker can tell. A text that
 * `doubt` does not find cannot pass.
 */
export function wordTest<Row>(
  column: Column<Row>,
  needle: string,
  ctx: ResolvedContext,
): { test: WordTest<Row>; doubt?: RegExp } {
  const { type, format } = column;
  const byText: WordTest<Row> = (value, row) => holdsFolded(unfoldedSearchText(column, value, row, ctx), needle);
  if (typeof format === 'function') return { test: byText };
  if (type.searchText === displayText) {
    // Only the word itself, or a letter beyond ASCII, calls for a closer look.
    const doubt = new RegExp(`${needle.slice(0, 20).replace(/[^a-z\d]/g, '[^]')}|[^\\0-\\x7f]`, 'i');
    return {
      test: (value, row) => (typeof value === 'string' ? holdsFolded(value, needle) : byText(value, row)),
      doubt,
    };
  }
  if (type.kind === 'code' && !column.labelAt) {
    const known = new Map<unknown, boolean>();
    return { test: (value, row) => known.get(value) ?? known.set(value, byText(value, row)).get(value)! };
  }
  const byDigits = digitsTest(column, needle, ctx);
  return {
    test: byDigits
      ? (value, row) => (typeof value === 'number' ? byDigits(value) : undefined) ?? byText(value, row)
      : byText,
  };
}

/** `fold(text).includes(needle)`, which for most texts makes no new one. */
function holdsFolded(text: string, needle: string): boolean {
  const codes = foldedCodes();
  const first = needle.charCodeAt(0);
  let start = -1;
  for (let at = text.length - 1; at >= 0; at--) {
    const code = text.charCodeAt(at);
    const folded = codes[code]! || (codes[code] = foldedCode(code));
    if (folded === IN_CONTEXT) return fold(text).includes(needle);
    if (folded === first) start = at;
  }
  for (const last = text.length - needle.length; start >= 0 && start <= last; start++) {
    let same = 0;
    while (same < needle.length && codes[text.charCodeAt(start + same)] === needle.charCodeAt(same)) same++;
    if (same === needle.length) return true;
  }
  return false;
}
