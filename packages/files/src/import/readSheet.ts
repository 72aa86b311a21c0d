import type { Column } from '@colonnade/columns';
import { findHeader, HEADER_ROWS } from './findHeader';
import { importMessage } from './importMessages';
import type { ImportOptions } from './ImportOptions';
import { knownHeaders } from './matchColumns';
import type { OpenedFile } from './openFile';
import { cellText, isFilled, type Cells, type Sheet } from './Sheet';

const LAST_ROW = 1_048_576;

/**
 * Stage 2: reads `options.sheet`, or else the first visible sheet with a known header, and finds its header row.
 * It rejects with a worded error, also when there are no cells at all.
 */
export async function readSheet<Row>(
  columns: readonly Column<Row>[],
  file: OpenedFile,
  options: ImportOptions = {},
): Promise<Sheet> {
  const isKnown = knownHeaders(columns, options);
  let fallback: Sheet | undefined;
  for (const name of sheetsToTry(file, options)) {
    const { csv, ...cells } = await file.read(name, isKnown, options);
    const { rows, lines } = csv ? cells : withoutEmptyRows(cells);
    if (rows.length === 0) continue;
    const { index, known } = findHeader(rows.slice(0, HEADER_ROWS), isKnown);
    const header = rows[index]!;
    // A workbook's cells cannot slip sideways, so one past the header is just a column with no name.
    const length = csv ? header.length : rows.reduce((most, row) => Math.max(most, row.length), 0);
    const sheet = {
      name,
      csv,
      continuesOn: lines.at(-1) === LAST_ROW ? nextSheet(file, name) : undefined,
      headers: Array.from({ length }, (_, at) => cellText(header[at]).trim()),
      headerLine: lines[index]!,
      rows: rows.slice(index + 1),
      lines: lines.slice(index + 1),
    };
    if (known > 0 || columns.length === 0) return sheet;
    fallback ??= sheet;
  }
  if (!fallback) throw new Error(importMessage('fileIsEmpty', options));
  return fallback;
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
