import { columnsFor, type Column } from '@colonnade/columns';
import { addressKind, isDurationName, NumberTexts } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { pacer } from '../pacer';
import { cellReader, Unread } from './cellReader';
import { chooseReadings } from './chooseReadings';
import { importMessage } from './importMessages';
import type { ReadOptions } from './ImportOptions';
import { parserHabits } from './parserHabits';
import { cellText, isFilled, type Cell, type Sheet } from './Sheet';

/** A row whose shape is known only from the file. */
export type Fields = Record<string, unknown>;

interface Inferred {
  column: Column<Fields>;
  /** The value of a cell that is not empty. */
  read: (cell: Cell, report: (message: string) => void) => unknown;
}

// No row type exists to check the id against.
const col = /* @__PURE__ */ columnsFor<Fields>() as unknown as Record<
  'text' | 'number' | 'percent' | 'date' | 'dateTime' | 'time' | 'duration' | 'boolean' | 'url' | 'email',
  (id: string, options: object) => Column<Fields>
>;

const SIBLING_ROWS = 200;
const ERROR = /^#(N\/A|NULL!|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|SPILL!|CALC!)$/;

const isNumber = (text: string) =>
  text.length < 400 &&
  /^[-−(]?[\d.,'’\s]*\d(e[-+]?\d+)?[)-]?$/i.test(text.normalize('NFKC')) &&
  !/\d \d{1,2}\b/.test(text);
const isDate = (text: string) => /\d{4}|\/\d\d( |$)/.test(text);
const hasTime = (text: string) => /\d:\d\d/.test(text);
const partOf = <Key extends string>(cell: Cell | undefined, key: Key) =>
  typeof cell === 'object' && cell && key in cell ? (cell as Record<Key, unknown>)[key] : undefined;

/** What is wrong with a cell that a spreadsheet could not work out. In a CSV file that is only its text. */
function errorIn(cell: Cell, ctx: ResolvedContext): string | undefined {
  const error =
    typeof cell === 'string' ? (cell[0] === '#' && ERROR.test(cell) ? cell : undefined) : partOf(cell, 'error');
  if (typeof error !== 'string') return undefined;
  return error.startsWith('#') ? importMessage('fileCellError', ctx, { text: error }) : error;
}

/** The first type that reads each of a column's cells and changes none. Errors are blanks to it. Else it is text. */
export async function inferColumn(
  { sheet, at, id, header }: { sheet: Sheet; at: number; id: string; header: string },
  options: ReadOptions,
  ctx: ResolvedContext,
): Promise<Inferred> {
  const pause = pacer(options.signal);
  const cells = sheet.rows.map((row) => row[at] ?? null).filter((cell) => isFilled(cell) && !errorIn(cell, ctx));
  const [first] = cells;
  const numbers = new NumberTexts(header);
  const currency = partOf(first, 'currency');
  const isAmount = (cell: Cell) => partOf(cell, 'currency') === currency && !partOf(cell, 'percent');

  const candidates: [make: () => Column<Fields>, mayBe: (text: string, cell: Cell) => boolean][] = [
    [
      () => col.number(id, { header }),
      (text, cell) => isAmount(cell) && (currency ? partOf(cell, 'number') !== undefined : isNumber(text)),
    ],
    [() => col.percent(id, { header }), (text) => text.includes('%')],
    [() => col.boolean(id, { header }), (text) => text.length > 1],
    [() => col.duration(id, { header, unit: 's' }), (_, cell) => partOf(cell, 'clock') === 'elapsed'],
    [
      () => col.time(id, { header }),
      (text, cell) =>
        partOf(cell, 'clock') === 'time' || (hasTime(text) && /^\d\d:|m$/i.test(text) && !isDurationName(header)),
    ],
    [() => col.date(id, { header }), (text) => isDate(text) && !hasTime(text)],
    [() => col.dateTime(id, { header }), isDate],
  ];
  for (const [make, mayBe] of candidates) {
    if (first === undefined || !mayBe(cellText(first).trim(), first)) continue;
    const column = make();
    const read = await readerOf(column, mayBe, sheet, at, options, ctx);
    const isPlainNumber = column.type.name === 'number';
    let count = 0;
    for (const cell of cells) {
      const text = cellText(cell).trim();
      const value = mayBe(text, cell) ? read(cell, () => {}) : undefined;
      if (value === undefined || value instanceof Unread) break;
      if (
        isPlainNumber &&
        !numbers.add(value, typeof cell === 'number' || currency ? undefined : text.normalize('NFKC'))
      )
        break;
      if (++count % 512 === 0) await pause();
    }
    if (count < cells.length || (isPlainNumber && !numbers.areNumbers)) continue;
    return { column: isPlainNumber ? col.number(id, { header, format: numbers.format }) : column, read };
  }

  const kind = first === undefined ? undefined : addressKind(cellText(first).trim());
  const isAddress = kind && cells.every((cell) => addressKind(cellText(cell).trim()) === kind);
  return {
    column: col[isAddress ? kind : 'text'](id, { header }),
    read(cell, report) {
      const error = errorIn(cell, ctx);
      if (error) report(error);
      return cellText(cell).trim();
    },
  };
}

async function readerOf(
  column: Column<Fields>,
  mayBe: (text: string, cell: Cell) => boolean,
  sheet: Sheet,
  at: number,
  options: ReadOptions,
  ctx: ResolvedContext,
): Promise<Inferred['read']> {
  const top = sheet.rows.slice(0, SIBLING_ROWS);
  const isAlike = (place: number) =>
    top.every(({ [place]: cell = null }) => !isFilled(cell) || mayBe(cellText(cell).trim(), cell));
  const siblings = [...sheet.filled].slice(0, 200).filter((place) => place !== at && isAlike(place));
  const source = { column, at, habits: parserHabits(column.type, ctx) };
  const readings = await chooseReadings(source, sheet, 'no', options, ctx, siblings);
  const read = cellReader(source, readings, 'no', ctx);
  const readInUtc = cellReader(source, readings, 'no', { ...ctx, timeZone: 'UTC' });

  return (cell, report) => {
    const error = errorIn(cell, ctx);
    if (error) report(error);
    const value = error ? null : read(cell);
    const onTheClock = value instanceof Unread && column.type.kind === 'instant' ? readInUtc(cell) : undefined;
    if (!(value instanceof Unread) || typeof onTheClock !== 'string') return value;
    // The clocks skip this time here, so the file is from another zone. It is kept as it is written, with none.
    report(value.message);
    return onTheClock.replace(/(\.000)?Z$/, '');
  };
}
