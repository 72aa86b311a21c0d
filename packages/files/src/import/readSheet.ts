import type { Column } from '@colonnade/columns';
import type { Merge } from '../workbook/SheetCell';
import { findHeader, HEADER_ROWS, type IsKnown } from './findHeader';
import { importMessage } from './importMessages';
import { limitsOf, type ImportOptions } from './ImportOptions';
import { knownHeaders } from './matchColumns';
import type { OpenedFile } from './openFile';
import { cellText, isFilled, type Cell, type Cells, type Sheet } from './Sheet';

const LAST_ROW = 1_048_576;

/**
 * Stage 2: reads `options.sheet`, or else the first visible sheet that holds the data, and finds its header row.
 * It rejects with a worded error, also when there are no cells at all.
 */
export async function readSheet<Row>(
  columns: readonly Column<Row>[],
  file: OpenedFile,
  options: ImportOptions = {},
): Promise<Sheet> {
  const isKnown = knownHeaders(columns, options);
  let best: { sheet: Sheet; score: number } | undefined;
  for (const name of sheetsToTry(file, options)) {
    const { csv, merges = [], ...cells } = await file.read(name, isKnown, options);
    const { rows, lines } = csv ? cells : withoutEmptyRows(cells);
    if (rows.length === 0) continue;
    const { index, known } = findHeader(rows.slice(0, HEADER_ROWS), isKnown);
    fillMerged({ rows, lines }, merges, index);
    const [header, body] = [rows[index]!, rows.slice(index + 1)];
    // A workbook's cells cannot slip sideways, so one past the header is just a column with no name.
    const length = csv ? header.length : body.reduce((most, row) => Math.max(most, row.length), header.length);
    const { encoding, doubt } = file.encoding ?? {};
    const sheet: Sheet = {
      name,
      csv,
      doubt: encoding && doubt ? { encoding, sample: doubt } : undefined,
      continuesOn: lines.at(-1) === LAST_ROW ? nextSheet(file, name) : undefined,
      headers: Array.from({ length }, (_, at) => cellText(header[at]).trim()),
      headerLine: lines[index]!,
      filled: filledPlaces(body),
      rows: body,
      lines: lines.slice(index + 1),
    };
    checkArea(sheet, options);
    // A cover sheet has a line or a column of text, and may name one of the columns.
    const isTable = body.length > 0 && (length > 1 || known > 0);
    if (isTable && (columns.length === 0 || known > 0)) return sheet;
    const score = columns.length === 0 ? Number(body.length > 0) : known;
    if (!best || score > best.score) best = { sheet, score };
    // An empty form is not passed over for the sheet of examples behind it.
    if (known > 1) break;
  }
  const hidden =
    options.sheet === undefined && !best?.sheet.rows.length && !best?.score
      ? await hiddenData(file, isKnown, options)
      : undefined;
  if (hidden !== undefined) throw new Error(importMessage('fileSheetHidden', options, { sheet: hidden }));
  if (!best) throw new Error(importMessage('fileIsEmpty', options));
  return best.sheet;
}

/** A short row still gets a value for every column in use, so those count as cells too. */
function checkArea({ headers, filled, rows }: Sheet, options: ImportOptions): void {
  const limit = limitsOf(options).cells;
  const width = headers.filter((header, at) => header || filled.has(at)).length;
  if (width * rows.length > limit) throw new Error(importMessage('fileOverCells', options, { limit }));
}

async function hiddenData(file: OpenedFile, isKnown: IsKnown, options: ImportOptions): Promise<string | undefined> {
  for (const { name, hidden } of file.sheets) {
    if (hidden && withoutEmptyRows(await file.read(name, isKnown, options)).rows.length > 1) return name;
  }
  return undefined;
}

function filledPlaces(rows: readonly Cell[][]): Set<number> {
  const isSeen: boolean[] = [];
  for (const row of rows)
    for (let at = 0; at < row.length; at++) if (!isSeen[at] && isFilled(row[at])) isSeen[at] = true;
  return new Set(isSeen.flatMap((_, at) => at));
}

/**
 * A merged cell shows its value in each row that it spans. One that starts at or above the header names a column, and
 * fills no record.
 */
function fillMerged({ rows, lines }: Cells, merges: readonly Merge[], header: number): void {
  if (merges.length === 0) return;
  const indexes = new Map(lines.map((line, index) => [line, index]));
  for (const [at, top, bottom] of merges) {
    const first = indexes.get(top);
    const cell = first === undefined ? undefined : rows[first]![at];
    if (first === undefined || cell === undefined || !isFilled(cell)) continue;
    const last = first <= header ? Math.min(bottom, lines[header]!) : bottom;
    // A filled cell ends it, so that ranges which overlap cost no more than the cells that there are.
    for (let index = first + 1; lines[index]! <= last && !isFilled(rows[index]![at]); index++) rows[index]![at] = cell;
  }
}

function sheetsToTry({ format, sheets }: OpenedFile, options: ImportOptions): string[] {
  const { sheet } = options;
  const names = sheets.map(({ name }) => name);
  if (format === 'csv') return names;
  if (sheet === undefined) return sheets.filter(({ hidden }) => !hidden).map(({ name }) => name);
  const found = typeof sheet === 'number' ? names[sheet] : names.find((it) => it.toLowerCase() === sheet.toLowerCase());
  if (found !== undefined) return [found];
  throw new Error(importMessage('fileLacksSheet', options, { sheet: String(sheet), sheets: names.join(', ') }));
}

function nextSheet({ sheets }: OpenedFile, name: string): string | undefined {
  return sheets.slice(sheets.findIndex((it) => it.name === name) + 1).find(({ hidden }) => !hidden)?.name;
}

function withoutEmptyRows({ rows, lines }: Cells): Cells {
  const isKept = rows.map((row) => row.some(isFilled));
  return { rows: rows.filter((_, at) => isKept[at]), lines: lines.filter((_, at) => isKept[at]) };
}
