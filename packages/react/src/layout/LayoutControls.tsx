import type { PartProps } from '../data-table/useDataTable';

export function LayoutControls<Row>(_props: PartProps<Row>) {
  return null;
}
