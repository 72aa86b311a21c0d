import type { Meta, StoryObj } from '@storybook/react-vite';
import { createColumnHelper, type StockFeatures } from '@tanstack/react-table';
import { DataTable } from 'colonnade';
import { columnsFor } from 'colonnade/columns';
import { fromTanStackColumns } from 'colonnade/tanstack';
import { expect } from 'storybook/test';
import { sampleInvoices, type Invoice } from '../samples/invoices';

const helper = createColumnHelper<StockFeatures, Invoice>();
const defs = helper.columns([
  helper.accessor('number', { header: () => <em>Number</em>, cell: (info) => <strong>{info.getValue()}</strong> }),
  helper.group({
    header: 'Supplier',
    columns: helper.columns([
      helper.accessor('supplier.name', { header: 'Name', size: 220 }),
      helper.accessor((row) => row.supplier?.city, { id: 'city' }),
    ]),
  }),
  helper.accessor('dueOn', {}),
  helper.accessor('total', {}),
  helper.display({
    id: 'link',
    cell: ({ row }) => <a href={`#${row.id}`}>Open {row.getValue<string>('number')}</a>,
    size: 150,
  }),
]);
const props = fromTanStackColumns(defs, [columnsFor<Invoice>().currency('total', { currency: 'EUR' })]);
const rows = sampleInvoices(12);

export default { title: 'Recipes/TanStack column definitions' } satisfies Meta;

/** The definitions are TanStack's own. The date's type is inferred from the rows, and the currency is stated. */
export const InADataTable: StoryObj = {
  render: () => <DataTable label="Generated sample invoices" rows={rows} rowId="number" {...props} />,
  async play({ canvas, userEvent }) {
    await userEvent.dblClick(canvas.getByText('Number'));
    await expect(canvas.getAllByRole('link')[0]).toHaveTextContent('Open INV-0012');
  },
};
