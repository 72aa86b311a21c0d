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

/** Neighbours with the same `group` share a header. */
export const HeaderGroups: Story = {
  args: {
    columns: extendColumns(invoiceColumns, {
      'supplier.name': { group: 'Supplier', header: 'Name' },
      'supplier.city': { group: 'Supplier' },
      total: { group: 'Amounts' },
      discount: { group: 'Amounts' },
    }),
  },
};

/** The column picker also sets the density. */
export const Compact: Story = { args: { defaultLayout: { density: 'compact', shown: { receivedAt: false } } } };
