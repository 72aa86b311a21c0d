import { DataTable, useColonnade, useUrlQuery } from 'colonnade';
import { bulkActions, invoiceHref, isPaid, newInvoice, rowActions } from './invoiceActions.ts';
import { invoiceColumns } from './invoiceColumns.ts';
import { addInvoices, saveInvoices, useInvoices } from './invoiceStore.ts';

export function InvoicesPage() {
  const ctx = useColonnade();
  const link = useUrlQuery(invoiceColumns, { defaultQuery: { sort: [{ id: 'receivedAt', desc: true }] } });
  return (
    <>
      <p className="lead" dir="auto">
        Generated sample data: the suppliers and amounts are invented. Type or paste in the cells of any invoice that is
        not paid.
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
        onSave={(changes) => saveInvoices(changes, ctx)}
        editable={(invoice) => !isPaid(invoice)}
        deletable={(invoice) => !isPaid(invoice)}
        newRow={newInvoice}
        exportable
        onImport={(rows) => addInvoices(rows.map((row) => ({ ...newInvoice(), ...row })))}
      />
    </>
  );
}
