import type { PartProps } from '../data-table/useDataTable';

export function BulkBar<Row>(_props: PartProps<Row>) {
  return null;
}
