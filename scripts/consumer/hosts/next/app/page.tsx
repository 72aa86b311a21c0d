import { Table } from 'colonnade/static';
import { columns } from '../columns.ts';
import { Invoices } from '../Invoices.tsx';
import { invoices } from '../rows.ts';

export const dynamic = 'force-dynamic';

export default function Page() {
  return (
    <>
      <Table caption="Latest" columns={columns} rows={invoices.slice(-1)} locale="en-GB" timeZone="Europe/Oslo" />
      <Invoices />
    </>
  );
}
