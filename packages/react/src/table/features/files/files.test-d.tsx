import { DataTable, ImportDialog } from 'colonnade';
import { expectTypeOf, it } from 'vitest';
import { invoiceColumns, type Invoice } from '../../../samples/invoices';

const ignore = () => {};

it('types imported rows and column ids from the columns', () => {
  <ImportDialog
    columns={invoiceColumns}
    include={['number', 'supplier']}
    onImport={(rows) => expectTypeOf(rows).toEqualTypeOf<Invoice[]>()}
    onClose={ignore}
  />;
  <DataTable
    label="Invoices"
    columns={invoiceColumns}
    rows={[]}
    onImport={(rows) => expectTypeOf(rows).toEqualTypeOf<Invoice[]>()}
  />;
  // @ts-expect-error There is no such column.
  <ImportDialog columns={invoiceColumns} include={['numbr']} onImport={ignore} onClose={ignore} />;
});
