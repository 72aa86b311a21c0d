import type { Meta, StoryObj } from '@storybook/react-vite';
import { DataTable } from 'colonnade';
import { columnsFor, extendColumns } from 'colonnade/columns';
import { queryRows, type RowSource } from 'colonnade/query';
import { invoiceColumns, sampleInvoices, type Invoice } from '../../../samples/invoices';

export default { title: 'DataTable/Groups, pivots and trees' } satisfies Meta;

const invoices = sampleInvoices(5000);
const columns = extendColumns(invoiceColumns, { total: { total: 'sum' }, discount: { total: 'average' } });
const shared = {
  label: 'Invoices',
  columns,
  rowId: 'number',
  exclude: ['receivedAt', 'supplier.city'],
  exportable: true,
} as const;

/** Drag the chips to reorder the levels. The invoices are generated sample data. */
export const Groups: StoryObj = {
  render: () => (
    <DataTable
      {...shared}
      rows={invoices}
      paging="scroll"
      groupable
      selectable
      defaultQuery={{ groupBy: [{ id: 'status' }, { id: 'dueOn', by: 'quarter' }] }}
      defaultExpanded={{ open: [['N'], ['N', '2024-04-01']] }}
    />
  ),
};

/** Press a figure to see the invoices behind it. */
export const Pivot: StoryObj = {
  render: () => (
    <DataTable
      {...shared}
      rows={invoices}
      pivotable
      defaultQuery={{ groupBy: [{ id: 'supplier.name' }, { id: 'status' }], pivotBy: [{ id: 'dueOn', by: 'quarter' }] }}
      defaultExpanded={{ open: [['Birch Freight']] }}
    />
  ),
};

const slowSource: RowSource<Invoice> = async (query, options) => {
  await new Promise((resume) => setTimeout(resume, 300));
  return queryRows(columns, invoices, query, options);
};

/** Each level is fetched when it opens. */
export const OnASource: StoryObj = {
  render: () => (
    <DataTable
      {...shared}
      source={slowSource}
      groupable
      defaultQuery={{ groupBy: [{ id: 'total', by: 1000 }, { id: 'status' }] }}
    />
  ),
};

interface Account {
  id: number;
  parentId: number | null;
  name: string;
  budget: number | null;
}

const account = columnsFor<Account>();
const accountColumns = [
  account.text('name', { width: 280 }),
  account.currency('budget', { currency: 'EUR', total: 'sum' }),
];
const accounts: Account[] = [
  { id: 1, parentId: null, name: 'Operations', budget: null },
  { id: 2, parentId: 1, name: 'Premises', budget: 4000 },
  { id: 3, parentId: 2, name: 'Rent', budget: 84_000 },
  { id: 4, parentId: 2, name: 'Heating', budget: 9500 },
  { id: 5, parentId: 1, name: 'Freight', budget: 31_000 },
  { id: 6, parentId: null, name: 'Marketing', budget: null },
  { id: 7, parentId: 6, name: 'Trade fairs', budget: 22_000 },
];

/** Search for "rent": a match shows with its ancestors. */
export const Tree: StoryObj = {
  render: () => (
    <DataTable
      label="Accounts"
      columns={accountColumns}
      rows={accounts}
      tree={{ parentId: 'parentId' }}
      defaultExpanded={1}
    />
  ),
};
