import type { Meta, StoryObj } from '@storybook/react-vite';
import { DataTable, type BulkAction, type RowSelection } from 'colonnade';
import { useState } from 'react';
import { invoiceColumns, sampleInvoices, type Invoice } from '../../../samples/invoices';

export default { title: 'DataTable/Selection' } satisfies Meta;

const invoices = sampleInvoices(1234);
const shared = { label: 'Invoices', columns: invoiceColumns, rowId: 'number', defaultQuery: { limit: 10 } } as const;

/** Tick the header, then choose "Select all 1,234 matching". The invoices are generated sample data. */
export const BulkActions: StoryObj = {
  render: function Render() {
    const [rows, setRows] = useState(invoices);
    const bulkActions: BulkAction<Invoice>[] = [
      {
        label: 'Approve',
        async onSelect(target) {
          const chosen = new Set(await target.rows());
          setRows((all) => all.map((row) => (chosen.has(row) ? { ...row, status: 'A' } : row)));
        },
      },
      {
        label: 'Delete',
        destructive: true,
        async onSelect(target) {
          const chosen = new Set(await target.rows());
          setRows((all) => all.filter((row) => !chosen.has(row)));
        },
      },
    ];
    return <DataTable {...shared} rows={rows} bulkActions={bulkActions} defaultSelection={{ ids: ['INV-0002'] }} />;
  },
};

/** The selection is plain data. Shift-click for a range, or press Ctrl+A in the grid and untick a row. */
export const Controlled: StoryObj = {
  render: function Render() {
    const [selection, setSelection] = useState<RowSelection>({ ids: [] });
    return (
      <>
        <DataTable {...shared} rows={invoices} selection={selection} onSelectionChange={setSelection} />
        <p>{JSON.stringify(selection, null, 1)}</p>
      </>
    );
  },
};

/** In a scrolling grid the header checkbox selects all matching rows at once. */
export const Scrolling: StoryObj = {
  render: () => <DataTable {...shared} rows={invoices} paging="scroll" selectable />,
};
