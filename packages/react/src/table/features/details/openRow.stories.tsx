import type { Meta, StoryObj } from '@storybook/react-vite';
import { ColonnadeProvider, DataTable, RecordView } from 'colonnade';
import { useState } from 'react';
import { invoiceColumns, sampleInvoices } from '../../../samples/invoices';

const invoices = sampleInvoices(8);

export default { title: 'DataTable/Opening a row' } satisfies Meta;

/** The first cell holds a real link, and a click anywhere on the row follows it. `navigate` is your router's. */
export const RowLinks: StoryObj = {
  render: function Linked() {
    const [address, setAddress] = useState('/invoices');
    return (
      <ColonnadeProvider navigate={setAddress}>
        <p>The router is at {address}</p>
        <DataTable
          label="Invoices"
          columns={invoiceColumns}
          rows={invoices}
          rowHref={({ number }) => `/invoices/${number}`}
        />
      </ColonnadeProvider>
    );
  },
};

/** A row opens a panel below itself. Everything here also works by arrow keys and Enter. */
export const DetailPanel: StoryObj = {
  render: () => (
    <DataTable
      label="Invoices"
      columns={invoiceColumns}
      include={['number', 'status', 'total']}
      rows={invoices}
      rowId="number"
      rowDetail={(invoice) => <RecordView columns={invoiceColumns} row={invoice} />}
    />
  ),
  play: ({ canvas, userEvent }) => userEvent.click(canvas.getByRole('button', { name: /INV-0002/ })),
};
