import type { Column } from '@colonnade/columns';
import { isBlankValue } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { displayText, fold } from '@colonnade/formatters/internal';
import { unfoldedSearchText } from '../rules/searchRule';
import { codeAt } from './codeAt';
import { digitsTest } from './digitsTest';
import { foldedCode, foldedCodes, IN_CONTEXT } from './foldedCodes';

/** Whether a value holds a search word. */
export type WordTest<Row> = (value: unknown, row: Row) => boolean;

/** Tests a column's values for one word, and makes their folded text only where nothing quicker can tell. */
export function wordTest<Row>(column: Column<Row>, needle: string, ctx: ResolvedContext): WordTest<Row> {
  const { type, format } = column;
  const holds = textTest(needle);
  const byText: WordTest<Row> = (value, row) =>
    !isBlankValue(value) && holds(unfoldedSearchText(column, value, row, ctx));
  if (typeof format === 'function') return byText;
  if (type.searchText === displayText)
    return (value, row) => (typeof value === 'string' ? holds(value) : byText(value, row));
  if (type.kind === 'code' && !column.labelAt) {
    const known = new Map<unknown, boolean>();
    return (value, row) => known.get(value) ?? known.set(value, byText(value, row)).get(value)!;
  }
  const byDigits = digitsTest(column, needle, ctx)?.test;
  return byDigits
    ? (value, row) => (typeof value === 'number' ? byDigits(value) : undefined) ?? byText(value, row)
    : byText;
}

// One bit for each letter of the word, which leaves a bit to say that a character has been met, and the sign.
const MOST_LETTERS = 29;
const MET = 1 << MOST_LETTERS;
// Latin, Greek, Cyrillic, Hebrew and Arabic.
const TABLE_SIZE = 0x800;

/** Makes a test for `fold(text).includes(needle)` that for most texts makes no new one. It is the shift-and method. */
function textTest(needle: string): (text: string) => boolean {
  const codes = foldedCodes();
  const length = Math.min(needle.length, MOST_LETTERS);
  const whole = 1 << (length - 1);
  const table = new Int32Array(TABLE_SIZE);

  /** The places at which the word has this character, or -1 if its folded form depends on its neighbours. */
  function placesOf(code: number): number {
    const folded = codes[code]! || (codes[code] = foldedCode(code));
    let places = MET;
    for (let at = 0; at < length; at++) if (needle.charCodeAt(at) === folded) places |= 1 << at;
    return folded === IN_CONTEXT ? -1 : places;
  }

  return (text) => {
    let state = 0;
    let reached = 0;
    let met = 0;
    for (let at = 0, { length: end } = text; at < end; at++) {
      const code = codeAt(text, at);
      const places = code < TABLE_SIZE ? table[code]! || (table[code] = placesOf(code)) : placesOf(code);
      reached |= state = ((state << 1) | 1) & places;
      met |= places;
    }
    const isFound = (reached & whole) !== 0;
    return met < 0 || (isFound && length < needle.length) ? fold(text).includes(needle) : isFound;
  };
}
