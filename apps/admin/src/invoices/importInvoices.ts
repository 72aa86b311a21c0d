import { SaveError } from 'colonnade/columns';
import type { Invoice } from './invoiceColumns.ts';
import { saveInvoices } from './invoiceSource.ts';

const NAMED = 3;

/** Adds all of a file's invoices, or none. The dialog shows one message, so that names the invoices at fault. */
export async function importInvoices(rows: readonly Invoice[]): Promise<void> {
  try {
    await saveInvoices({ added: rows.map((row, index) => ({ id: `new-${index}`, row })) });
  } catch (cause) {
    if (!(cause instanceof SaveError) || cause.issues.length === 0) throw cause;
    const numbers = new Map<unknown, string>(rows.map(({ number }, index) => [`new-${index}`, number]));
    const faults = cause.issues.slice(0, NAMED).map(({ id, message }) => {
      return numbers.has(id) ? `${numbers.get(id)}: ${message}` : message;
    });
    if (cause.issues.length > NAMED) faults.push('and more');
    throw new Error(`Nothing was imported. ${faults.join('; ')}`, { cause });
  }
}
