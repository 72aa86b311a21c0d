import type { Meta, StoryObj } from '@storybook/react-vite';
import { DataTable, ImportDialog } from 'colonnade';
import { useState } from 'react';
import { invoiceColumns, sampleInvoices, type Invoice } from '../../../samples/invoices';

const meta = {
  title: 'DataTable/Export and import',
  component: DataTable<Invoice>,
  args: { label: 'Invoices', columns: invoiceColumns, rows: sampleInvoices(240), rowId: 'number', exportable: true },
  argTypes: { rows: { control: false }, columns: { control: false } },
} satisfies Meta<typeof DataTable<Invoice>>;
export default meta;
type Story = StoryObj<typeof meta>;

/** The last button saves the matching rows, or the ticked ones. The invoices are generated sample data. */
export const Export: Story = { args: { selectable: true } };

/** Export the rows, change some in a spreadsheet, and import the file: a row replaces the one with its number. */
export const Import: Story = {
  render: function Importing(args) {
    const [rows, setRows] = useState(args.rows ?? []);
    const merge = (imported: Invoice[]) =>
      setRows([...new Map([...rows, ...imported].map((row) => [row.number, row])).values()]);
    return <DataTable {...args} rows={rows} onImport={merge} />;
  },
};

/** `ImportDialog` needs no table. */
export const DialogAlone: Story = {
  render: function Alone() {
    const [isOpen, setIsOpen] = useState(false);
    const [count, setCount] = useState(0);
    return (
      <div className="colonnade">
        <button type="button" className="colonnade-button" onClick={() => setIsOpen(true)}>
          Import invoices
        </button>{' '}
        Imported so far: {count}
        {isOpen && (
          <ImportDialog
            label="Invoices"
            columns={invoiceColumns}
            include={['number', 'total', 'dueOn']}
            onImport={(rows) => setCount(count + rows.length)}
            onClose={() => setIsOpen(false)}
          />
        )}
      </div>
    );
  },
};
