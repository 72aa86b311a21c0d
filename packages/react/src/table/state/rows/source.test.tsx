import { act, render } from '@testing-library/react';
import axe from 'axe-core';
import { ColonnadeProvider, DataTable, DataTableGrid, DataTablePager, useDataTable } from 'colonnade';
import { extendColumns } from 'colonnade/columns';
import { queryRows } from 'colonnade/query';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, it, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { invoiceColumns, sampleInvoices } from '../../../samples/invoices';
import { button, cellsOf, nextFrames, rowsInView } from '../../../samples/onScreen';

const columns = invoiceColumns.slice(0, 5);
const totalled = extendColumns(columns, { total: { total: 'sum' } });
const invoices = sampleInvoices(60);
const search = page.getByRole('searchbox');
const grid = () => document.querySelector('table');
const summary = () => document.querySelector('.colonnade-pager output').textContent;
const first = () => cellsOf('Number')[0];
const table = (props) => <DataTable label="Invoices" columns={columns} rowId="number" {...props} />;
const serve = (rows, change = (reply) => reply) =>
  vi.fn(async (query) => change(queryRows(totalled, rows, query), query));
const uncounted = ({ rows }) => ({ rows });
const queriesOf = (source) => source.mock.calls.map(([query]) => query);

/** A source that answers only when told to, and pays its signal no heed. */
function heldSource() {
  const calls = [];
  const source = (query, { signal }) =>
    new Promise((resolve, reject) => {
      const answer = (change) => act(async () => resolve({ ...queryRows(totalled, invoices, query), ...change }));
      calls.push({ query, signal, answer, fail: (error) => act(async () => reject(error)) });
    });
  const call = async (at) => (await expect.poll(() => calls.length).toBeGreaterThan(at), calls[at]);
  return { source, calls, call };
}

function Refreshable(props) {
  const state = useDataTable({ label: 'Invoices', columns, rowId: 'number', ...props });
  return (
    <div style={{ display: 'grid', gridTemplateRows: 'auto 400px auto' }}>
      <button onClick={state.refresh}>Refresh</button>
      <DataTableGrid table={state} />
      <DataTablePager table={state} />
    </div>
  );
}

