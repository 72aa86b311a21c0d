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
import { useVirtualizer } from '@tanstack/react-virtual';
import { memo, useMemo, useRef } from 'react';
import type { Flight } from '../Flight.ts';
import { COLUMN_WIDTH, fields, ROW_HEIGHT, SIZE, type GridProps } from './layout.ts';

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

const rowStyle = { display: 'flex', height: ROW_HEIGHT, lineHeight: `${ROW_HEIGHT}px`, background: 'white' };
const cellStyle = { width: COLUMN_WIDTH, overflow: 'hidden', whiteSpace: 'nowrap', textOverflow: 'ellipsis' };

const BodyRow = memo(function BodyRow({ row, index }: { row: Row<typeof features, Flight>; index: number }) {
  return (
    <div role="row" aria-rowindex={index + 2} style={{ ...rowStyle, position: 'absolute', top: index * ROW_HEIGHT }}>
      {row.getAllCells().map((cell) => (
        <div key={cell.id} role="gridcell" style={cellStyle}>
          <FlexRender cell={cell} />
        </div>
      ))}
    </div>
  );
});

export function TanStackGrid({ rows: data, sort, search }: GridProps) {
  const sorting = useMemo(() => (sort ? [{ id: sort, desc: false }] : []), [sort]);
  const state = { sorting, globalFilter: search };
  const table = useTable({ features, columns, data, state, globalFilterFn: filterFn_includesString });
  const { rows } = table.getRowModel();

  const scroller = useRef<HTMLDivElement>(null);
  // oxlint-disable-next-line react/incompatible-library -- The benchmark is built without React Compiler.
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 4,
  });

  return (
    <div ref={scroller} role="grid" aria-rowcount={rows.length + 1} style={{ ...SIZE, overflow: 'auto' }}>
      <div role="row" aria-rowindex={1} style={{ ...rowStyle, position: 'sticky', top: 0, zIndex: 1 }}>
        {table.getFlatHeaders().map((header) => (
          <div key={header.id} role="columnheader" style={cellStyle}>
            <FlexRender header={header} />
          </div>
        ))}
      </div>
      <div style={{ position: 'relative', height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index }) => (
          <BodyRow key={rows[index]!.id} row={rows[index]!} index={index} />
        ))}
      </div>
    </div>
  );
}
