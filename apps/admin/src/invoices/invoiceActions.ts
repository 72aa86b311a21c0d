import type { BulkAction, RowAction } from 'colonnade';
import { isPaid, type Invoice } from './invoiceColumns.ts';
import { saveInvoices } from './invoiceSource.ts';

export const invoiceHref = ({ id }: Invoice) => `/invoices/${id}`;

export function newInvoice(): Partial<Invoice> {
  return {
    status: 'draft',
    supplier: null,
    currency: 'EUR',
    receivedAt: new Date().toISOString(),
    recurring: false,
    accountId: null,
    account: null,
    tags: [],
  };
}

/** The server refuses these too, but cannot say which of many is at fault by its number. */
function refusePaid(invoices: readonly Invoice[]): void {
  const paid = invoices.find(isPaid);
  if (paid) throw new Error(`${paid.number} has been paid, and paid invoices are kept as they are.`);
}

async function setStatus(invoices: readonly Invoice[], to: Invoice['status']): Promise<void> {
  refusePaid(invoices);
  const edited = invoices
    .filter(({ status }) => status !== to)
    .map(({ id, status }) => ({ id, fields: { status: { from: status, to } } }));
  if (edited.length > 0) await saveInvoices({ edited });
}

async function remove(invoices: readonly Invoice[]): Promise<void> {
  refusePaid(invoices);
  await saveInvoices({ deleted: invoices.map(({ id }) => id) });
}

export const rowActions: RowAction<Invoice>[] = [
  { label: 'Open', href: invoiceHref },
  {
    label: 'Approve',
    hidden: (invoice) => isPaid(invoice) || invoice.status === 'approved',
    onSelect: (invoice) => setStatus([invoice], 'approved'),
  },
  { label: 'Delete', destructive: true, disabled: isPaid, onSelect: (invoice) => remove([invoice]) },
];

export const bulkActions: BulkAction<Invoice>[] = [
  { label: 'Approve', onSelect: async ({ rows }) => setStatus(await rows(), 'approved') },
  { label: 'Put on hold', onSelect: async ({ rows }) => setStatus(await rows(), 'held') },
  { label: 'Delete', destructive: true, onSelect: async ({ rows }) => remove(await rows()) },
];
