import { columnsFor, defineEnum, extendColumns } from 'colonnade/columns';
import { accountSource } from '../accounts/accountSource.ts';

export const Status = defineEnum({
  draft: { label: 'Draft', tone: 'neutral' },
  approved: { label: 'Approved', tone: 'info' },
  held: { label: 'On hold', tone: 'warning' },
  paid: { label: 'Paid', tone: 'success' },
  rejected: { label: 'Rejected', tone: 'danger' },
});

const Currency = defineEnum({ EUR: 'EUR', GBP: 'GBP', JPY: 'JPY', USD: 'USD' });

export interface Invoice {
  id: number;
  number: string;
  status: (typeof Status.values)[number];
  supplier: { name: string | null; city: string | null } | null;
  /** Text when it has more digits than a number holds. */
  total: number | string;
  currency: (typeof Currency.values)[number];
  discount: number | string | null;
  dueOn: string | null;
  receivedAt: string | null;
  recurring: boolean | null;
  accountId: number | null;
  account: { name: string } | null;
  tags: string[] | null;
}

export const isPaid = ({ status }: Invoice) => status === 'paid';

const col = columnsFor<Invoice>();

export const invoiceColumns = [
  col.text('number', { required: true, maxLength: 12 }),
  col.enum('status', Status, { required: true }),
  col.text('supplier.name', { header: 'Supplier', nullText: '(none)' }),
  col.text('supplier.city', { header: 'City' }),
  col.currency('total', { currency: (row) => row.currency, required: true, min: 0 }),
  col.enum('currency', Currency, { required: true }),
  col.percent('discount', { min: 0, max: 1 }),
  col.date('dueOn', { header: 'Due' }),
  col.dateTime('receivedAt', { header: 'Received' }),
  col.boolean('recurring'),
  // A paste goes by position, so these come last: people's sheets have the columns above in that order.
  // Their widths are set because the first rows may all be blank here, and would leave no room.
  col.reference('accountId', {
    header: 'Account',
    to: accountSource,
    label: 'name',
    labelAt: 'account.name',
    width: 210,
  }),
  col.tags('tags', { width: 190 }),
];

export const totalledInvoiceColumns = extendColumns(invoiceColumns, { total: { total: 'sum' } });
