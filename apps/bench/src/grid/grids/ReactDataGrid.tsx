import { useMemo } from 'react';
import { DataGrid, type Column, type SortColumn } from 'react-data-grid';
import 'react-data-grid/lib/styles.css';
import type { Flight } from '../Flight.ts';
import { COLUMN_WIDTH, fields, ROW_HEIGHT, SIZE, type GridProps } from './layout.ts';

const columns = fields.map(({ id, header, format }): Column<Flight> => ({
  key: id,
  name: header,
  width: COLUMN_WIDTH,
  sortable: true,
  renderCell: ({ row }) => format(row[id]),
}));
const searched = fields.filter(({ kind }) => kind !== 'date').map(({ id }) => id);
const { compare } = new Intl.Collator('en-US');
const rowKey = ({ id }: Flight) => id;

export function ReactDataGrid({ rows, sort, search }: GridProps) {
  const shown = useMemo(() => {
    const matches = (row: Flight) => searched.some((id) => String(row[id]).toLowerCase().includes(search));
    const found = search ? rows.filter(matches) : rows;
    if (!sort) return found;
    return found.toSorted(
      sort === 'amount'
        ? (a, b) => a.amount - b.amount
        : sort === 'date'
          ? (a, b) => a.date - b.date
          : (a, b) => compare(a[sort], b[sort]),
    );
  }, [rows, sort, search]);
  const sortColumns = useMemo((): SortColumn[] => (sort ? [{ columnKey: sort, direction: 'ASC' }] : []), [sort]);

  return (
    <DataGrid
      columns={columns}
      rows={shown}
      rowKeyGetter={rowKey}
      sortColumns={sortColumns}
      rowHeight={ROW_HEIGHT}
      style={SIZE}
    />
  );
}
