import type { ColumnSelection } from '@colonnade/columns';
import type { Context } from '@colonnade/formatters';

/** The rows to export: an array, or anything that gives them one by one. */
export type ExportRows<Row> = Iterable<Row> | AsyncIterable<Row>;

/**
 * What every export takes. Without `include`, `hidden` columns are left out.
 *
 * A column with `omit: ['export']` is never written, even if included.
 *
 * A blank is an empty cell in CSV and Excel, never the column's `nullText`. Headers that repeat get their group in
 * front ("Billing City"); if they still repeat, the column's id is used. An accessor that throws fails the export with
 * the row and column: `Row 2, Size: the value could not be read.`
 *
 * Excel and CSV exports let other tasks run about every 8 ms, so a page stays responsive.
 *
 * Raw CSV is the most exact form. These do not survive an export and an import:
 *
 * - In every form: the kind of blank (all come back as `null`), spaces around text, the JavaScript form of a value (a
 *   `Date` comes back as ISO text), and whatever `format` leaves out in your own type of text or of no kind.
 * - In Excel: which of two instants in a repeated hour was meant, and which of two enum codes that share a label.
 * - In shown CSV: the same, and whatever the format rounds or leaves out, such as seconds.
 */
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
  /**
   * `false` leaves out the byte-order mark, without which Excel does not read UTF-8.
   *
   * With `bom: false`, a first field that starts with `ID` is quoted, because Excel would take the file for SYLK.
   */
  bom?: boolean | undefined;
}

/**
 * An existing workbook to write the rows into.
 *
 * `sheetName` and `totals` have no effect here, and no dropdowns, widths or frozen rows are added. Set those in the
 * template, and make date columns wide enough, or Excel shows `####`.
 *
 * Styles:
 *
 * A written cell takes the first of these styles that the template has: its own, that of the first data row's cell in
 * its column, its row's, its column's. So styling one row styles them all. Dates follow the workbook's date system,
 * 1900 or 1904.
 *
 * The style's number format is kept, except in these cases, where the cell gets the exported column's format:
 *
 * - General: replaced for every value.
 * - Text: replaced for numbers, booleans, dates, times and durations.
 * - a number format: replaced for dates, times and durations.
 * - a date or time format: replaced for numbers.
 *
 * Tables and filters:
 *
 * An Excel table or a filter grows to fit when the rows start in it or right below it; it never shrinks. A table's
 * calculated columns are filled on the new rows. It gains columns only when headers are written into its header row,
 * and never if a query or an XML map gives its columns.
 *
 * Excel would repair or miscount the workbook in these cases, so the export fails, even with `overwrite`:
 *
 * - The table would grow over merged cells: Unmerge or move them.
 * - The table would take in a value or a formula that the rows do not replace, such as a `SUM`: Move it above or beside
 *   the table.
 * - The table would overlap another table, a pivot table, an array formula or the sheet's filter: Move one of them.
 * - The table would gain a column whose header is blank, repeated or over 255 characters: Change the header.
 *
 * Other ranges stay as they are, in formulas, charts, conditional formats, validation and print areas. Point them at a
 * table column, as in `SUM(Sales[Total])`, or at a range that is long enough.
 *
 * Formulas:
 *
 * Formulas are worked out when the file is opened. Their stored results are removed from the filled sheet, and from any
 * sheet with a formula that reads outside it, because some programs would go on showing the old numbers. A viewer that
 * does not calculate, such as a mail preview, shows those cells empty. Every other sheet is copied byte for byte.
 */
export interface XlsxTemplate {
  /**
   * The workbook. It is not changed: the export is a copy.
   *
   * An `.xlsx` or `.xltx` file. In Node, use `openAsBlob` from `node:fs`.
   *
   * - The rows must end by row 1,048,576. They do not continue on another sheet.
   * - All sheets, the styles and the shared strings together may unpack to 256 MB. A larger template is refused at
   *   once, by the sizes that its zip declares. Images and other parts are copied without being unpacked, and do not
   *   count.
   * - The template's rows are read a few at a time, so their number does not matter to memory. Only a sheet that lists
   *   its rows out of order is held whole, as text.
   * - The styles, the tables and the filled sheet's merged cells, links and rules are held in memory. Together they may
   *   have 1,000,000 XML elements and 64 MB. So may any one row.
   * - The template's file and the compressed result are held in memory, also with `streamXlsx`.
   * - Pivot tables are not refreshed, unless the template has them refresh on opening.
   * - An `.xlsm` template keeps its macros, so save the result as `.xlsm`.
   * - An `.xls` or password-protected template is refused.
   */
  file: Blob;
  /**
   * The name of the sheet to fill. By default the first that is not hidden.
   *
   * An unknown name is an error that lists the sheets.
   */
  sheet?: string | undefined;
  /**
   * The top left cell to write, such as `B4`. By default `A1`.
   *
   * With `headers: false`, the first row of data goes there.
   */
  start?: string | undefined;
  /**
   * Allows the rows to replace what the template already holds in their cells.
   *
   * No rows are inserted and nothing moves, so put totals above the rows or beside them. If the rows reach a cell that
   * has something to lose, the export fails with an error that names the cell.
   *
   * - The cell is empty, or already holds the same header in any case. By default: fine. With `overwrite`: fine.
   * - The cell holds a value or a formula. By default: error. With `overwrite`: replaced; a blank value clears it.
   * - The cell is hidden by a merged cell, and the value is not blank. By default: error. With `overwrite`: error.
   * - The cell belongs to an array formula that starts outside the rows. By default: error. With `overwrite`: error.
   * - The cell is another header, or the total row, of an Excel table. By default: error. With `overwrite`: error.
   *
   * Cells outside the written rows and columns are never cleared, so remove sample rows from the template.
   *
   * A written cell loses its hyperlink, but keeps its style. A link over a range stays on the cells that were not
   * written.
   */
  overwrite?: boolean | undefined;
}

/** What `exportXlsx` and `streamXlsx` take. */
export interface XlsxOptions<Id extends string = string> extends ExportOptions<Id> {
  /**
   * Changed as far as Excel's rules for a name require.
   *
   * By default "Data". It is cut to 31 characters, and loses the characters that Excel forbids.
   */
  sheetName?: string | undefined;
  /**
   * Adds a row with the `total` of each column that has one.
   *
   * It follows an empty row, with one row per currency. It is a `SUBTOTAL` formula where Excel would get the same
   * result, and otherwise a value.
   */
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
