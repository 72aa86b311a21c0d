'use client';

import { DataTable, EnumSelect } from 'colonnade';
import { httpSource } from 'colonnade/query';
import { columns, Status, type Invoice } from '../../columns.ts';

const source = httpSource<Invoice>('/api/invoices');

export default function Page() {
  return (
    <DataTable
      label="Invoices"
      columns={columns}
      source={source}
      selectable
      exportable
      onSave={source.save}
      toolbar={<EnumSelect label="Next status" options={Status} defaultValue="N" required />}
    />
  );
}
