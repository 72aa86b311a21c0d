import type { Meta, StoryObj } from '@storybook/react-vite';
import { DataTable, DataTableGrid, DataTablePager, DataTableToolbar, useDataTable } from 'colonnade';
import { columnsFor } from 'colonnade/columns';
import { encodeQuery, type Query } from 'colonnade/query';
import { useState } from 'react';
import { invoiceColumns, sampleInvoices, type Invoice } from '../samples/invoices';

const invoices = sampleInvoices(240);

const meta = {
  title: 'DataTable/Basics',
  component: DataTable<Invoice>,
  args: { label: 'Invoices', columns: invoiceColumns, rows: invoices, rowId: 'number', defaultQuery: { limit: 10 } },
  argTypes: { rows: { control: false }, columns: { control: false } },
} satisfies Meta<typeof DataTable<Invoice>>;
export default meta;
type Story = StoryObj<typeof meta>;

/** With columns and rows alone it searches, sorts, filters and pages. The invoices are generated sample data. */
export const Basic: Story = {};

/** Every word must be found in some column, whatever its case or accents. A date finds its day. */
export const Search: Story = { args: { defaultQuery: { search: 'sao paulo hold', limit: 10 } } };

/** Shift-click a header to add it to the sort. Enums follow their declared order. */
export const SortByManyColumns: Story = {
  args: { defaultQuery: { sort: [{ id: 'status' }, { id: 'total', desc: true }], limit: 10 } },
};

/** Each enum column gets a dropdown. */
export const EnumFilter: Story = {
  args: { defaultQuery: { filters: [{ id: 'status', op: 'in', value: ['N', 'H'] }], limit: 10 } },
};

/** `include` picks and orders; `supplier` covers `supplier.name` and `supplier.city`. */
export const ChosenColumns: Story = { args: { include: ['supplier', 'number', 'total'] } };

/** With no columns, they are inferred from the rows. */
export const InferredColumns: Story = { args: { columns: undefined } };

/** A custom cell gets the row, the column's value with its own type, and the text it would have shown. */
export const CustomCells: Story = {
  render: () => (
    <DataTable
      label="Invoices"
      columns={invoiceColumns}
      rows={invoices}
      include={['number', 'supplier.name', 'discount']}
      defaultQuery={{ limit: 10 }}
      cells={{
        number: ({ text }) => <strong>{text}</strong>,
        discount: ({ value, text }) => (
          <label>
            {text} <meter value={value} max={0.15} />
          </label>
        ),
      }}
    />
  ),
};

const col = columnsFor<Invoice>();

/** This accessor forgets that a supplier can be missing. Only those cells are spoiled, and `onCellError` is told. */
export const ThrowingAccessor: Story = {
  args: {
    columns: [col.text('number'), col.text('city', { accessor: (invoice) => invoice.supplier!.city })],
    onCellError: () => {},
  },
};

export const Empty: Story = { args: { rows: [], emptyText: 'No invoices yet' } };

export const NoMatch: Story = { args: { defaultQuery: { search: 'atlantis' } } };

/** Keep the query yourself with `query` and `onQueryChange`. It is plain data. */
export const Controlled: Story = {
  render: function Render(args) {
    const [query, setQuery] = useState<Query>({ sort: [{ id: 'dueOn' }], limit: 10 });
    return (
      <>
        <DataTable {...args} query={query} onQueryChange={setQuery} />
        <pre>?{decodeURIComponent(encodeQuery(query).toString())}</pre>
      </>
    );
  },
};

/** `useDataTable` holds the state, and the parts go wherever the page wants them. */
export const OwnLayout: Story = {
  render: function Render(args) {
    const table = useDataTable(args);
    return (
      <div style={{ display: 'grid', gap: 12 }}>
        <DataTableToolbar table={table}>
          <DataTablePager table={table} />
        </DataTableToolbar>
        <DataTableGrid table={table} />
      </div>
    );
  },
};
