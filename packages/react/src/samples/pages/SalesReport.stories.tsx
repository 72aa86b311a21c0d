import type { Meta, StoryObj } from '@storybook/react-vite';
import { DataTable } from 'colonnade';
import { columnsFor, defineEnum } from 'colonnade/columns';

interface Sale {
  id: number;
  region: 'americas' | 'asia' | 'europe';
  product: string;
  soldOn: string;
  revenue: number;
}

const Region = defineEnum({ americas: 'Americas', asia: 'Asia', europe: 'Europe' });

const col = columnsFor<Sale>();

const columns = [
  col.enum('region', Region),
  col.text('product'),
  col.date('soldOn', { header: 'Sold' }),
  col.currency('revenue', { currency: 'USD', total: 'sum' }),
];

const inventedSales = Array.from({ length: 600 }, (_, at): Sale => ({
  id: at + 1,
  region: Region.values[at % 3]!,
  product: ['Chairs', 'Desks', 'Lamps'][(at % 7) % 3]!,
  soldOn: new Date(Date.UTC(2024, 0, 1 + ((at * 37) % 366))).toISOString().slice(0, 10),
  revenue: 80 + ((at * 7919) % 1900),
}));

export default {
  title: 'Pages to copy/Sales report',
  parameters: { docs: { canvas: { sourceState: 'shown' } } },
} satisfies Meta;

/** Groups with subtotals, split by quarter. People can change both, and press a figure to see its records. */
export const SalesReport: StoryObj = {
  render: () => (
    <section>
      <h2 style={{ margin: 0 }}>Sales report</h2>
      <p>Revenue in 2024. The data is invented.</p>
      <DataTable
        label="Sales"
        columns={columns}
        rows={inventedSales}
        defaultQuery={{ groupBy: [{ id: 'region' }, { id: 'product' }], pivotBy: [{ id: 'soldOn', by: 'quarter' }] }}
        defaultExpanded={1}
        groupable
        pivotable
        exportable
      />
    </section>
  ),
};
