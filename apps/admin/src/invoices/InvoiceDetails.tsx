import { RecordForm, RecordView, useColonnade } from 'colonnade';
import { useState } from 'react';
import { isPaid } from './invoiceActions.ts';
import { invoiceColumns, type Invoice } from './invoiceColumns.ts';
import { saveInvoices } from './invoiceStore.ts';

const focus = (element: HTMLElement | null) => element?.focus();

/** One invoice, which can be edited until it is paid. */
export function InvoiceDetails({ invoice }: { invoice: Invoice }) {
  const ctx = useColonnade();
  const [mode, setMode] = useState<'viewing' | 'editing' | 'edited'>('viewing');
  if (mode === 'editing') {
    return (
      <RecordForm
        label={`Edit invoice ${invoice.number}`}
        columns={invoiceColumns}
        row={invoice}
        rowId="number"
        focusOnMount
        onCancel={() => setMode('edited')}
        onSubmit={async (_, { fields }) => {
          const edited = [{ id: invoice.number, fields }];
          await saveInvoices({ key: String(Math.random()), added: [], edited, deleted: [] }, ctx);
          setMode('edited');
        }}
      />
    );
  }
  // The form had the focus. It goes to the button, or to the invoice if that has just been paid.
  const takeFocus = mode === 'edited' ? focus : undefined;
  return (
    <div tabIndex={-1} ref={isPaid(invoice) ? takeFocus : undefined}>
      <RecordView columns={invoiceColumns} row={invoice} />
      {!isPaid(invoice) && (
        <p className="colonnade">
          <button ref={takeFocus} type="button" className="colonnade-button" onClick={() => setMode('editing')}>
            Edit
          </button>
        </p>
      )}
    </div>
  );
}
