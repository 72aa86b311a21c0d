import { applyChanges, SaveError, validateChanges, type ChangeSet } from 'colonnade/columns';
import type { Context } from 'colonnade/formatters';
import { useSyncExternalStore } from 'react';
import { generateInvoices } from './generateInvoices.ts';
import { invoiceColumns, type Invoice } from './invoiceColumns.ts';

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

/** Adds all of them, or none. */
export function addInvoices(added: readonly Invoice[]): void {
  const taken = new Set(invoices.map(({ number }) => number));
  const seen = new Set<string>();
  const clashes = added.filter(({ number }) => taken.has(number)).map(({ number }) => number);
  if (clashes.length === 1) throw new Error(`There is an invoice ${clashes[0]} already.`);
  if (clashes.length > 1) {
    const named = clashes.slice(0, 5).join(', ') + (clashes.length > 5 ? '…' : '.');
    throw new Error(`${clashes.length} invoice numbers are taken already: ${named}`);
  }
  for (const { number } of added) {
    if (seen.has(number)) throw new Error(`The file has the invoice ${number} more than once.`);
    seen.add(number);
  }
  replace([...invoices, ...added]);
}

export async function saveInvoices(changes: ChangeSet<Invoice>, ctx: Context): Promise<void> {
  const findRow = (id: unknown) => invoices.find(({ number }) => number === id);
  const issues = await validateChanges(invoiceColumns, changes, { ...ctx, findRow });
  const taken = new Set(invoices.map(({ number }) => number));
  for (const { id, row } of changes.added) {
    if (taken.has(row.number))
      issues.push({ id, column: 'number', message: `There is an invoice ${row.number} already` });
    taken.add(row.number);
  }
  if (issues.length > 0) throw new SaveError(issues);
  replace(applyChanges(invoiceColumns, invoices, changes, { rowId: 'number' }));
}