describe('requests', () => {
  it('shows a skeleton first, then keeps each page until the next has come', async () => {
    const { source, calls } = heldSource();
    render(table({ source }));
    expect(grid().querySelector('.colonnade-skeleton')).not.toBeNull();
    expect(calls[0].query).toStrictEqual({ offset: 0, limit: 25, partial: true });
    await calls[0].answer({ next: 'c25' });
    await button('Next page').click();
    expect(calls[1].query).toMatchObject({ offset: 25, after: 'c25' });
    expect([first(), summary(), grid().ariaBusy]).toEqual(['INV-0001', '1–25 of 60', 'true']);
    await button('Next page').click();
    expect(calls[1].signal.aborted).toBe(true);
    expect(calls[2].query).toStrictEqual({ offset: 50, limit: 25, partial: true });
    await calls[2].answer();
    expect([first(), summary(), grid().ariaBusy]).toEqual(['INV-0051', '51–60 of 60', null]);
  });

  it('keeps the new rows and total when an old reply comes late, and never says that there are none', async () => {
    const { source, calls, call } = heldSource();
    const { rerender } = render(table({ source, query: { search: 'nothing' } }));
    rerender(table({ source, query: { filters: [{ id: 'status', op: 'eq', value: 'A' }] } }));
    rerender(table({ source, query: { filters: [{ id: 'status', op: 'eq', value: 'H' }] } }));
    expect([calls.length, calls[0].signal.aborted]).toEqual([1, true]);
    const latest = await call(1);
    expect(document.body.textContent).not.toContain('No rows');
    await latest.answer();
    await calls[0].answer();
    expect([first(), summary(), calls.length]).toEqual(['INV-0003', '15 rows', 2]);
  });

  it('fetches again for a new key or locale, but not for a new function', async () => {
    const source = serve(invoices);
    const app = (sourceKey, locale = 'en-US') => (
      <ColonnadeProvider locale={locale}>
        <Refreshable source={(...args) => source(...args)} sourceKey={{ sourceKey }} />
      </ColonnadeProvider>
    );
    const { rerender } = render(app(1));
    await expect.poll(first).toBe('INV-0001');
    rerender(app(1));
    expect(source).toHaveBeenCalledTimes(1);
    rerender(app(2));
    rerender(app(2, 'sv'));
    expect(source.mock.calls.map(([, { locale }]) => locale)).toEqual(['en-US', 'en-US', 'sv']);
  });

  it('sends searchIn only when it searches other columns than were declared', async () => {
    const source = serve(invoices);
    const { rerender } = render(table({ source, query: { search: 'oslo' } }));
    rerender(table({ source, query: { search: 'oslo' }, exclude: ['supplier'] }));
    expect(queriesOf(source).map(({ searchIn }) => searchIn)).toEqual([undefined, ['number', 'status', 'total']]);
    await expect.element(page.getByText('No rows match')).toBeVisible();
  });

  it('infers columns from the first reply, in StrictMode too', async () => {
    const defaultQuery = { sort: [{ id: 'number', desc: true }] };
    render(<StrictMode>{table({ source: serve(invoices), columns: undefined, defaultQuery })}</StrictMode>);
    await expect.poll(first).toBe('INV-0060');
    await search.fill('nothing');
    await expect.element(page.getByText('No rows match')).toBeVisible();
    expect(cellsOf('Due on')).toEqual([]);
  });

  it('asks nothing while rendering on a server', () => {
    const source = serve(invoices);
    expect(renderToString(table({ source }))).toContain('colonnade-skeleton');
    expect(source).not.toHaveBeenCalled();
  });

  it('takes an array of rows or a source, and not both', () => {
    expect(() => renderToString(table({ source: serve([]), rows: [] }))).toThrow('not both');
    expect(() => renderToString(table({ rows: {} }))).toThrow('Or pass a source');
  });
});

describe('errors', () => {
  it.each([
    [() => Promise.reject(new Error('Server down')), 'Server down'],
    [() => JSON.parse('<'), 'JSON'],
    [async () => invoices, 'has no rows'],
    [async () => ({ rows: [], total: -1 }), 'total -1'],
    [async () => ({ rows: [], totals: { total: 5 } }), 'needs totals'],
  ])('shows the cause, and tries again with the focus kept (%#)', async (failing, message) => {
    render(table({ source: serve(invoices).mockImplementationOnce(failing) }));
    await expect.poll(() => page.getByRole('alert').query()?.textContent).toContain(message);
    expect(document.body.textContent).not.toMatch(/No rows|Loading/);
    button('Retry').element().focus();
    await userEvent.keyboard('{Enter}');
    await expect.poll(first).toBe('INV-0001');
    expect(grid().contains(document.activeElement)).toBe(true);
  });

  it('keeps the old rows after an error, unless they are from another source', async () => {
    const { source, calls } = heldSource();
    const keyed = (key) => table({ source: Object.assign((...args) => source(...args), { key }) });
    const { rerender, container } = render(keyed('a'));
    await calls[0].answer();
    await button('Next page').click();
    await calls[1].fail(new Error('Down'));
    expect([first(), grid().ariaBusy]).toEqual(['INV-0001', null]);
    expect((await axe.run(container)).violations).toEqual([]);
    rerender(keyed('b'));
    await calls[2].fail(new Error('Down'));
    expect(grid().textContent).not.toContain('INV-');
  });
});

