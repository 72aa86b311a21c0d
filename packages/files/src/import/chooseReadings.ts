import { formatHeader, type Column } from '@colonnade/columns';
import type { ResolvedContext } from '@colonnade/formatters';
import { hasDecimalComma } from '../fileNumbers';
import { BARE_NUMBER, decimalEvidence, orderEvidence, type Evidence } from './evidence';
import type { ImportOptions, Reading } from './ImportOptions';
import { pacer } from '../pacer';
import type { RawLikeness } from './rawLikeness';
import { cellText, isFilled, type Cell, type Sheet } from './Sheet';
import type { ParserHabits } from './parserHabits';

/** A column, and where the file holds it. */
export interface Source<Row> {
  column: Column<Row>;
  at: number;
  habits: ParserHabits;
}

/** What was settled for a column. What is left out is unclear, or does not apply. */
export interface Readings {
  mark?: Reading | undefined;
  order?: Reading | undefined;
  scale?: Reading | undefined;
}

export type ReadingPair = readonly [Reading, Reading];
export const MARKS: ReadingPair = ['decimalPoint', 'decimalComma'];
export const ORDERS: ReadingPair = ['dayFirst', 'monthFirst'];
export const SCALES: ReadingPair = ['fraction', 'percentage'];

export const markOf = (locale: string): Reading => (hasDecimalComma(locale) ? 'decimalComma' : 'decimalPoint');

/** Settles how to read a column: by the `readings` option, then its own cells, then the locale if one was given. */
export async function chooseReadings<Row>(
  { column, at, habits }: Source<Row>,
  sheet: Sheet,
  raw: RawLikeness,
  options: ImportOptions,
  ctx: ResolvedContext,
  /** The places of the file's other columns of the same kind, which are likely to be written in the same way. */
  siblings: readonly number[] = [],
): Promise<Readings> {
  const { readings = {}, locale } = options;
  const given = Object.hasOwn(readings, column.id) ? [readings[column.id]].flat() : [];
  const chosen = (pair: ReadingPair) => pair.find((it) => given.includes(it));
  const pause = pacer(options.signal);

  let isInDoubt = false;
  async function count(pair: ReadingPair, judge: (cell: Cell) => Evidence, places = [at]): Promise<[number, number]> {
    let [first, second] = [0, 0];
    for (let index = 0; index < sheet.rows.length; index++) {
      for (const place of places) {
        const found = judge(sheet.rows[index]![place] ?? null);
        if (found === pair[0]) first++;
        else if (found === pair[1]) second++;
        else if (found === 'either') isInDoubt = true;
      }
      if (index % 4096 === 4095) await pause();
    }
    return [first, second];
  }
  /** A few stray cells do not unsettle a column, but a real mixture does. */
  async function vote(pair: ReadingPair, judge: (text: string) => Evidence) {
    const judgeCell = (cell: Cell) => (typeof cell === 'string' ? judge(cell) : undefined);
    let [first, second] = await count(pair, judgeCell);
    if (first + second === 0 && isInDoubt) [first, second] = await count(pair, judgeCell, [...siblings]);
    return first > second * 3 ? pair[0] : second > first * 3 ? pair[1] : undefined;
  }

  const found: Readings = {};
  if (habits.hasDecimalMark) {
    found.mark = chosen(MARKS) ?? (await vote(MARKS, decimalEvidence));
    const mayBeRaw = raw !== 'no' && column.type.kind === 'number';
    if (mayBeRaw && raw === 'sure') found.mark ??= 'decimalPoint';
    // A German file that was forced to commas has the same bytes as a raw one, and 1.234 is then another number.
    if (locale && !(mayBeRaw && markOf(locale) === 'decimalComma')) found.mark ??= markOf(locale);
  }
  if (habits.hasDateOrder) {
    found.order = chosen(ORDERS) ?? (await vote(ORDERS, (text) => orderEvidence(text, habits.isYearFirst)));
    if (locale || habits.hasFixedOrder) found.order ??= habits.ownOrder;
  }
  if (habits.isPercent) {
    found.scale = chosen(SCALES) ?? (raw === 'sure' && !arePercentages(sheet, at) ? 'fraction' : undefined);
    const hasSign = sheet.headers[at]?.includes('%');
    // With the sign in the column's own header, our raw CSV has it too, and so it proves nothing.
    if (hasSign && !(raw === 'possible' && formatHeader(column, ctx).includes('%'))) found.scale ??= 'percentage';
    if (!found.scale && !hasSign) {
      const [fractions, others] = await count(SCALES, scaleEvidence);
      if (raw === 'possible' ? fractions >= others * 3 : fractions > 0 && others === 0) found.scale = 'fraction';
    }
  }
  return found;
}

/** Anything but a bare number from -1 to 1 casts doubt on fractions. 0 and 1 alone prove nothing. */
function scaleEvidence(cell: Cell): Evidence {
  const text = cellText(cell).trim();
  if (!isFilled(cell) || !/\p{Nd}/u.test(text) || /^-?[01]([.,]0+)?$/.test(text)) return undefined;
  return BARE_NUMBER.test(text) && Math.abs(Number(text.replace(',', '.'))) < 1 ? 'fraction' : 'percentage';
}

/** Someone who writes a raw file by hand may put 12.5 for 12.5%. No share below 100%, and one past 500%, suggests it. */
function arePercentages({ rows }: Sheet, at: number): boolean {
  const sizes = rows.map((row) => Math.abs(Number(cellText(row[at]))));
  return sizes.some((size) => size > 5) && sizes.every((size) => !(size > 0 && size < 1) && !(size > 100));
}
