import type { Meta, StoryObj } from '@storybook/react-vite';
import { DataTable, type RowAction } from 'colonnade';
import { useState } from 'react';
import { invoiceColumns, sampleInvoices, type Invoice } from '../../../samples/invoices';

export default { title: 'DataTable/Row actions' } satisfies Meta;

const pause = () => new Promise((resolve) => setTimeout(resolve, 900));

/** A link, a slow handler, one that always fails and one that asks first. The invoices are generated sample data. */
export const Menu: StoryObj = {
  render: function Render() {
    const [rows, setRows] = useState(() => sampleInvoices(8));
    const rowActions: RowAction<Invoice>[] = [
      { label: 'Open', href: ({ number }) => `#${number}` },
      {
        label: 'Approve',
        hidden: ({ status }) => status === 'P',
        disabled: ({ status }) => status === 'A',
        async onSelect({ number }) {
          await pause();
          setRows((all) => all.map((row) => (row.number === number ? { ...row, status: 'A' } : row)));
        },
      },
      { label: 'Send reminder', onSelect: () => pause().then(() => Promise.reject(new Error('The mailbox is full.'))) },
      {
        label: 'Delete',
        destructive: true,
        onSelect: (gone) => setRows((all) => all.filter((row) => row !== gone)),
      },
    ];
    return <DataTable label="Invoices" columns={invoiceColumns} rows={rows} rowId="number" rowActions={rowActions} />;
  },
};