describe('pages', () => {
  it.each([undefined, uncounted])('stays on a refreshed page, and goes back once it is empty (%#)', async (change) => {
    const rows = sampleInvoices(51);
    const onQueryChange = vi.fn();
    render(<Refreshable source={serve(rows, change)} defaultQuery={{ offset: 50 }} onQueryChange={onQueryChange} />);
    await expect.poll(first).toBe('INV-0051');
    rows[50] = { ...rows[50], number: 'Edited' };
    await button('Refresh').click();
    await expect.poll(first).toBe('Edited');
    rows.pop();
    await button('Refresh').click();
    await expect.poll(summary).toBe('26–50 of 50');
    await expect.poll(() => onQueryChange.mock.calls).toEqual([[{ offset: 25 }]]);
  });

  it('goes to page 1 when a link to page 4 is filtered down', async () => {
    render(table({ source: serve(sampleInvoices(102)), defaultQuery: { offset: 75 } }));
    await expect.poll(first).toBe('INV-0076');
    await search.fill('INV-010');
    await expect.poll(() => cellsOf('Number')).toEqual(['INV-0100', 'INV-0101', 'INV-0102']);
  });

  it('pages with no total, and leaves a page far past the end in few requests', async () => {
    const source = serve(sampleInvoices(50), uncounted);
    render(table({ source, defaultQuery: { offset: 1000 } }));
    await expect.poll(summary).toBe('1–25');
    expect(source).toHaveBeenCalledTimes(3);
    await expect.element(button('Last page')).toBeDisabled();
    await button('Next page').click();
    await expect.poll(summary).toBe('26–50');
    await button('Next page').click();
    await expect.poll(summary).toBe('26–50 of 50');
    await expect.element(button('Next page')).toBeDisabled();
  });

  it('fills a page from a server that caps its replies', async () => {
    render(table({ source: serve(invoices, (reply) => ({ ...reply, rows: reply.rows.slice(0, 10) })) }));
    await expect.poll(() => cellsOf('Number').at(-1)).toBe('INV-0025');
  });

  it('shows the rows of a partial reply at once, and asks for totals only once', async () => {
    const { source, calls } = heldSource();
    render(table({ source, columns: totalled }));
    await calls[0].answer({ total: undefined, totals: undefined, partial: true });
    expect([first(), summary(), grid().ariaBusy]).toEqual(['INV-0001', '1–25', null]);
    expect(calls[1].query).toStrictEqual({ limit: 0, totals: ['total'] });
    await calls[1].answer({ totals: { total: [{ value: '12.5' }] } });
    await button('Next page').click();
    await calls[2].answer({ total: undefined, partial: true });
    expect(calls.map(({ query }) => query.totals)).toEqual([['total'], ['total'], undefined]);
    expect([summary(), grid().tFoot.textContent]).toEqual(['26–50 of 60', 'Total €12.50']);
  });
});

describe('scrolling', () => {
  const lastInView = () => rowsInView().at(-1)?.cells[0].textContent;
  const toEnd = () => (grid().scrollTo({ top: grid().scrollHeight }), lastInView());

  it('fetches only where the scrollbar lands, and stays there on a refresh', async () => {
    const rows = sampleInvoices(9000);
    const source = serve(rows);
    render(<Refreshable source={source} paging="scroll" />);
    await expect.poll(summary).toBe('9,000 rows');
    await expect.poll(toEnd).toBe('INV-9000');
    rows[8999] = { ...rows[8999], number: 'Edited' };
    await button('Refresh').click();
    await expect.poll(lastInView).toBe('Edited');
    expect(queriesOf(source).map(({ offset }) => offset)).toEqual([0, 8900, 8900]);
  });

  it('scrolls on by cursor until an unknown total ends, and starts again at the top for a new sort', async () => {
    const source = serve(sampleInvoices(250), ({ rows }) => ({
      rows,
      next: rows.length < 100 ? null : rows[99].number,
    }));
    render(table({ source, paging: 'scroll' }));
    await expect.poll(summary).toBe('At least 100 rows');
    await expect.poll(toEnd, { timeout: 10_000 }).toBe('INV-0250');
    expect(queriesOf(source).map(({ after }) => after)).toEqual([undefined, 'INV-0100', 'INV-0200']);
    expect(summary()).toBe('250 rows');
    await button('Status').click();
    await expect.poll(() => rowsInView()[1].cells[0].textContent).toBe('INV-0005');
    await nextFrames();
    expect(source).toHaveBeenCalledTimes(4);
  });
});
