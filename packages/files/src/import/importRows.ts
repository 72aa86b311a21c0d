import type { Column } from '@colonnade/columns';
import { convertRows, type Conversion } from './convertRows';
import type { ImportIssue } from './ImportIssue';
import type { ImportOptions } from './ImportOptions';
import { matchColumns } from './matchColumns';
import { openFile } from './openFile';
import { readSheet } from './readSheet';

/** What an import gives. */
export interface ImportResult<Row> {
  /** The valid rows. Each holds the columns that the file has. */
  rows: Row[];
  /** What is wrong, in the order of the file. */
  issues: ImportIssue[];
  /** The file's headers that match no column. */
  unknownColumns: string[];
}

/**
 * Reads a CSV file or an XLSX workbook into rows, through each column's parser and rules. It rejects, naming the cause,
 * only when the file as a whole cannot be read.
 *
 * Each row holds only the columns that the file has, with `null` for an empty cell. A file cannot be read if it is
 * empty, too large, cut off, encrypted, not a table, or has a quote that is never closed.
 *
 * The file and its rows are held in memory. Work is cut into slices of about 8 ms, so the page stays responsive.
 * Asynchronous rules run for up to 200 rows at once.
 *
 * Headers:
 *
 * The header is the row, among the first 100, that names most columns, so titles may stand above it. A header matches a
 * column's header (with or without its group), id or `aliases`, whatever the case, spaces, punctuation or accents.
 * Columns that are excluded, omit `import`, or have an `accessor` and no `setter` are passed over with no issue.
 *
 * In CSV, `="00501"` is the text `00501`. The apostrophe that an export puts before a formula is taken off. The totals
 * row of an XLSX export is left out with no issue.
 *
 * Workbooks:
 *
 * A cell is what it shows. A time is `9:00`, a percent sign counts though it is only text in the format, and an amount
 * in another currency is an issue. A cell that is merged down over several rows is in each of them.
 *
 * Colonnade reads .xlsx and .xlsm itself. SheetJS (`@e965/xlsx`) reads .xls, .xlsb, .ods and XML saved as .xls in one
 * go, so the page waits, up to 100 MB unpacked and 3 million cells. `htmlparser2` reads HTML saved as .xls, where each
 * table is a sheet of texts.
 *
 * Each reader is loaded only when such a file comes. A file is refused at once where it declares a size past a limit,
 * and otherwise as soon as the limit is passed.
 */
export async function importRows<Row, Id extends string = string>(
  columns: readonly Column<Row, Id>[],
  blob: Blob,
  options: ImportOptions<NoInfer<Id>> = {},
): Promise<ImportResult<Row>> {
  const sheet = await readSheet(columns, await openFile(blob, options), options);
  return toResult(await convertRows(columns, sheet, matchColumns(columns, sheet.headers, options), options));
}

function toResult<Row>({ rows, rejected, headerIssues }: Conversion<Row>): ImportResult<Row> {
  return {
    rows,
    issues: [...headerIssues, ...rejected.flatMap(({ issues }) => issues)],
    unknownColumns: headerIssues.filter(({ code }) => code === 'unknownColumn').map(({ text }) => text),
  };
}
