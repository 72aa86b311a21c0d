import type { Meta, StoryObj } from '@storybook/react-vite';
import { DataTable } from 'colonnade';
import { columnsFor, defineEnum } from 'colonnade/columns';
import { Table } from 'colonnade/static';
import { useState } from 'react';

interface Line {
  product: string;
  quantity: number;
  cents: number;
}

interface Order {
  id: string;
  customerId: number;
  status: 'paid' | 'shipped' | 'refunded';
  placedAt: string;
  lines: Line[];
}

const Status = defineEnum({
  paid: { label: 'Paid', tone: 'info' },
  shipped: { label: 'Shipped', tone: 'success' },
  refunded: 'Refunded',
});

const inventedCustomers = ['Alder Paper', 'Birch Freight', 'Cedar Tools', 'Larch Energy', 'Willow Textiles'].map(
  (name, at) => ({ id: at + 1, name }),
);

const inventedOrders = Array.from({ length: 120 }, (_, at): Order => ({
  id: `ORD-${1001 + at}`,
  customerId: 1 + ((at * 3) % 5),
  status: at % 11 === 4 ? 'refunded' : at % 4 === 1 ? 'paid' : 'shipped',
  placedAt: new Date(Date.UTC(2025, 0, 6, 9, at * 817)).toISOString(),
  lines: [
    { product: 'Desk lamp', quantity: 1 + (at % 7), cents: 4950 },
    { product: 'Monitor arm', quantity: 1 + (at % 4), cents: 8900 },
    { product: 'Cable tray', quantity: 2, cents: 1725 },
  ].slice(at % 3),
}));

const euros = { currency: 'EUR', minorUnits: true } as const;
const amountOf = ({ quantity, cents }: Line) => quantity * cents;

const line = columnsFor<Line>();

const lineColumns = [
  line.text('product'),
  line.number('quantity'),
  line.currency('cents', { ...euros, header: 'Price' }),
  line.currency('amount', { ...euros, accessor: amountOf }),
];

const col = columnsFor<Order>();

const columns = [
  col.text('id', { header: 'Order' }),
  col.reference('customerId', { header: 'Customer', to: inventedCustomers, label: 'name' }),
  col.enum('status', Status),
  col.dateTime('placedAt', { header: 'Placed' }),
  col.currency('total', {
    ...euros,
    accessor: ({ lines }) => lines.reduce((sum, each) => sum + amountOf(each), 0),
    total: 'sum',
  }),
];

export default {
  title: 'Pages to copy/Orders',
  parameters: { docs: { canvas: { sourceState: 'shown' } } },
} satisfies Meta;

/** Records with a foreign key, lines that open below each row, row actions and export. */
export const Orders: StoryObj = {
  render: function Page() {
    const [orders, setOrders] = useState(inventedOrders);
    const setStatus = (id: string, status: Order['status']) =>
      setOrders((last) => last.map((order) => (order.id === id ? { ...order, status } : order)));

    return (
      <section>
        <h2 style={{ margin: 0 }}>Orders</h2>
        <p>{orders.filter(({ status }) => status === 'paid').length} to ship. The data is invented.</p>
        <DataTable
          label="Orders"
          columns={columns}
          rows={orders}
          defaultQuery={{ sort: [{ id: 'placedAt', desc: true }], limit: 10 }}
          rowDetail={({ id, lines }) => <Table caption={`Lines of ${id}`} columns={lineColumns} rows={lines} />}
          rowActions={[
            {
              label: 'Mark shipped',
              disabled: ({ status }) => status !== 'paid',
              onSelect: ({ id }) => setStatus(id, 'shipped'),
            },
            {
              label: 'Refund',
              destructive: true,
              disabled: ({ status }) => status === 'refunded',
              onSelect: ({ id }) => setStatus(id, 'refunded'),
            },
          ]}
          exportable
        />
      </section>
    );
  },
};
