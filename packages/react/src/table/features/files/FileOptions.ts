/** How a table's exported file is made. */
export interface ExportSettings {
  /** The file's name, to which `.xlsx` or `.csv` is added. By default the table's `label`. */
  fileName?: string;
  /** The name of the workbook's sheet. By default the table's `label`. */
  sheetName?: string;
  /** Ends a workbook with a row of totals, for the columns that have a `total`. */
  totals?: boolean;
}

/** The props that give a table export and import. */
export interface FileOptions<Row> {
  /** Adds a menu that saves the shown columns of the matching or the selected rows, for Excel or as CSV. */
  exportable?: boolean | ExportSettings;
  /**
   * Adds a button that imports a file. Called with its valid rows once the user confirms; they hold only the columns
   * that the file has. Reject to keep the dialog open, with your error's message.
   */
  onImport?: (rows: Row[]) => unknown;
}
