import type { BulkAction, RowAction } from 'colonnade';
import type { Invoice } from './invoiceColumns.ts';
import { deleteInvoices, setStatus } from './invoiceStore.ts';

export const invoiceHref = ({ number }: Invoice) => `/invoices/${encodeURIComponent(number)}`;

export const isPaid = ({ status }: Invoice) => status === 'paid';

export function newInvoice(): Partial<Invoice> {
  return { status: 'draft', supplier: null, currency: 'EUR', receivedAt: new Date().toISOString(), recurring: false };
}

export const rowActions: RowAction<Invoice>[] = [
  { label: 'Open', href: invoiceHref },
  {
    label: 'Approve',
    hidden: (invoice) => isPaid(invoice) || invoice.status === 'approved',
    onSelect: (invoice) => setStatus([invoice], 'approved'),
  },
  { label: 'Delete', destructive: true, disabled: isPaid, onSelect: (invoice) => deleteInvoices([invoice]) },
];

export const bulkActions: BulkAction<Invoice>[] = [
  { label: 'Approve', onSelect: async ({ rows }) => setStatus(await rows(), 'approved') },
  { label: 'Put on hold', onSelect: async ({ rows }) => setStatus(await rows(), 'held') },
  { label: 'Delete', destructive: true, onSelect: async ({ rows }) => deleteInvoices(await rows()) },
];
