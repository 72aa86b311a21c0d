import type { Generated } from 'kysely';
import type { Invoice } from '../invoices/invoiceColumns.ts';
import type { Strike } from '../strikes/strikeColumns.ts';

/** The database after the last migration. */
export interface Tables {
  accounts: { id: number; name: string; parent_id: number | null };
  invoices: {
    id: Generated<number>;
    number: string;
    status: Invoice['status'];
    supplier_name: string | null;
    supplier_city: string | null;
    total: number | string;
    currency: Invoice['currency'];
    discount: number | string | null;
    due_on: string | null;
    received_at: string | null;
    recurring: boolean | null;
    account_id: number | null;
    tags: Generated<string[]>;
  };
  strikes: Omit<Strike, 'id'> & { id: Generated<number> };
  loaded_samples: { name: string };
}
