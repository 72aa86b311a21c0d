import { DataGrid, type GridColDef, type GridSortModel } from '@mui/x-data-grid';
import { useMemo } from 'react';
import type { Flight } from '../Flight.ts';
import { COLUMN_WIDTH, fields, ROW_HEIGHT, SIZE, type GridProps } from './layout.ts';

const columns = fields.map(({ id, header, kind, format }): GridColDef<Flight> => ({
  field: id,
  headerName: header,
  width: COLUMN_WIDTH,
  ...(kind !== 'text' && {
    type: 'number',
    valueFormatter: format,
    // Its own quick filter finds only a whole number, where the other grids find a part of one.
    getApplyQuickFilterFn: (word) => (kind === 'date' ? null : (value) => String(value).includes(word)),
  }),
}));
const initialState = { pagination: { paginationModel: { pageSize: 100 } } };

// Room for the pager, so that as many rows show as in the other grids.
const style = { ...SIZE, height: SIZE.height + 53 };

export function MuiGrid({ rows, sort, search }: GridProps) {
  const sortModel = useMemo((): GridSortModel => (sort ? [{ field: sort, sort: 'asc' }] : []), [sort]);
  const filterModel = useMemo(() => ({ items: [], quickFilterValues: search ? [search] : [] }), [search]);
  return (
    <div style={style}>
      <DataGrid
        columns={columns}
        rows={rows}
        sortModel={sortModel}
        filterModel={filterModel}
        filterDebounceMs={0}
        initialState={initialState}
        rowHeight={ROW_HEIGHT}
        columnHeaderHeight={ROW_HEIGHT}
      />
    </div>
  );
}
