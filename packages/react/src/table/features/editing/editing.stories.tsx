import type { Meta, StoryObj } from '@storybook/react-vite';
import { DataTable } from 'colonnade';
import { applyChanges, extendColumns, SaveError, type ChangeSet } from 'colonnade/columns';
import { useState } from 'react';
import { invoiceColumns, sampleInvoices, type Invoice } from '../../../samples/invoices';

const rowId = 'number';
const pause = () => new Promise((resolve) => setTimeout(resolve, 600));

function useInvoices() {
  const [rows, setRows] = useState(() => sampleInvoices(8));
  async function onSave(changes: ChangeSet<Invoice>) {
    await pause();
    setRows((last) => applyChanges(invoiceColumns, last, changes, { rowId }));
  }
  return { label: 'Invoices', columns: invoiceColumns, rowId, rows, onSave } as const;
}

export default { title: 'DataTable/Editing' } satisfies Meta;

/** Type in a cell, or paste from a spreadsheet. Changes wait behind Save and Discard, and can be undone. */
export const SaveAndDiscard: StoryObj = {
  render: function Edited() {
    return <DataTable {...useInvoices()} newRow={() => ({ status: 'N' as const })} deletable />;
  },
};

/** Each valid edit is saved at once. Paid invoices cannot be edited here. */
export const SaveEachEdit: StoryObj = {
  render: function Edited() {
    return <DataTable {...useInvoices()} autoSave editable={({ status }) => status !== 'P'} />;
  },
};

const checked = extendColumns(invoiceColumns, {
  discount: {
    validate: (discount, { total }) => !discount || total >= 1000 || 'Only totals from €1,000 get a discount',
  },
  'supplier.name': { validate: async (name) => (await pause(), name !== 'Acme' || 'Acme is not an approved supplier') },
});

/** A rule can look at other fields, or take its time. Try a total of 5 in the second row, or the supplier Acme. */
export const Validation: StoryObj = {
  render: function Edited() {
    return <DataTable {...useInvoices()} columns={checked} />;
  },
};

/** This server refuses every change. The drafts stay, and its messages go on their cells. */
export const RefusedSave: StoryObj = {
  render: function Edited() {
    async function refuse({ edited }: ChangeSet<Invoice>) {
      await pause();
      const message = 'This period is closed';
      throw new SaveError(
        edited.flatMap(({ id, fields }) => Object.keys(fields).map((column) => ({ id, column, message }))),
      );
    }
    return <DataTable {...useInvoices()} onSave={refuse} />;
  },
};

/** The discount is edited with a slider. */
export const CustomEditor: StoryObj = {
  render: function Edited() {
    return (
      <DataTable
        {...useInvoices()}
        editors={{
          discount: ({ value, onValueChange, inputProps }) => (
            <input
              {...inputProps}
              type="range"
              max={0.3}
              step={0.025}
              style={{ width: '100%' }}
              value={value ?? 0}
              onChange={(event) => onValueChange(event.target.valueAsNumber)}
            />
          ),
        }}
      />
    );
  },
};
