import type { Meta, StoryObj } from '@storybook/react-vite';
import { DataTable, RecordView } from 'colonnade';
import { extendColumns } from 'colonnade/columns';
import { invoiceColumns, sampleInvoices } from '../samples/invoices';

export default { title: 'Components/RecordView' } satisfies Meta;

const invoices = sampleInvoices(6);
const grouped = extendColumns(invoiceColumns, {
  total: { group: 'Payment' },
  discount: { group: 'Payment' },
  dueOn: { group: 'Payment' },
  receivedAt: { group: 'History' },
  disputed: { group: 'History' },
});

/** One record, from the columns of its table. The invoice is generated sample data. */
export const Basic: StoryObj = { render: () => <RecordView columns={invoiceColumns} row={invoices[0]!} /> };

/** Neighbouring columns of one `group` share a title. */
export const Groups: StoryObj = { render: () => <RecordView columns={grouped} row={invoices[3]!} /> };

/** With no columns, they are inferred from the record. */
export const Inferred: StoryObj = { render: () => <RecordView row={invoices[1]!} /> };

/** A narrow table whose rows open to show the rest. */
export const InADetailPanel: StoryObj = {
  render: () => (
    <DataTable
      label="Invoices"
      columns={invoiceColumns}
      include={['number', 'status', 'total']}
      rows={invoices}
      rowId="number"
      rowDetail={(row) => <RecordView columns={invoiceColumns} row={row} exclude={['number', 'status', 'total']} />}
    />
  ),
};
