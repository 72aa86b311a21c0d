import { DataTable, useUrlQuery } from 'colonnade';
import type { Filter } from 'colonnade/query';
import { importInvoices } from './importInvoices.ts';
import { bulkActions, invoiceHref, newInvoice, rowActions } from './invoiceActions.ts';
import { invoiceColumns, isPaid, totalledInvoiceColumns } from './invoiceColumns.ts';
import { invoiceSource } from './invoiceSource.ts';

const isOneCurrency = ({ id, op, value }: Filter) =>
  id === 'currency' && (op === 'eq' || (op === 'in' && Array.isArray(value) && value.length === 1));

export function InvoicesPage() {
  const link = useUrlQuery(invoiceColumns, { defaultQuery: { sort: [{ id: 'receivedAt', desc: true }] } });
  return (
    <>
      <p className="lead">
        Invented suppliers and amounts. Type or paste in any invoice that is not paid. Filter by one currency for a
        total.
      </p>
      <DataTable
        label="Invoices"
        // A line for each of four currencies would take the room of two rows.
        columns={link.query.filters?.some(isOneCurrency) ? totalledInvoiceColumns : invoiceColumns}
        source={invoiceSource}
        {...link}
        storageKey="invoices"
        // The table is wider than most screens, and a row must be known at its far end.
        defaultLayout={{ pinned: { number: 'start' } }}
        rowHref={invoiceHref}
        rowActions={rowActions}
        bulkActions={bulkActions}
        onSave={invoiceSource.save}
        editable={(invoice) => !isPaid(invoice)}
        deletable={(invoice) => !isPaid(invoice)}
        newRow={newInvoice}
        exportable
        onImport={importInvoices}
      />
    </>
  );
}
