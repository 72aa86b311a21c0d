// Run by checkSetUp.ts in a user's project, on the system's Node, which may be too old to run TypeScript.
import assert from 'node:assert/strict';
import { DataTable } from 'colonnade';
import { columnsFor, defineEnum } from 'colonnade/columns';
import { Table } from 'colonnade/static';
import { toTanStackColumns } from 'colonnade/tanstack';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';

const col = columnsFor();
const columns = [col.enum('status', defineEnum({ H: 'On hold' })), col.currency('total', { currency: 'EUR' })];
const rows = [{ id: 1, status: 'H', total: 1200.5 }];

for (const table of [
  createElement(Table, { columns, rows, locale: 'en-US' }),
  createElement(DataTable, { columns, rows, label: 'Invoices' }),
]) {
  const html = renderToString(table);
  assert.match(html, /On hold/);
  assert.match(html, /€1,200\.50/);
}
assert.equal(toTanStackColumns(columns).length, 2);
