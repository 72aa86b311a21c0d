import { useSyncExternalStore } from 'react';
import { generateInvoices } from './generateInvoices.ts';
import type { Invoice } from './invoiceColumns.ts';

let invoices: readonly Invoice[] = generateInvoices(1200);
const listeners = new Set<() => void>();

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function replace(next: readonly Invoice[]): void {
  invoices = next;
  for (const listener of listeners) listener();
}

/** The invoices. Changes to them last until the page is closed. */
export const useInvoices = () => useSyncExternalStore(subscribe, () => invoices);

export function setStatus(changed: readonly Invoice[], status: Invoice['status']): void {
  const numbers = new Set(changed.map(({ number }) => number));
  replace(invoices.map((invoice) => (numbers.has(invoice.number) ? { ...invoice, status } : invoice)));
}

export function deleteInvoices(gone: readonly Invoice[]): void {
  const paid = gone.find(({ status }) => status === 'paid');
  if (paid) throw new Error(`${paid.number} has been paid, and paid invoices are kept.`);
  const numbers = new Set(gone.map(({ number }) => number));
  replace(invoices.filter(({ number }) => !numbers.has(number)));
}
