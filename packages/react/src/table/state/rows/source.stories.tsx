import type { Meta, StoryObj } from '@storybook/react-vite';
import { DataTable } from 'colonnade';
import { extendColumns } from 'colonnade/columns';
import { queryRows, type RowSource } from 'colonnade/query';
import { useState } from 'react';
import { invoiceColumns, sampleInvoices, type Invoice } from '../../../samples/invoices';

const invoices = sampleInvoices(5000);
const columns = extendColumns(invoiceColumns, { total: { total: 'sum' } });
const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

const server: RowSource<Invoice> = async (query, { locale, timeZone }) => {
  await pause(400);
  return queryRows(columns, invoices, query, { locale, timeZone });
};

const meta = {
  title: 'DataTable/Rows from a server',
  component: DataTable<Invoice>,
  args: { label: 'Invoices', columns, source: server, rowId: 'number', defaultQuery: { limit: 10 } },
  argTypes: { source: { control: false }, columns: { control: false } },
} satisfies Meta<typeof DataTable<Invoice>>;
export default meta;
type Story = StoryObj<typeof meta>;

/** Each reply takes 400 ms, and the last rows stay until it comes. The invoices are generated sample data. */
export const Pages: Story = {};

/** Rows are fetched where the scrollbar comes to rest. */
export const Scroll: Story = { args: { paging: 'scroll' } };

/** A source that gives no total scrolls on until its rows run out. */
export const EndlessScroll: Story = {
  args: { paging: 'scroll', source: async (query, options) => ({ rows: (await server(query, options)).rows }) },
};

/** The rows come first; the count and the totals follow. */
export const SlowCount: Story = {
  args: {
    async source(query, options) {
      const reply = await server(query, options);
      if (query.partial) return { rows: reply.rows, partial: true };
      await pause(1500);
      return reply;
    },
  },
};

/** Untick the box, then choose Retry. */
export const Failing: Story = {
  render: function Failing(args) {
    const [isDown, setDown] = useState(true);
    return (
      <DataTable
        {...args}
        source={(query, options) =>
          isDown ? Promise.reject(new Error('The server is not answering.')) : server(query, options)
        }
        toolbar={
          <label>
            <input type="checkbox" checked={isDown} onChange={({ target }) => setDown(target.checked)} /> Server is down
          </label>
        }
      />
    );
  },
};
