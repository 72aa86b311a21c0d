import { DataTable, useUrlQuery } from 'colonnade';
import { bulkActions, invoiceHref, rowActions } from './invoiceActions.ts';
import { invoiceColumns } from './invoiceColumns.ts';
import { useInvoices } from './invoiceStore.ts';

export function InvoicesPage() {
  const link = useUrlQuery(invoiceColumns, { defaultQuery: { sort: [{ id: 'receivedAt', desc: true }] } });
  return (
    <>
      <p className="lead" dir="auto">
        Generated sample data: the suppliers and amounts are invented.
      </p>
      <DataTable
        label="Invoices"
        columns={invoiceColumns}
        rows={useInvoices()}
        rowId="number"
        {...link}
        storageKey="invoices"
        rowHref={invoiceHref}
        rowActions={rowActions}
        bulkActions={bulkActions}
      />
    </>
  );
}
