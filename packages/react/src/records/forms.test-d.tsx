import { Field, RecordForm } from 'colonnade';
import { columnsFor, type UnreadText } from 'colonnade/columns';
import { expectTypeOf } from 'vitest';
import { invoiceColumns, Status, type Invoice } from '../samples/invoices';

const col = columnsFor<Invoice>();
const total = col.currency('total');
const save = () => {};

<Field column={total} onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<number | UnreadText | null>()} />;
// @ts-expect-error The total is a number.
<Field column={total} value="5" />;
// @ts-expect-error There is no such status.
<Field column={col.enum('status', Status)} defaultValue="X" />;

<RecordForm
  columns={invoiceColumns}
  defaultValues={{ status: 'N', supplier: { city: 'Oslo' } }}
  editors={{ total: ({ value }) => value?.toFixed() }}
  onSubmit={(row) => expectTypeOf(row).toEqualTypeOf<Invoice>()}
/>;
// @ts-expect-error There is no such column.
<RecordForm columns={invoiceColumns} include={['totl']} onSubmit={save} />;
// @ts-expect-error The total is a number.
<RecordForm columns={invoiceColumns} defaultValues={{ total: '5' }} onSubmit={save} />;
