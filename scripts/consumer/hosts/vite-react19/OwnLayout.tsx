import { DataTableGrid, DataTablePager, DataTableToolbar, EnumSelect, useDataTable } from 'colonnade';
import { applyChanges } from 'colonnade/columns';
import { useState } from 'react';
import { columns, Status } from './columns.ts';
import { invoices } from './rows.ts';

/** The compiler reuses each element here for as long as what it reads from `table` keeps its identity. */
export function OwnLayout() {
  const [rows, setRows] = useState(invoices);
  const table = useDataTable({
    label: 'Invoices',
    columns,
    rows,
    selectable: true,
    exportable: true,
    onSave: (changes) => setRows(applyChanges(columns, rows, changes)),
  });
  return (
    <>
      <h1>{`${table.total} for "${table.query.search ?? ''}"`}</h1>
      <EnumSelect label="Next status" options={Status} defaultValue="N" required />
      <DataTableToolbar table={table} />
      <DataTablePager table={table} />
      <DataTableGrid table={table} />
    </>
  );
}
