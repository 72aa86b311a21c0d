import type { Column } from '@colonnade/columns';
import type { PartProps } from '../data-table/useDataTable';
import type { Anchored } from '../popups/placement';

export function FilterPopover<Row>(_props: PartProps<Row> & Anchored & { column: Column<Row> }) {
  return null;
}
