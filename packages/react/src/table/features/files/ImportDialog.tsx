import type { Column, ColumnSelection } from '@colonnade/columns';
import { onDemand } from '../../../ui';

const ImportSteps = onDemand(() => import('./ImportSteps'), 'ImportSteps');

/**
 * Takes a user from a CSV or Excel file to valid rows. It is open for as long as it is rendered, and its code is
 * fetched when it first is.
 *
 * 1. File. Drop or choose a CSV file or a workbook, or download an empty one with the right headers.
 *
 * 2. Columns. Choose the sheet or the encoding, and see which column each header fills, beside its first values.
 *    Headers that will be left out are listed. A missing required column is named, and must be mapped to go on.
 *
 * 3. Rows. See how many are ready, and preview them 20 at a time. A bad cell is a field with its reason, and is
 *    checked again as you type. Rows that stay bad are left out; they can be downloaded with their reasons, mended in a
 *    spreadsheet and imported later.
 *
 * Where a column's own cells do not settle the order of day and month, or the decimal mark, the locale's is used. A
 * percent column with bare numbers such as `5` is read as 5%. The dialog shows each such reading, and offers the other.
 *
 * If `onImport` fails, the dialog keeps the file and the corrections. Leaving with corrections made asks first.
 *
 * - A row holds only the columns that the file has, whatever its type says. Fill in the rest, such as an id, yourself.
 * - Hidden columns can be imported. Those with `omit: ['import']`, and computed ones with no `setter`, cannot.
 * - Rows are checked one by one. Look for repeated or taken keys in `onImport`, and check the rows again on your
 *   server.
 * - Each correction checks the whole file again, so a `validate` rule runs many times. Cache one that asks a server.
 * - A row with more cells than the header cannot be mended in the dialog.
 */
export function ImportDialog<Row, C extends Column<Row> = Column<Row>>(props: ImportDialogProps<Row, C>) {
  // The ids were checked at the call; from here on they are looked up at run time.
  return <ImportSteps {...(props as unknown as ImportDialogProps<Row>)} />;
}

/** The props of `ImportDialog`. */
export interface ImportDialogProps<Row, C extends Column<Row> = Column<Row>> extends ColumnSelection<NoInfer<C>['id']> {
  /** What the rows are, as in "Invoices". It goes into the title, and names the files that can be downloaded. */
  label?: string;
  /** The columns that a file can fill. Their parsers and rules check every cell. */
  columns: readonly (C & Column<Row>)[];
  /**
   * Called with the valid rows once the user confirms. They hold only the columns that the file has. Reject to keep
   * the dialog open, with your error's message.
   */
  onImport: (rows: NoInfer<Row>[]) => unknown;
  /** Called when the user leaves, and after `onImport` has succeeded. Stop rendering the dialog then. */
  onClose: () => void;
}
