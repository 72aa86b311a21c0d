// The sample names that an example in the manual may use without declaring them.
// Not a .d.ts file: those go unchecked, so a mistake here would quietly turn a name into `any`.
import { columnsFor, defineEnum } from 'colonnade/columns';

const sampleStatus = defineEnum({ N: 'New', A: 'Approved', H: { label: 'On hold', tone: 'warning' } });

const sampleCol = columnsFor<Invoice>();
const sampleColumns = [
  sampleCol.text('number'),
  sampleCol.enum('status', sampleStatus),
  sampleCol.text('supplier.name'),
  sampleCol.currency('total', { currency: 'EUR' }),
  sampleCol.date('dueOn'),
];

declare global {
  interface Invoice {
    id: number;
    number: string;
    status: 'N' | 'A' | 'H';
    supplier: { name: string; country: string } | null;
    total: number;
    currency: string;
    discount: number;
    paid: boolean;
    dueOn: string;
    createdAt: string;
    lines: { description: string; amount: number }[];
  }

  const invoice: Invoice;
  const invoices: Invoice[];
  const Status: typeof sampleStatus;
  const col: typeof sampleCol;
  const columns: typeof sampleColumns;
}
