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
 * Reads a CSV file or an XLSX workbook into rows, through each column's parser and rules.
 * It rejects, naming the cause, only when the file as a whole cannot be read.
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
