import { rowSortingFeature, stockFeatures, tableFeatures, type ColumnDef } from '@tanstack/react-table';
import { toTanStackColumns, type TanStackColumn, type TanStackColumnGroup } from 'colonnade/tanstack';
import { invoiceColumns, type Invoice } from '../samples/invoices';

const none = tableFeatures({});
const sorting = tableFeatures({ rowSortingFeature });
const all = tableFeatures(stockFeatures);

toTanStackColumns(invoiceColumns) satisfies ColumnDef<typeof none, Invoice>[];
toTanStackColumns(invoiceColumns) satisfies ColumnDef<typeof sorting, Invoice>[];
toTanStackColumns(invoiceColumns, { include: ['supplier'] }) satisfies ColumnDef<typeof all, Invoice>[];
// @ts-expect-error the rows are of another type
toTanStackColumns(invoiceColumns) satisfies ColumnDef<typeof all, { name: string }>[];
// @ts-expect-error no such column
toTanStackColumns(invoiceColumns, { include: ['suplier'] });

// A program that knows only one level of groups reads and builds them as columns.
const leaves: TanStackColumn<Invoice>[] = toTanStackColumns(invoiceColumns).flatMap((each) =>
  'columns' in each ? each.columns : [each],
);
const group: TanStackColumnGroup<Invoice> = { id: 'all', header: 'All', columns: leaves };
group.columns[0]?.columns?.[0]?.header satisfies string | undefined;
