import type { Meta, StoryObj } from '@storybook/react-vite';
import { DataTable } from 'colonnade';
import { extendColumns } from 'colonnade/columns';
import { invoiceColumns, sampleInvoices, type Invoice } from '../../samples/invoices';

const meta = {
  title: 'DataTable/Column layout',
  component: DataTable<Invoice>,
  args: {
    label: 'Invoices',
    columns: invoiceColumns,
    rows: sampleInvoices(240),
    rowId: 'number',
    defaultQuery: { limit: 10 },
  },
  argTypes: { rows: { control: false }, columns: { control: false } },
} satisfies Meta<typeof DataTable<Invoice>>;
export default meta;
type Story = StoryObj<typeof meta>;

/** Drag a header to move it, or its edge to resize it. Double-click the edge to fit. Each header also has a menu. */
export const MoveAndResize: Story = {
  args: { defaultLayout: { order: ['total', 'number'], widths: { 'supplier.name': 240 } } },
};

/** Pinned columns stay while the others scroll. */
export const Pinned: Story = {
  args: { defaultLayout: { pinned: { number: 'start', total: 'end' } }, style: { maxWidth: 720 } },
};

/** Neighbours with the same `group` share a header, and `groupPath` nests one group in another. */
export const HeaderGroups: Story = {
  args: {
    columns: extendColumns(invoiceColumns, {
      'supplier.name': { groupPath: ['Billing', 'Supplier'], header: 'Name' },
      'supplier.city': { groupPath: ['Billing', 'Supplier'] },
      total: { groupPath: ['Billing', 'Amounts'] },
      discount: { groupPath: ['Billing', 'Amounts'] },
    }),
  },
};

/** `headers` draws a header's content. It still sorts, and keeps its text as its name. */
export const CustomHeaders: Story = {
  args: { headers: { total: ({ text }) => <abbr title="Including tax">{text} (gross)</abbr> } },
};

/** The column picker also sets the density. */
export const Compact: Story = { args: { defaultLayout: { density: 'compact', shown: { receivedAt: false } } } };
