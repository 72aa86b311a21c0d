import { DataTable, type RowAction, type RowSelection } from 'colonnade';
import { expectTypeOf, it } from 'vitest';
import { invoiceColumns, sampleInvoices, type Invoice } from '../../../samples/invoices';

it('types handlers by the rows', () => {
  <DataTable
    label="Invoices"
    columns={invoiceColumns}
    rows={sampleInvoices(1)}
    rowActions={[{ label: 'Send', onSelect: (row) => expectTypeOf(row).toEqualTypeOf<Invoice>() }]}
    bulkActions={[{ label: 'Send', onSelect: ({ rows }) => expectTypeOf(rows()).toEqualTypeOf<Promise<Invoice[]>>() }]}
    onSelectionChange={(selection) => expectTypeOf(selection).toEqualTypeOf<RowSelection>()}
  />;
});

it('takes a handler or a link, and only one', () => {
  const take = (action: RowAction<Invoice>) => action;
  expectTypeOf(take).toBeCallableWith({ label: 'Open', href: () => '/' });
  // @ts-expect-error neither
  take({ label: 'Open' });
  // @ts-expect-error both
  take({ label: 'Open', href: () => '/', onSelect() {} });
  // @ts-expect-error a link cannot ask first
  take({ label: 'Open', href: () => '/', confirm: true });
});
