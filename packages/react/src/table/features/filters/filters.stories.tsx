import type { Meta, StoryObj } from '@storybook/react-vite';
import { DataTable } from 'colonnade';
import type { Query } from 'colonnade/query';
import { invoiceColumns, sampleInvoices, type Invoice } from '../../../samples/invoices';

const meta = {
  title: 'DataTable/Filters',
  component: DataTable<Invoice>,
  args: { label: 'Invoices', columns: invoiceColumns, rows: sampleInvoices(240), rowId: 'number' },
  argTypes: { rows: { control: false }, columns: { control: false } },
} satisfies Meta<typeof DataTable<Invoice>>;
export default meta;
type Story = StoryObj<typeof meta>;

const filtered = (filters: Query['filters']) => ({ defaultQuery: { filters, limit: 10 } });

/** "Filter" lists the columns, and each opens the editor that suits its type. An enum has a chip from the start. */
export const ByType: Story = { args: filtered([]) };

/** Each chip says what it keeps, in its column's own format. */
export const Chips: Story = {
  args: filtered([
    { id: 'status', op: 'notIn', value: ['P'] },
    { id: 'total', op: 'between', value: [100, 5000] },
    { id: 'dueOn', op: 'between', value: [null, '2024-05-10'] },
  ]),
};

/** Open the chip: text with few distinct values gets a checklist, counted under the other filters. */
export const TextWithFewValues: Story = {
  args: filtered([{ id: 'supplier.city', op: 'in', value: ['Oslo', 'Kyoto'] }]),
};

/** A link can hold several conditions on one column, or a code that the enum no longer has. All are shown and kept. */
export const FromALink: Story = {
  args: filtered([
    { id: 'status', op: 'in', value: ['N', 'X'] },
    { id: 'discount', op: 'between', value: [0.05, null] },
    { id: 'discount', op: 'ne', value: 0.125 },
  ]),
};

/** The chip says `where` as a sentence. With `advancedFilters` it opens an editor for nested conditions. */
export const OrAndNot: Story = {
  args: {
    advancedFilters: true,
    defaultQuery: {
      limit: 10,
      where: {
        any: [
          { id: 'status', op: 'in', value: ['H'] },
          {
            all: [
              { id: 'total', op: 'between', value: [5000, null] },
              { not: { id: 'supplier.city', op: 'eq', value: 'Oslo' } },
            ],
          },
        ],
      },
    },
  },
};

/** Open either chip, and drag across the bars to choose a range. */
export const Histograms: Story = {
  args: filtered([
    { id: 'total', op: 'between', value: [2000, 5999.99] },
    { id: 'receivedAt', op: 'between', value: ['2024-04-01', null] },
  ]),
};
