/* oxlint-disable jsx-a11y/prefer-tag-over-role -- Positioned rows are not laid out as a table. */
import {
  columnFilteringFeature,
  createFilteredRowModel,
  createSortedRowModel,
  filterFn_includesString,
  FlexRender,
  globalFilteringFeature,
  rowSortingFeature,
  sortFn_basic,
  sortFn_text,
  tableFeatures,
  useTable,
  type ColumnDef,
  type Row,
} from '@tanstack/react-table';
import { memo, useMemo } from 'react';
import type { Flight } from '../Flight.ts';
import { fields, type GridProps } from './layout.ts';
import { cellStyle, VirtualRow, VirtualRows } from './VirtualRows.tsx';

const features = tableFeatures({
  rowSortingFeature,
  columnFilteringFeature,
  globalFilteringFeature,
  sortedRowModel: createSortedRowModel(),
  filteredRowModel: createFilteredRowModel(),
});
const columns = fields.map(({ id, header, kind, format }): ColumnDef<typeof features, Flight> => ({
  accessorKey: id,
  header,
  cell: ({ row }) => format(row.original[id]),
  sortFn: kind === 'text' ? sortFn_text : sortFn_basic,
  enableGlobalFilter: kind !== 'date',
}));

const BodyRow = memo(function BodyRow({ row, index }: { row: Row<typeof features, Flight>; index: number }) {
  return (
    <VirtualRow index={index}>
      {row.getAllCells().map((cell) => (
        <div key={cell.id} role="gridcell" style={cellStyle}>
          <FlexRender cell={cell} />
        </div>
      ))}
    </VirtualRow>
  );
});

export function TanStackGrid({ rows: data, sort, search }: GridProps) {
  const sorting = useMemo(() => (sort ? [{ id: sort, desc: false }] : []), [sort]);
  const state = { sorting, globalFilter: search };
  const table = useTable({ features, columns, data, state, globalFilterFn: filterFn_includesString });
  const { rows } = table.getRowModel();

  return (
    <VirtualRows
      count={rows.length}
      header={table.getFlatHeaders().map((header) => (
        <div key={header.id} role="columnheader" style={cellStyle}>
          <FlexRender header={header} />
        </div>
      ))}
      renderRow={(index) => <BodyRow key={rows[index]!.id} row={rows[index]!} index={index} />}
    />
  );
}
