// What types.ts cannot compare: overloads, and generic functions whose types depend on a path into the row.
import { DataTable, EnumSelect, useDataTable, type DataTableState } from 'colonnade';
import { columnsFor, columnsFromSchema, defineEnum, defineValueType, type Column, type Enum } from 'colonnade/columns';
import { z } from 'zod';
import { columns, rows, type Order } from './app.ts';

const col = columnsFor<Order & { size: { cm: number }; at: Date; epoch: number }>();
const Status: Enum<'N' | 'A' | 'H'> = defineEnum({ N: 'New', A: () => 'Approved', H: { label: 'On hold', tone: 'warning' } });
const Priority: Enum<1 | 2> = defineEnum({ 1: 'High', 2: 'Low' });
const Tag: Enum<'rush' | 'gift'> = defineEnum(['rush', { value: 'gift', label: 'Gift', disabled: true }]);
const size = defineValueType<{ cm: number }>({
  format: ({ cm }) => `${cm} cm`,
  parse: (text) => ({ ok: true, value: { cm: Number(text) } }),
});

col.text('supplier.name', { format: (name) => name.toUpperCase() });
col.text('computed', { accessor: (row) => row.id });
col.number('quantity', { format: '0.00' });
col.number('computed', { accessor: (row) => BigInt(row.id), format: { notation: 'compact' } });
col.percent('discount', { format: { maximumFractionDigits: 1 } });
col.percent('computed', { accessor: (row) => row.discount, format: '0%' });
col.currency('total', { currency: 'EUR', format: { currencySign: 'accounting' } });
col.currency('computed', { accessor: (row) => row.total, currency: (row) => row.currency, format: '0.00' });
col.boolean('paid', { format: (paid) => (paid ? 'Paid' : 'Open') });
col.boolean('computed', { accessor: (row) => !row.paid });
col.date('at', { format: { dateStyle: 'long' } });
col.date('computed', { accessor: () => ({ year: 2024, month: 2, day: 29 }), format: 'yyyy-mm-dd' });
col.dateTime('epoch', { format: { timeStyle: 'short' } });
col.dateTime('computed', { accessor: () => ({ epochMilliseconds: 0 }), format: 'yyyy-mm-dd hh:mm' });
col.enum('priority', Priority, { sortBy: 'label' });
col.enum('computed', Status, { accessor: (row) => row.status, sortBy: 'order' });
col.enumList('tags', Tag, { sortBy: 'label' });
col.enumList('computed', Tag, { accessor: (row) => row.tags, sortBy: 'order' });
col.custom('size', size, { validate: (value) => value?.cm !== 0 });
col.custom('computed', size, { accessor: (row) => row.size });

const typed: Column<{ name: string }>[] = columnsFromSchema(z.object({ name: z.string() }), { include: ['name'] });
const untyped: Column<Order>[] = columnsFromSchema<Order>({ type: 'object' }, { exclude: ['id'] });

const state: DataTableState<Order> = useDataTable({ label: 'Orders', columns, rows, rowId: 'supplier.name' });
<DataTable
  label="Orders"
  columns={columns}
  rows={rows}
  rowId={(row) => row.number}
  include={['supplier', 'status']}
  cells={{ status: ({ value }) => value.toLowerCase() }}
  editors={{ paid: ({ onValueChange }) => <button onClick={() => onValueChange(true)} /> }}
/>;
<EnumSelect label="Status" options={Status} value="N" onValueChange={(code) => code?.length} ref={(button) => button?.focus()} />;
<EnumSelect label="Status" options={Status} multiple value={['N']} onValueChange={(codes) => codes.join()} />;
