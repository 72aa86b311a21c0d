import type { PartProps } from '../data-table/useDataTable';

export function ActionFeedback<Row>(_props: PartProps<Row>) {
  return null;
}
