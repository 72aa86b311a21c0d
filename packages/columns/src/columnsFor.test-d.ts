import {
  columnsFor,
  columnsFromSchema,
  defineEnum,
  defineValueType,
  extendColumns,
  fromEnum,
  selectColumns,
  type Column,
} from 'colonnade/columns';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

enum State {
  Draft,
  Live,
}
interface Row {
  name: string;
  total: number;
  paid: boolean;
  status: 'N' | 'A' | 'H';
  tags: ('N' | 'A')[];
  state: State;
  site: URL | null;
  supplier: { name: string; since?: Date } | null;
  parent?: Row;
  'cost.total $': number;
}
const col = columnsFor<Row>();
const Status = defineEnum({ N: 'New', A: 'Approved', H: 'On hold' });
const link = defineValueType<URL>({ format: (url) => url.href, parse: (text) => ({ ok: true, value: new URL(text) }) });

expectTypeOf(col.text('supplier.name').get).returns.toEqualTypeOf<string | undefined>();
expectTypeOf(col.number('parent.parent.parent.total').get).returns.toEqualTypeOf<number | undefined>();
expectTypeOf(col.number('size', { accessor: (row) => row.tags.length }).get).returns.toEqualTypeOf<number>();
col.date('supplier.since');
col.number('cost.total $');
col.enum('name', Status);
col.enum('state', fromEnum(State));
col.enum('next', Status, { accessor: (row) => row.status });
col.enumList('tags', Status);
col.custom('site', link, { format: (url) => url.host });
col.custom('home', link, { accessor: (row) => row.site, format: (url) => url.host });
col.number('size', { accessor: (row) => row.tags.length, format: (size) => size.toFixed(1) });
col.number('total', {
  format: (value) => String(expectTypeOf(value).toEqualTypeOf<number>()),
  validate: (value, row) => expectTypeOf(value).toEqualTypeOf<number | null>() && row.paid,
});
columnsFor<Record<string, unknown>>().date('any.path');
columnsFor<Record<string, string>>().text('anything');
// oxlint-disable-next-line typescript/no-explicit-any -- rows from JSON.parse have this type
columnsFor<any>().enum('any.path', Status);

// @ts-expect-error no such path
col.text('suplier.name');
// @ts-expect-error no such path below a parent
col.text('supplier.nme');
// @ts-expect-error a boolean is no date
col.date('paid');
// @ts-expect-error a record is no text
col.text('supplier');
// @ts-expect-error the enum misses H
col.enum('status', defineEnum(['N', 'A']));
// @ts-expect-error the enum misses A
col.enumList('tags', defineEnum(['N']));
// @ts-expect-error the accessor gives a boolean
col.number('size', { accessor: (row) => row.paid });
// @ts-expect-error a number is no URL
col.custom('total', link);

const columns = [col.text('name'), col.number('total'), col.text('supplier.name')];
columns satisfies Column<Row>[];
[col.text('name')] satisfies Column<Row, 'name', string>[];
selectColumns(columns, { include: ['supplier', 'name'], exclude: ['total'] });
extendColumns(columns, { total: { format: (value) => value.toFixed(1) } });
// @ts-expect-error no such column
selectColumns(columns, { include: ['nme'] });
// @ts-expect-error no such column
extendColumns(columns, { nme: { header: 'Name' } });

expectTypeOf(columnsFromSchema(z.object({ name: z.string() }))).toEqualTypeOf<Column<{ name: string }>[]>();
