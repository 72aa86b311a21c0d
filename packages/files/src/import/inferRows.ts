import type { Column } from '@colonnade/columns';
import { resolveContext } from '@colonnade/formatters/internal';
import { pacer } from '../pacer';
import { ENCODINGS } from './guessEncoding';
import { sheetIssues } from './headerIssues';
import type { ImportIssue } from './ImportIssue';
import { importMessage } from './importMessages';
import type { ReadOptions } from './ImportOptions';
import { inferColumn, type Fields } from './inferColumn';
import { openFile } from './openFile';
import { readSheet } from './readSheet';
import { cellText, isFilled } from './Sheet';

/** What {@link inferRows} gives. */
export interface InferredRows {
  /** One column for each of the file's. Its id is its header, made distinct and with `_` for each dot. */
  columns: Column<Fields>[];
  /** Every row, by column id. */
  rows: Fields[];
  /** What to look at: error cells, rows longer than the header, and an encoding that was guessed. No row is left out. */
  issues: ImportIssue[];
  /** For a workbook, the sheet that was read, and the names of all that are visible. Pass one as `sheet`. */
  sheets?: { current: string; all: string[] } | undefined;
  /** For text that does not state it, the encoding that was used, and others to pass as `encoding`. */
  encodings?: { current: string; all: string[] } | undefined;
}

/**
 * Reads a file that no columns describe. A column gets a type only if that changes none of its values.
 *
 * Inference changes no value and drops no row. A column gets a type only when every cell reads that one way, by the
 * rules of `inferColumns`: `00501`, `192.168.100.200`, and `1.1` beside `1.10` stay text. Ids, codes and years are not
 * grouped. An error such as `#N/A` is an issue on its cell, which is blank in a typed column. Repeated and empty
 * headers get distinct ids. The header is the first row that is more than half as wide as the table, or a wider one
 * right above the first figures. Titles and notes above it are left out.
 */
export async function inferRows(blob: Blob, options: ReadOptions = {}): Promise<InferredRows> {
  const file = await openFile(blob, options);
  const sheet = await readSheet([], file, options);
  const ctx = resolveContext(options);
  const issues = sheetIssues(sheet, options);
  const named = sheet.headers.flatMap((header, at) => (header ? at : []));
  const places = [...new Set([...named, ...sheet.filled])].sort((a, b) => a - b);

  const taken = new Set(sheet.headers);
  const counts = new Map<string, number>();
  function idFor(header: string, written: string): string {
    const base = header.replaceAll('.', '_');
    let count = counts.get(base) ?? 0;
    let id;
    do id = ++count > 1 ? `${base} ${count}` : base;
    while (taken.has(id) && !(count === 1 && id === written));
    counts.set(base, count);
    taken.add(id);
    return id;
  }

  const found = [];
  for (const at of places) {
    const written = sheet.headers[at] ?? '';
    const header = written || importMessage('fileColumnUnnamed', ctx, { position: at + 1 });
    found.push(await inferColumn({ sheet, at, id: idFor(header, written), header }, options, ctx));
  }

  const blank = Object.fromEntries(found.map(({ column }) => [column.id, null]));
  const rows: Fields[] = [];
  const pause = pacer(options.signal);
  const total = sheet.rows.length;
  for (const [index, cells] of sheet.rows.entries()) {
    const line = sheet.lines[index]!;
    // Every key is the copy's own, which makes writing to `__proto__` harmless.
    const row: Fields = { ...blank };
    for (const [place, { column, read }] of found.entries()) {
      const cell = cells[places[place]!];
      const report = (message: string) =>
        issues.push({ line, column: column.id, text: cellText(cell), message, code: 'type' });
      if (isFilled(cell)) row[column.id] = read(cell!, report);
    }
    rows.push(row);
    const extra = cells.slice(sheet.headers.length);
    if (extra.some(isFilled)) {
      const text = extra.map(cellText).join(sheet.csv?.delimiter);
      issues.push({ line, column: null, text, message: importMessage('fileRowTooLong', ctx), code: 'extraCells' });
    }
    if (rows.length % 2000 === 0 || rows.length === total) options.onProgress?.({ done: rows.length, total });
    if (rows.length % 200 === 0) await pause();
  }

  const visible = file.sheets.filter(({ name, hidden }) => !hidden || name === sheet.name).map(({ name }) => name);
  const current = file.encoding?.isMarked ? undefined : file.encoding?.encoding;
  return {
    columns: found.map(({ column }) => column),
    rows,
    issues,
    ...(!sheet.csv && { sheets: { current: sheet.name, all: visible } }),
    ...(current && { encodings: { current, all: [...new Set([...ENCODINGS, current])] } }),
  };
}
