import { DataTable } from 'colonnade';
import { applyChanges, type ChangeSet } from 'colonnade/columns';
import 'colonnade/styles.css';
import { useMemo } from 'react';
import { flightColumns } from '../../flightColumns.ts';
import type { Flight } from '../Flight.ts';
import { COLUMN_WIDTH as width, SIZE, type GridProps } from './layout.ts';

const columns = flightColumns({ width });

// Room for the toolbar and the count, so that as many rows show as in the peers.
export const style = { ...SIZE, height: SIZE.height + 80 };

export function ColonnadeGrid({ rows, sort, search, onRowsChange }: GridProps) {
  const query = useMemo(() => ({ search, sort: sort ? [{ id: sort }] : [] }), [search, sort]);
  const save = onRowsChange && ((changes: ChangeSet<Flight>) => onRowsChange(applyChanges(columns, rows, changes)));
  return (
    <DataTable
      label="Flights"
      columns={columns}
      rows={rows}
      query={query}
      paging="scroll"
      style={style}
      onSave={save}
      autoSave
    />
  );
}
