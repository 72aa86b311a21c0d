import { render, renderHook } from '@testing-library/react';
import { DataTable, DataTableGrid, useDataTable } from 'colonnade';
import { columnsFor } from 'colonnade/columns';
import { queryRows } from 'colonnade/query';
import { renderToString } from 'react-dom/server';
import { expect, it, vi } from 'vitest';
import { button, nextFrames } from '../../../samples/onScreen';

const col = columnsFor();
const columns = [col.text('city'), col.currency('amount', { currency: (row) => row.currency, total: 'sum' })];
const payments = (length) =>
  Array.from({ length }, (_, id) => ({
    id,
    amount: 0.1,
    ...(id % 2 ? { city: 'Oslo', currency: 'EUR' } : { city: 'Reno', currency: 'USD' }),
  }));
const footer = () => document.querySelector('tfoot').textContent;
const table = (props) => <DataTable label="Payments" columns={columns} {...props} />;

it('totals all matching rows on the first render, exactly and with currencies apart', () => {
  expect(renderToString(table({ rows: payments(60) }))).toContain('€3.00');
  const { rerender } = render(table({ rows: payments(60), query: {} }));
  expect(footer()).toBe('Total €3.00 $3.00');
  rerender(table({ rows: payments(60), query: { search: 'oslo' } }));
  expect(footer()).toBe('Total €3.00');
});

it('keeps the footer in view while the rows scroll', async () => {
  render(table({ rows: payments(500), paging: 'scroll' }));
  await nextFrames();
  const bottomOf = (selector) => document.querySelector(selector).getBoundingClientRect().bottom;
  expect(bottomOf('tfoot')).toBeLessThanOrEqual(bottomOf('table'));
});

it('never shows the totals of an earlier search, and marks those of earlier rows as busy', async () => {
  const rows = payments(20_000);
  const { rerender } = render(table({ rows, query: {} }));
  await expect.poll(footer).toBe('Total €1,000.00 $1,000.00');
  rerender(table({ rows, query: { search: 'oslo' } }));
  expect(footer()).not.toContain('$');
  await expect.poll(footer).toBe('Total €1,000.00');
  rerender(table({ rows: rows.with(1, { ...rows[1], amount: 1.1 }), query: { search: 'oslo' } }));
  expect(document.querySelector('tfoot').ariaBusy).toBe('true');
  await expect.poll(footer).toBe('Total €1,001.00');
});

it('does not add up again for a sort or a page', async () => {
  const accessor = vi.fn((row) => row.amount);
  render(table({ rows: payments(20_000), columns: [columns[0], col.number('amount', { accessor, total: 'sum' })] }));
  await expect.poll(footer).toBe('Total 2,000');
  accessor.mockClear();
  await button('City').click();
  await button('Next page').click();
  expect(footer()).toBe('Total 2,000');
  expect(accessor.mock.calls.length).toBeLessThan(2000);
});

it('comes to rest when rows and accessors are written inline', async () => {
  const rendered = vi.fn();
  function Page() {
    rendered();
    const inline = [col.number('amount', { accessor: (row) => row.amount, total: 'sum' })];
    return <DataTableGrid table={useDataTable({ label: 'Payments', columns: inline, rows: payments(4000) })} />;
  }
  render(<Page />);
  await expect.poll(footer).toBe('Total 400');
  await nextFrames(10);
  expect(rendered.mock.calls.length).toBeLessThan(5);
});

it.each([
  ['an array', (rows) => ({ rows })],
  ['a source', (rows) => ({ source: async (query) => queryRows(columns, rows, query) })],
])('answers questions beside the visible rows of %s, until aborted', async (_, origin) => {
  const rows = payments(5000);
  const options = { label: 'Payments', columns, ...origin(rows) };
  const { ask, batches } = renderHook(() => useDataTable(options)).result.current;
  const query = { search: 'oslo', sort: [{ id: 'city' }] };
  const controller = new AbortController();
  const counted = { ...query, counts: ['city'], limit: 0 };
  expect(await ask(counted, controller.signal)).toEqual(queryRows(columns, rows, counted));
  expect((await Array.fromAsync(batches(query, controller.signal))).flat()).toEqual(
    queryRows(columns, rows, query).rows,
  );
  const late = ask(counted, controller.signal);
  controller.abort();
  await expect(late).rejects.toThrow('abort');
});
