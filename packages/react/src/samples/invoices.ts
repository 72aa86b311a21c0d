import { columnsFor, defineEnum } from 'colonnade/columns';

/** Generated sample data for stories and tests. The suppliers are made-up names. */
export interface Invoice {
  number: string;
  status: 'N' | 'A' | 'H' | 'P';
  supplier: { name: string; city: string } | null;
  total: number;
  discount: number;
  dueOn: string;
  receivedAt: string;
  disputed: boolean;
}

export const Status = defineEnum({
  N: { label: 'New', tone: 'info' },
  A: { label: 'Approved', tone: 'success' },
  H: { label: 'On hold', tone: 'warning' },
  P: 'Paid',
});

const col = columnsFor<Invoice>();

export const invoiceColumns = [
  col.text('number', { required: true, maxLength: 12 }),
  col.enum('status', Status),
  col.text('supplier.name', { header: 'Supplier', nullText: '(none)' }),
  col.text('supplier.city', { header: 'City' }),
  col.currency('total', { currency: 'EUR', min: 0 }),
  col.percent('discount'),
  col.date('dueOn'),
  col.dateTime('receivedAt'),
  col.boolean('disputed'),
];

const SUPPLIERS = [
  { name: 'Alder Paper', city: 'Oslo' },
  { name: 'Birch Freight', city: 'Zürich' },
  { name: 'Cedar Tools', city: 'São Paulo' },
  null,
  { name: 'Érable Foods', city: 'Montréal' },
  { name: 'Larch Energy', city: 'Malmö' },
  { name: 'Willow Textiles', city: 'Kyoto' },
];

/** The same invoices on every call, numbered from INV-0001. */
export function sampleInvoices(count: number): Invoice[] {
  return Array.from({ length: count }, (_, at) => ({
    number: `INV-${String(at + 1).padStart(4, '0')}`,
    status: Status.values[at % 4]!,
    supplier: SUPPLIERS[at % SUPPLIERS.length]!,
    total: (((at + 1) * 791_903) % 999_983) / 100,
    discount: ((at * 3) % 7) / 40,
    dueOn: new Date(Date.UTC(2024, 2, 1 + ((at * 11) % 300))).toISOString().slice(0, 10),
    receivedAt: new Date(Date.UTC(2024, 1, 1 + ((at * 11) % 300), 9, (at * 97) % 480)).toISOString(),
    disputed: at % 9 === 4,
  }));
}
