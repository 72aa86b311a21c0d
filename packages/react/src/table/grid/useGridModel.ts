import type { Column } from '@colonnade/columns';
import { functionalUpdate, rowSortingFeature, tableFeatures, useTable, type ColumnDef } from '@tanstack/react-table';
import { useMemo } from 'react';
import type { DataTableState } from '../useDataTable';
import type { PlacedRow } from './placeRows';

const features = tableFeatures({ rowSortingFeature });

export type GridModel<Row> = ReturnType<typeof useGridModel<Row>>;

/** TanStack Table's model of the headers and of the mounted rows. It is never given any other row. */
export function useGridModel<Row>({ query, updateQuery, shownColumns }: DataTableState<Row>, data: PlacedRow<Row>[]) {
  const definitions = useMemo(() => shownColumns.map(toDefinition), [shownColumns]);
  const sorting = useMemo(() => (query.sort ?? []).map(({ id, desc = false }) => ({ id, desc })), [query.sort]);
  return useTable({
    features,
    columns: definitions,
    data,
    getRowId: (placed) => placed.key,
    manualSorting: true,
    sortDescFirst: false,
    state: { sorting },
    onSortingChange(update) {
      updateQuery({ sort: functionalUpdate(update, sorting).map(({ id, desc }) => (desc ? { id, desc } : { id })) });
    },
  });
}

function toDefinition<Row>(column: Column<Row>): ColumnDef<typeof features, PlacedRow<Row>> {
  return { id: column.id, accessorFn: ({ row }) => row && column.get(row), enableSorting: column.sortable !== false };
}
