import type { Meta, StoryObj } from '@storybook/react-vite';
import { RecordForm, RecordView } from 'colonnade';
import { extendColumns } from 'colonnade/columns';
import { useState } from 'react';
import { invoiceColumns, sampleInvoices, type Invoice } from '../samples/invoices';

export default { title: 'Components/RecordForm' } satisfies Meta;

const invoices = sampleInvoices(6);
const pause = () => new Promise((resolve) => setTimeout(resolve, 500));

const forCreating = extendColumns(invoiceColumns, {
  number: {
    description: 'INV-0001 to INV-0006 are taken.',
    validate: (number) => pause().then(() => invoices.every((it) => it.number !== number) || '{header} is taken'),
  },
  status: { omit: ['form'] },
  total: { required: true },
});

const forEditing = extendColumns(invoiceColumns, {
  status: { required: true },
  total: { group: 'Payment' },
  discount: { group: 'Payment', min: 0, max: 0.5 },
  dueOn: { group: 'Payment', validate: (day, { status }) => !!day || status !== 'A' || 'Approval needs a due date' },
  receivedAt: { group: 'History', readOnly: true },
  disputed: { group: 'History' },
});

function Creating() {
  const [made, setMade] = useState<Invoice>();
  if (made) return <RecordView columns={invoiceColumns} row={made} />;
  return <RecordForm columns={forCreating} defaultValues={{ status: 'N' }} submitLabel="Create" onSubmit={setMade} />;
}

function Editing() {
  const [invoice, setInvoice] = useState(invoices[1]!);
  return (
    <RecordForm
      columns={forEditing}
      row={invoice}
      rowId="number"
      onSubmit={(row) => pause().then(() => setInvoice(row))}
    />
  );
}

/** A new invoice needs a total and a number that is free. Its status is set, and not shown. */
export const Create: StoryObj = { render: () => <Creating /> };

/** The same columns with other rules: the number is fixed, and an approved invoice needs a due date. */
export const Edit: StoryObj = { render: () => <Editing /> };
