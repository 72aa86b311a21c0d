import type { Column } from '@colonnade/columns';
import { onDemand } from '../../../ui/popups/onDemand';
import type { ImportDialogProps } from './ImportDialogProps';

const ImportSteps = onDemand(async () => (await import('./ImportSteps')).ImportSteps);

/**
 * Takes a user from a CSV or Excel file to valid rows. It is open for as long as it is rendered, and its code is
 * fetched when it first is.
 */
export function ImportDialog<Row, C extends Column<Row> = Column<Row>>(props: ImportDialogProps<Row, C>) {
  // The ids were checked at the call; from here on they are looked up at run time.
  return <ImportSteps {...(props as unknown as ImportDialogProps<Row>)} />;
}
