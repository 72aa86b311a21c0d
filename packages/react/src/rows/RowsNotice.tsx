import type { PartProps } from '../data-table/useDataTable';

export function RowsNotice<Row>(_props: PartProps<Row>) {
  return null;
}
