/* oxlint-disable jsx-a11y/prefer-tag-over-role -- Positioned rows are not laid out as a table. */
import {
  aggregationFn_sum,
  columnGroupingFeature,
  createExpandedRowModel,
  createGroupedRowModel,
  rowAggregationFeature,
  rowExpandingFeature,
  tableFeatures,
  useTable,
  type ColumnDef,
  type Row,
} from '@tanstack/react-table';
import { useMemo } from 'react';
import type { Flight } from '../Flight.ts';
import { dollars, fields } from '../grids/layout.ts';
import { cellStyle, VirtualRow, VirtualRows } from '../grids/VirtualRows.tsx';
import { reactGrouper, type GroupedProps } from './reactGrouper.tsx';

const features = tableFeatures({
  columnGroupingFeature,
  rowAggregationFeature,
  rowExpandingFeature,
  groupedRowModel: createGroupedRowModel(),
  expandedRowModel: createExpandedRowModel(),
});
const columns = fields.map(({ id, header }): ColumnDef<typeof features, Flight> => ({
  accessorKey: id,
  header,
  aggregationFn: id === 'amount' ? aggregationFn_sum : undefined,
}));
const header = fields.map((field) => (
  <div key={field.id} role="columnheader" style={cellStyle}>
    {field.header}
  </div>
));

type FlightRow = Row<typeof features, Flight>;
const getIsRowExpanded = (row: FlightRow) => row.depth === 0;

function cellsOf(row: FlightRow) {
  return fields.map(({ id, format }) => (
    <div key={id} role="gridcell" style={cellStyle}>
      {!row.getIsGrouped() && format(row.original[id])}
      {id === row.groupingColumnId && <span data-label>{String(row.groupingValue)}</span>}
      {id === 'amount' && row.getIsGrouped() && <span data-sum>{dollars(row.getValue<number>(id))}</span>}
    </div>
  ));
}

function TanStackGroups({ rows: data, levels }: GroupedProps) {
  // The expanded row model is skipped while the state is empty, whatever `getIsRowExpanded` says.
  const state = useMemo(() => ({ grouping: [...(levels ?? [])], expanded: levels ? (true as const) : {} }), [levels]);
  const { rows } = useTable({
    features,
    columns,
    data,
    state,
    getIsRowExpanded,
    autoResetExpanded: false,
  }).getRowModel();
  return (
    <div data-count={rows.length}>
      <VirtualRows
        count={rows.length}
        header={header}
        renderRow={(index) => (
          <VirtualRow key={rows[index]!.id} index={index}>
            {cellsOf(rows[index]!)}
          </VirtualRow>
        )}
      />
    </div>
  );
}

export const grouper = reactGrouper(TanStackGroups);
