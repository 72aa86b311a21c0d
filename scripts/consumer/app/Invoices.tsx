'use client';

import { DataTable, EnumSelect } from 'colonnade';
import { applyChanges } from 'colonnade/columns';
import { useState } from 'react';
import { columns, Status } from './columns.ts';
import { invoices } from './rows.ts';

export function Invoices() {
  const [rows, setRows] = useState(invoices);
  return (
    <DataTable
      label="Invoices"
      columns={columns}
      rows={rows}
      selectable
      exportable
      onSave={(changes) => setRows(applyChanges(columns, rows, changes))}
      toolbar={<EnumSelect label="Next status" options={Status} defaultValue="N" required />}
    />
  );
}
