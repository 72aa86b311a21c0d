import { columnsFor, type Column } from '@colonnade/columns';
import { resolveContext } from '@colonnade/formatters/internal';
import { cellReader, Unread } from './cellReader';
import { chooseReadings } from './chooseReadings';
import { convertRows } from './convertRows';
import type { ImportIssue } from './ImportIssue';
import { importMessage } from './importMessages';
import type { ReadOptions } from './ImportOptions';
import { toResult } from './importRows';
import { openFile } from './openFile';
import { pacer } from '../pacer';
import { readSheet } from './readSheet';
import { cellText, isFilled, type Cell, type Sheet } from './Sheet';
import { parserHabits } from './parserHabits';

/** A row whose shape is known only from the file. */
type Fields = Record<string, unknown>;

/** What {@link inferRows} gives. */
export interface InferredRows {
  /** One column for each of the file's. Its id is its header, made distinct and with `_` for each dot. */
  columns: Column<Fields>[];
  /** The rows, by column id. */
  rows: Fields[];
  /** The rows that were left out for having more cells than the header. */
  issues: ImportIssue[];
}

/** Reads a file that no columns describe. A column gets a type only if every cell reads one way; else it is text. */
export async function inferRows(blob: Blob, options: ReadOptions = {}): Promise<InferredRows> {
  const sheet = await readSheet([], await openFile(blob, options), options);
  const columns: Column<Fields>[] = [];
  const match: (string | null)[] = [];
  for (const [at, written] of sheet.headers.entries()) {
    const isUsed = written !== '' || sheet.rows.some((row) => isFilled(row[at]));
    const header = written || importMessage('fileColumnUnnamed', options, { position: at + 1 });
    const base = header.replaceAll('.', '_');
    let id = base;
    for (let count = 2; match.includes(id) || (id !== written && sheet.headers.includes(id)); count++)
      id = `${base} ${count}`;
    match.push(isUsed ? id : null);
    if (isUsed) columns.push(await inferColumn(sheet, at, id, header, options));
  }
  const { rows, issues } = toResult(await convertRows(columns, sheet, match, options));
  return { columns, rows, issues };
}

const isNumber = (text: string) =>
  /^[-−(]?[\d.,'’\s]*\d(e[-+]?\d+)?\)?$/i.test(text) && !/^0\d|\d \d{1,2}\b/.test(text);
const hasTime = (text: string) => /\d:\d\d/.test(text);

async function inferColumn(sheet: Sheet, at: number, id: string, header: string, options: ReadOptions) {
  // No row type exists to check the id against.
  const col = columnsFor<Fields>() as unknown as Record<
    'text' | 'number' | 'percent' | 'date' | 'dateTime' | 'boolean',
    (id: string, options: object) => Column<Fields>
  >;
  const ctx = resolveContext(options);
  const pause = pacer(options.signal);
  const isLabel = /(^|[\s_])(id|year|zip|code|phone)$/i.test(header);
  const isAmount = (cell: Cell) => typeof cell === 'object' && !!cell && 'number' in cell && !cell.percent;
  const candidates: [Column<Fields>, (text: string, cell: Cell) => boolean][] = [
    [
      col.number(id, { header, format: isLabel ? { useGrouping: false } : undefined }),
      (text, cell) => isNumber(text) || (isAmount(cell) && !/^0\d/.test(text)),
    ],
    [col.percent(id, { header }), (text) => text.includes('%')],
    [col.boolean(id, { header }), (text) => text.length > 1],
    [col.date(id, { header }), (text) => /\d{4}|\/\d\d$/.test(text) && !hasTime(text)],
    [col.dateTime(id, { header }), (text) => /\d{4}|\/\d\d /.test(text)],
  ];
  const first = sheet.rows.find((row) => isFilled(row[at]))?.[at];
  for (const [column, mayBe] of candidates) {
    if (first === undefined || !mayBe(cellText(first).trim(), first)) continue;
    const source = { column, at, habits: parserHabits(column.type, ctx) };
    const read = cellReader(source, await chooseReadings(source, sheet, 'no', options, ctx), 'no', ctx);
    let index = 0;
    for (; index < sheet.rows.length; index++) {
      const cell = sheet.rows[index]![at] ?? null;
      if (isFilled(cell) && (!mayBe(cellText(cell).trim(), cell) || read(cell) instanceof Unread)) break;
      if (index % 512 === 0) await pause();
    }
    if (index === sheet.rows.length) return column;
  }
  return col.text(id, { header });
}
