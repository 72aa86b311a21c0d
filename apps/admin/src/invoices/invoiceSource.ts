import type { ChangeSet } from 'colonnade/columns';
import { httpSource } from 'colonnade/query';
import type { Invoice } from './invoiceColumns.ts';

export const invoiceSource = httpSource<Invoice>('/api/invoices');

type Changes = Partial<Omit<ChangeSet<Invoice>, 'key'>>;

let unconfirmed: { text: string; key: string } | undefined;

/**
 * Saves changes that no table has drafted: those of an action, an import or a form. Trying the same ones again sends
 * the same key, so they are applied once even if the first reply was lost.
 */
export async function saveInvoices(changes: Changes): Promise<void> {
  const text = JSON.stringify(changes);
  if (unconfirmed?.text !== text) unconfirmed = { text, key: crypto.randomUUID() };
  await invoiceSource.save({ key: unconfirmed.key, added: [], edited: [], deleted: [], ...changes });
  unconfirmed = undefined;
}
