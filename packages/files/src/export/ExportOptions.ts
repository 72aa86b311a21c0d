import type { ColumnSelection } from '@colonnade/columns';
import type { Context } from '@colonnade/formatters';

/** The rows to export: an array, or anything that gives them one by one. */
export type ExportRows<Row> = Iterable<Row> | AsyncIterable<Row>;

/** What every export takes. Without `include`, `hidden` columns are left out. */
export interface ExportOptions<Id extends string = string> extends Context, ColumnSelection<Id> {
  /** Stops the export, which then fails with the signal's reason. */
  signal?: AbortSignal | undefined;
  /** Called now and then with the number of rows written so far. */
  onProgress?: ((rowsDone: number) => void) | undefined;
  /** `false` leaves out the header row. */
  headers?: boolean | undefined;
}

/** What `exportCsv` and `streamCsv` take. */
export interface CsvOptions<Id extends string = string> extends ExportOptions<Id> {
  /** `shown` (the default) is the text of the cells. `raw` is codes, ISO dates and plain decimals, in any locale. */
  values?: 'shown' | 'raw' | undefined;
  /** By default a comma, or a semicolon for shown values where the decimal mark is a comma. */
  delimiter?: string | undefined;
  /** `false` leaves out the byte-order mark, without which Excel does not read UTF-8. */
  bom?: boolean | undefined;
}

/** An existing workbook to write the rows into. */
export interface XlsxTemplate {
  /** The workbook. It is not changed: the export is a copy. */
  file: Blob;
  /** The name of the sheet to fill. By default the first that is not hidden. */
  sheet?: string | undefined;
  /** The top left cell to write, such as `B4`. By default `A1`. */
  start?: string | undefined;
  /** Allows the rows to replace what the template already holds in their cells. */
  overwrite?: boolean | undefined;
}

/** What `exportXlsx` and `streamXlsx` take. */
export interface XlsxOptions<Id extends string = string> extends ExportOptions<Id> {
  /** Changed as far as Excel's rules for a name require. */
  sheetName?: string | undefined;
  /** Adds a row with the `total` of each column that has one. */
  totals?: boolean | undefined;
  /** Writes into a copy of an existing workbook, and keeps the rest of it. */
  template?: XlsxTemplate | undefined;
  /** @internal A lower limit than Excel's on the rows of a sheet, for tests. */
  sheetRows?: number | undefined;
}

/** What `toHtml` takes. */
export interface HtmlOptions<Id extends string = string> extends ExportOptions<Id> {
  /** The table's title. */
  caption?: string | undefined;
}
