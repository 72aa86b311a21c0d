import type { Meta, StoryObj } from '@storybook/react-vite';
import { DataTable, useUrlQuery } from 'colonnade';
import { extendColumns } from 'colonnade/columns';
import { invoiceColumns, sampleInvoices } from '../../../samples/invoices';

const invoices = sampleInvoices(240);
const columns = extendColumns(invoiceColumns, {
  'supplier.name': { header: 'Name', group: 'Supplier' },
  'supplier.city': { group: 'Supplier' },
  receivedAt: { hidden: true },
});
const common = { label: 'Invoices', columns, rows: invoices, rowId: 'number' } as const;

export default { title: 'DataTable/Links and views' } satisfies Meta;

/** The button at the end of the toolbar shows and hides columns, sets the density and resets the layout. */
export const ColumnPicker: StoryObj = {
  render: () => <DataTable {...common} defaultQuery={{ limit: 10 }} defaultLayout={{ density: 'compact' }} />,
};

/** With a `storageKey` the layout outlasts a reload, and "Views" saves what is on screen under a name. */
export const NamedViews: StoryObj = {
  render: () => <DataTable {...common} defaultQuery={{ limit: 10 }} storageKey="story-invoices" />,
};

function LinkedTable({ label, prefix }: { label: string; prefix?: string }) {
  const url = useUrlQuery(columns, { prefix, defaultQuery: { sort: [{ id: 'dueOn' }], limit: 5 } });
  return <DataTable {...common} label={label} {...url} />;
}

/** Search, sort or turn a page, then go Back. Open the story in a tab of its own to see the address. */
export const QueryInTheAddress: StoryObj = { render: () => <LinkedTable label="Invoices" /> };

/** A prefix keeps the second table's parameters apart from the first's. */
export const TwoTablesOnePage: StoryObj = {
  render: () => (
    <div style={{ display: 'grid', gridTemplateColumns: 'minmax(0, 1fr)', gap: 32 }}>
      <LinkedTable label="Invoices" />
      <LinkedTable label="Archive" prefix="archive" />
    </div>
  ),
};
