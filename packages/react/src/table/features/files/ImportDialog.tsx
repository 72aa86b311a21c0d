import type { Column, ColumnSelection } from '@colonnade/columns';
import { onDemand } from '../../../ui';

const ImportSteps = onDemand(async () => (await import('./ImportSteps')).ImportSteps);

/**
 * Takes a user from a CSV or Excel file to valid rows. It is open for as long as it is rendered, and its code is
 * fetched when it first is.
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
