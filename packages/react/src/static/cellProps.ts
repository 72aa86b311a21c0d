import type { Column } from '@colonnade/columns';

export const cellProps = <Row>(column: Column<Row>) => ({
  className: 'colonnade-table-cell',
  'data-align': column.align ?? column.type.align,
  'data-wrap': column.wrap ? '' : undefined,
});
