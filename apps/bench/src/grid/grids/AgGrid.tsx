import {
  ClientSideRowModelModule,
  ColumnApiModule,
  ModuleRegistry,
  QuickFilterModule,
  type ColDef,
  type GetRowIdParams,
} from 'ag-grid-community';
import { AgGridReact } from 'ag-grid-react';
import { useLayoutEffect, useRef } from 'react';
import type { Flight } from '../Flight.ts';
import { COLUMN_WIDTH, fields, ROW_HEIGHT, SIZE, type GridProps } from './layout.ts';

ModuleRegistry.registerModules([ClientSideRowModelModule, ColumnApiModule, QuickFilterModule]);

export const columns = fields.map(({ id, header, kind, format }): ColDef<Flight> => ({
  field: id,
  headerName: header,
  width: COLUMN_WIDTH,
  cellDataType: false,
  ...(kind !== 'text' && { valueFormatter: ({ value }) => format(value) }),
  ...(kind === 'date' && { getQuickFilterText: () => '' }),
}));
export const getRowId = ({ data }: GetRowIdParams<Flight>) => String(data.id);

export function AgGrid({ rows, sort, search }: GridProps) {
  const grid = useRef<AgGridReact<Flight>>(null);
  useLayoutEffect(() => {
    if (!sort) return;
    grid.current?.api.applyColumnState({ state: [{ colId: sort, sort: 'asc' }], defaultState: { sort: null } });
  }, [sort]);

  return (
    <div style={SIZE}>
      <AgGridReact
        ref={grid}
        columnDefs={columns}
        rowData={rows}
        getRowId={getRowId}
        rowHeight={ROW_HEIGHT}
        headerHeight={ROW_HEIGHT}
        quickFilterText={search}
        cacheQuickFilter
        deltaSort
        animateRows={false}
      />
    </div>
  );
}
