import { DataTable } from 'colonnade';
import { Table } from 'colonnade/static';
import { invoiceColumns as columns, sampleInvoices } from '../samples/invoices';

const rows = sampleInvoices(1);
const json: Record<string, unknown>[] = [];

export const accepted = [
  <DataTable key={1} label="" columns={columns} rows={[]} rowId="number" include={['supplier', 'total']} />,
  <DataTable key={2} label="" rows={json} rowId="anything" exclude={['secret']} cells={{ a: ({ text }) => text }} />,
  <DataTable key={3} label="" columns={columns} rows={rows} rowId={(row) => row.number} />,
  <DataTable
    key={4}
    label=""
    columns={columns}
    rows={rows}
    cells={{ total: ({ value, row }) => value.toFixed() + row.number }}
  />,
  <Table key={5} columns={columns} rows={rows} cells={{ disputed: ({ value }) => value satisfies boolean }} />,
];

// @ts-expect-error An unknown id in include.
export const unknownInclude = <DataTable label="" columns={columns} rows={rows} include={['suplier']} />;
// @ts-expect-error An unknown id in exclude.
export const unknownExclude = <Table columns={columns} rows={rows} exclude={['suplier']} />;
// @ts-expect-error A cell for no column.
export const unknownCell = <DataTable label="" columns={columns} rows={rows} cells={{ totl: () => null }} />;
// @ts-expect-error A rowId that is no path of the row.
export const unknownRowId = <DataTable label="" columns={columns} rows={rows} rowId="nummer" />;
export const keyOfTwo = <DataTable label="" columns={columns} rows={rows} rowId={['number', 'supplier.name']} />;
// @ts-expect-error One part of a key is no path of the row.
export const unknownPart = <DataTable label="" columns={columns} rows={rows} rowId={['number', 'totl']} />;
// @ts-expect-error Rows of another type.
export const otherRows = <DataTable label="" columns={columns} rows={[{ name: 'x' }]} />;
