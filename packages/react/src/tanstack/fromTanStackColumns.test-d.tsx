import * as v9 from '@tanstack/react-table';
import { DataTable, useDataTable } from 'colonnade';
import { columnsFor, type Column } from 'colonnade/columns';
import { fromTanStackColumns } from 'colonnade/tanstack';
import type * as v8 from 'tanstack-table-8';
import { expectTypeOf } from 'vitest';
import type { Invoice } from '../samples/invoices';

declare const rows: Invoice[];
declare const people: { name: string }[];
declare const defs8: v8.ColumnDef<Invoice>[];
declare const defs9: readonly v9.ColumnDef<v9.StockFeatures, Invoice>[];
declare const help8: v8.ColumnHelper<Invoice>;
const help9 = v9.createColumnHelper<{}, Invoice>();
const helped8 = [
  help8.display({ id: 'actions', cell: ({ row }) => row.original.number }),
  help8.accessor('supplier.name', { cell: (info) => info.getValue() }),
  help8.group({ header: 'Sums', columns: [help8.accessor((row) => row.total, { id: 'total' })] }),
];
const helped9 = help9.columns([
  help9.accessor('number', { header: () => <b>Number</b> }),
  help9.group({ header: 'Sums', columns: help9.columns([help9.accessor((row) => row.total, { id: 'total' })]) }),
]);

type Columns = Column<Invoice>[];
expectTypeOf(fromTanStackColumns(defs8).columns).toEqualTypeOf<Columns>();
expectTypeOf(fromTanStackColumns(defs9).columns).toEqualTypeOf<Columns>();
expectTypeOf(fromTanStackColumns(helped8).columns).toEqualTypeOf<Columns>();
expectTypeOf(fromTanStackColumns(helped9).columns).toEqualTypeOf<Columns>();
expectTypeOf(fromTanStackColumns([help8.accessor('number', {})]).columns).toEqualTypeOf<Columns>();
expectTypeOf(fromTanStackColumns([help9.display({ id: 'actions' })]).columns).toEqualTypeOf<Columns>();

<DataTable label="Invoices" rows={rows} {...fromTanStackColumns(defs8)} rowHref={(row) => row.number} />;
<DataTable label="Invoices" rows={rows} {...fromTanStackColumns(helped9)} rowId="number" onSave={() => {}} />;
export const useInvoices = () => useDataTable({ label: 'Invoices', rows, ...fromTanStackColumns(defs9) });
fromTanStackColumns(helped8, [columnsFor<Invoice>().currency('total', { currency: 'EUR' })]);

/** The wrapper that shadcn/ui has an app write. */
export function Wrapper<Row, Value>({ columns, data }: { columns: v8.ColumnDef<Row, Value>[]; data: Row[] }) {
  return <DataTable label="Rows" rows={data} {...fromTanStackColumns(columns)} />;
}

// @ts-expect-error the rows are of another type
<DataTable label="People" rows={people} {...fromTanStackColumns(defs8)} />;
// @ts-expect-error the rows are of another type
<DataTable label="People" rows={people} {...fromTanStackColumns(helped9)} />;
// @ts-expect-error the typed column is for other rows
fromTanStackColumns(defs9, [columnsFor<{ name: string }>().text('name')]);
// @ts-expect-error one definition is not a list
fromTanStackColumns(help8.accessor('number', {}));
// @ts-expect-error a key is not a definition
fromTanStackColumns(['number']);
