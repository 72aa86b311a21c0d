import type { Column } from '@colonnade/columns';
import { functionalUpdate, rowSortingFeature, tableFeatures, useTable, type ColumnDef } from '@tanstack/react-table';
import { useMemo } from 'react';
import type { DataTableState } from '../data-table/useDataTable';

const features = tableFeatures({ rowSortingFeature });

/** A row on screen. */
export interface PlacedRow<Row> {
  /** `undefined` while it is on its way. */
  row: Row | undefined;
  id: string;
  /** Its position among all matching rows. */
  index: number;
}

/** TanStack Table's model of the headers and of the rows from `start` up to `end`. It is never given any other row. */
export function useGridModel<Row>(
  table: DataTableState<Row>,
  columns: readonly Column<Row>[],
  start: number,
  end: number,
) {
  const { query, updateQuery, view, idOf } = table;
  const definitions = useMemo(() => columns.map(toDefinition), [columns]);
  const sorting = useMemo(() => (query.sort ?? []).map(({ id, desc = false }) => ({ id, desc })), [query.sort]);

  const data = useMemo(() => {
    const placed = new Map<string, PlacedRow<Row>>();
    for (let index = start; index < end; index++) {
      const row = view.rowAt(index);
      const id = row === undefined ? `\uE001${index}` : idOf(row);
      // Rows that share an id must all still be drawn.
      const unique = placed.has(id) ? `${id}\uE000${index}` : id;
      placed.set(unique, { row, id: unique, index });
    }
    return [...placed.values()];
  }, [view, idOf, start, end]);

  return useTable({
    features,
    columns: definitions,
    data,
    getRowId: (placed) => placed.id,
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
