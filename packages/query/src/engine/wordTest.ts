import type { Column } from '@colonnade/columns';
import type { ResolvedContext } from '@colonnade/formatters';
import { displayText, fold, numberFormatter } from '@colonnade/formatters/internal';
import { unfoldedSearchText } from '../rules/searchRule';

/** Whether a value that is not blank holds a search word. */
export type WordTest<Row> = (value: unknown, row: Row) => boolean;

/** Tests a column's values for one word, and makes their folded text only where nothing quicker can tell. */
export function wordTest<Row>(column: Column<Row>, needle: string, ctx: ResolvedContext): WordTest<Row> {
  const { type, format } = column;
  const byText: WordTest<Row> = (value, row) => holdsFolded(unfoldedSearchText(column, value, row, ctx), needle);
  if (typeof format === 'function') return byText;
  if (type.searchText === displayText) {
    return (value, row) => (typeof value === 'string' ? holdsFolded(value, needle) : byText(value, row));
  }
  if (type.kind === 'code' && !column.labelAt) {
    const known = new Map<unknown, boolean>();
    return (value, row) => known.get(value) ?? known.set(value, byText(value, row)).get(value)!;
  }
  const byDigits = digitsTest(column, needle, ctx);
  return byDigits
    ? (value, row) => (typeof value === 'number' ? byDigits(value) : undefined) ?? byText(value, row)
    : byText;
}

const IN_CONTEXT = 1;
// Marks, halves of pairs and Korean letters join their neighbours.
const JOINS = /[\p{M}\p{Cs}\u1100-\u11ff]/u;
let foldedCodes: Uint16Array | undefined;

/** What a character folds to, or `IN_CONTEXT` if that is not one character whatever stands beside it. */
function foldedCode(code: number): number {
  const character = String.fromCharCode(code);
  const folded = fold(character);
  return (folded.length === 1 && !JOINS.test(character + folded) && folded.charCodeAt(0)) || IN_CONTEXT;
}

/** `fold(text).includes(needle)`, which for most texts makes no new one. */
function holdsFolded(text: string, needle: string): boolean {
  const codes = (foldedCodes ??= new Uint16Array(0x1_0000));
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

const MOST_DECIMALS = 4;
// Times ten to the power of `MOST_DECIMALS`, this has the 15 digits that a double is good for.
const LARGEST = 1e11;

/**
 * Looks for digits in a number by arithmetic. The test gives `undefined` where only the text can tell, and there is no
 * test for a format that does more than round.
 */
export function digitsTest<Row>({ type, format }: Column<Row>, needle: string, ctx: ResolvedContext) {
  if (!type.numberSpec || !type.searchWord || type.unit || type.toScalar || typeof format === 'function')
    return undefined;
  const spec = type.numberSpec();
  const { fraction, roundsPlainly, options } = numberFormatter(spec, ctx.locale);
  const digits = needle.split(/\D/).reduce((longest, run) => (run.length > longest.length ? run : longest));
  const shift = (options.style === 'percent' ? 2 : 0) - (type.scale?.() ?? 0);
  const decimals = Math.min(fraction.max, MOST_DECIMALS);
  const isPlain = roundsPlainly && (options.minimumIntegerDigits ?? 1) === 1 && fraction.min <= decimals;
  if (!isPlain || decimals + shift < 0 || !digits || digits.length > 15) return undefined;

  const [factor, one] = [10 ** (decimals + shift), 10 ** decimals];
  const [wanted, span] = [Number(digits), 10 ** digits.length];
  // The least whole part that has so many digits.
  const least = digits.length === 1 ? 0 : span / 10;
  // With a sign or a decimal mark in the word, its digits are only a first test.
  const found = digits === needle ? true : undefined;
  const fitsFraction = digits.length <= decimals;

  // Even rounded up, a smaller number has too few digits.
  const tooSmall = digits.length > fraction.max ? (least - 1) / 10 ** shift : 0;

  return (value: number): boolean | undefined => {
    const size = Math.abs(value);
    if (size < tooSmall) return false;
    const units = Math.round(size * factor);
    if (units / factor !== size || units >= LARGEST * one) return undefined;
    const whole = Math.floor(units / one);
    for (let rest = whole; rest >= least; rest = Math.floor(rest / 10)) {
      if (rest - Math.floor(rest / span) * span === wanted) return found;
      if (rest < 10) break;
    }
    if (!fitsFraction) return false;
    let [rest, shown] = [units - whole * one, decimals];
    for (; shown > fraction.min && rest % 10 === 0; shown--) rest /= 10;
    for (; shown >= digits.length; shown--, rest = Math.floor(rest / 10)) if (rest % span === wanted) return found;
    return false;
  };
}
