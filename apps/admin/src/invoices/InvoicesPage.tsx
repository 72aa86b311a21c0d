import { DataTable } from 'colonnade';
import { generateInvoices } from './generateInvoices.ts';
import { invoiceColumns } from './invoiceColumns.ts';

const invoices = generateInvoices(1200);

export function InvoicesPage() {
  return (
    <>
      <p className="lead" dir="auto">
        Generated sample data: the suppliers and amounts are invented.
      </p>
      <DataTable
        label="Invoices"
        columns={invoiceColumns}
        rows={invoices}
        rowId="number"
        defaultQuery={{ sort: [{ id: 'receivedAt', desc: true }] }}
        cells={{ number: ({ text }) => <span className="reference">{text}</span> }}
      />
    </>
  );
}
