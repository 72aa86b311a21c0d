import type { Meta, StoryObj } from '@storybook/react-vite';
import { DataTable } from 'colonnade';
import { columnsFor, extendColumns } from 'colonnade/columns';
import { invoiceColumns, sampleInvoices, type Invoice } from '../../../samples/invoices';

const columns = extendColumns(invoiceColumns, {
  number: { total: 'count' },
  total: { total: 'sum' },
  discount: { total: 'average' },
  dueOn: { total: 'min' },
  receivedAt: { total: 'max' },
});

const meta = {
  title: 'DataTable/Totals',
  component: DataTable<Invoice>,
  args: { label: 'Invoices', columns, rows: sampleInvoices(240), rowId: 'number', defaultQuery: { limit: 10 } },
  argTypes: { rows: { control: false }, columns: { control: false } },
} satisfies Meta<typeof DataTable<Invoice>>;
export default meta;
type Story = StoryObj<typeof meta>;

/** Totals cover every matching row, not just the page. The invoices are generated sample data. */
export const EveryKind: Story = {};

/** The footer stays in view while the rows scroll. */
export const Sticky: Story = { args: { paging: 'scroll' } };

const col = columnsFor<Invoice>();
const currency = ({ supplier }: Invoice) =>
  supplier?.city === 'Zürich' ? 'CHF' : supplier?.city === 'Oslo' ? 'NOK' : 'EUR';

/** Where each row has its own currency, each currency has its own total. */
export const Currencies: Story = {
  args: {
    columns: [
      col.text('number'),
      col.text('supplier.city', { header: 'City' }),
      col.currency('total', { currency, total: 'sum' }),
    ],
  },
};
