import { RecordForm, RecordView } from 'colonnade';
import { useState } from 'react';
import { invoiceColumns, isPaid, type Invoice } from './invoiceColumns.ts';
import { saveInvoices } from './invoiceSource.ts';

const focus = (element: HTMLElement | null) => element?.focus();

/** One invoice, which can be edited until it is paid. */
export function InvoiceDetails({ invoice, onSaved }: { invoice: Invoice; onSaved: () => Promise<void> }) {
  const [mode, setMode] = useState<'viewing' | 'editing' | 'edited'>('viewing');
  if (mode === 'editing') {
    return (
      <RecordForm
        label={`Edit invoice ${invoice.number}`}
        columns={invoiceColumns}
        row={invoice}
        focusOnMount
        onCancel={() => setMode('edited')}
        onSubmit={async (_, { fields }) => {
          await saveInvoices({ edited: [{ id: invoice.id, fields }] });
          await onSaved();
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
