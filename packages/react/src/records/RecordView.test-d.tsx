import { RecordView } from 'colonnade';
import { expectTypeOf, it } from 'vitest';
import { invoiceColumns, sampleInvoices } from '../samples/invoices';

const row = sampleInvoices(1)[0]!;

it('checks ids, values and the row against the columns', () => {
  <RecordView
    columns={invoiceColumns}
    row={row}
    include={['supplier', 'total']}
    cells={{ total: ({ value }) => String(expectTypeOf(value).toEqualTypeOf<number>()) }}
  />;
  // @ts-expect-error no such column
  <RecordView columns={invoiceColumns} row={row} exclude={['totl']} />;
  // @ts-expect-error not an invoice
  <RecordView columns={invoiceColumns} row={{ name: 'x' }} />;
});
