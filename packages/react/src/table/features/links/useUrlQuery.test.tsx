import { render, renderHook } from '@testing-library/react';
import { DataTable, useUrlQuery } from 'colonnade';
import { columnsFor } from 'colonnade/columns';
import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { invoiceColumns, sampleInvoices } from '../../../samples/invoices';
import { button, cellsOf } from '../../../samples/onScreen';

const rows = sampleInvoices(60);
const search = page.getByRole('searchbox', { name: 'Search Invoices' });
const first = () => cellsOf('Number')[0];
const open = (address: string) => history.replaceState(null, '', location.pathname + address);
const hook = (options?: Parameters<typeof useUrlQuery>[1]) =>
  renderHook(() => useUrlQuery(invoiceColumns, options), { wrapper: StrictMode }).result;

function Invoices() {
  const url = useUrlQuery([...invoiceColumns], { defaultQuery: { limit: 10 } });
  return <DataTable label="Invoices" columns={invoiceColumns} rows={rows} rowId="number" {...url} />;
}
const show = () => render(<Invoices />, { wrapper: StrictMode });

const home = location.href;
beforeEach(() => open(''));
afterEach(() => {
  vi.unstubAllGlobals();
  history.replaceState(null, '', home);
});

test('Back and Forward turn the pages, and the default has a clean address', async () => {
  show();
  await button('Next page').click();
  expect(location.search).toBe('?offset=10');
  await button('Previous page').click();
  expect(location.search).toBe('');
  history.back();
  await expect.poll(first).toBe('INV-0011');
  history.forward();
  await expect.poll(first).toBe('INV-0001');
});

test('typing a search makes one entry, and clearing it another', async () => {
  const push = vi.spyOn(history, 'pushState');
  show();
  await userEvent.type(search, 'alder oslo');
  expect(location.search).toBe('?q=alder+oslo');
  expect(push).toHaveBeenCalledTimes(1);
  await button('Clear search').click();
  history.back();
  await expect.element(search).toHaveValue('alder oslo');
});

test("typing a filter's text makes one entry, and each ticked option its own", async () => {
  const push = vi.spyOn(history, 'pushState');
  const url = hook();
  for (const [op, values, entries] of [
    ['contains', ['a', 'al', 'ald'], 1],
    ['in', [['a'], ['a', 'b']], 3],
  ] as const) {
    for (const value of values) {
      const filters = [{ id: 'number', op, value }];
      url.current.onQueryChange({ filters });
      await expect.poll(() => url.current.query).toEqual({ filters });
    }
    expect(push).toHaveBeenCalledTimes(entries);
  }
});

test('a link past the last page is corrected in place, so that Back is no trap', async () => {
  open('?offset=900');
  const push = vi.spyOn(history, 'pushState');
  show();
  await expect.poll(() => location.search).toBe('?offset=50');
  expect(push).not.toHaveBeenCalled();
});

test('other parameters, the hash and the state stay exactly as they are', () => {
  const others = '?flag&a=b%20c&x=%7e,%zz&searchIn=number&counts=status&user.in=1';
  history.replaceState({ idx: 3 }, '', `${others}&q=old#part`);
  hook().current.onQueryChange({ filters: [{ id: 'status', op: 'in', value: ['N', 'A'] }], counts: ['total'] });
  expect(location.search + location.hash).toBe(`${others}&status.in=N,A#part`);
  expect(history.state).toEqual({ idx: 3 });
});

test("a prefix does not clash with another table's nested id", async () => {
  const suppliers = [columnsFor<{ name: string }>().text('name')];
  const plain = hook();
  const prefixed = renderHook(() => useUrlQuery(suppliers, { prefix: 'supplier' })).result;
  const query = { search: 'x', filters: [{ id: 'name', op: 'contains' as const, value: 'b' }] };
  plain.current.onQueryChange({ filters: [{ id: 'supplier.name', op: 'contains', value: 'a' }] });
  prefixed.current.onQueryChange(query);
  expect(location.search).toBe('?supplier.name.contains=a&supplier:q=x&supplier:name.contains=b');
  expect(hook().current.query).toEqual({ filters: [{ id: 'supplier.name', op: 'contains', value: 'a' }] });
  plain.current.onQueryChange({});
  expect(location.search).toBe('?supplier:q=x&supplier:name.contains=b');
  await expect.poll(() => prefixed.current.query).toEqual(query);
});

test('a cleared default survives a reload', () => {
  const defaultQuery = {
    filters: [{ id: 'status', op: 'in' as const, value: ['N'] }],
    sort: [{ id: 'total' }],
    limit: 10,
  };
  expect(hook({ defaultQuery }).current.query).toEqual(defaultQuery);
  hook({ defaultQuery }).current.onQueryChange({});
  expect(location.search).toBe('?q=&sort=&limit=');
  expect(hook({ defaultQuery }).current.query).toEqual({});
});

test('a mangled link drops only what cannot be used', () => {
  open('?q=oslo&gone.eq=1&total.between=x,y&status.in=N&sort=gone&limit=many&offset=-1');
  expect(hook({ defaultQuery: { sort: [{ id: 'total' }], limit: 10 } }).current.query).toEqual({
    search: 'oslo',
    filters: [{ id: 'status', op: 'in', value: ['N'] }],
    sort: [{ id: 'total' }],
    limit: 10,
  });
});

test("a router's own navigation is noticed at once", async () => {
  show();
  history.pushState(null, '', '?offset=20');
  await expect.poll(first).toBe('INV-0021');
});

test('with no Navigation API it is noticed on the next render', async () => {
  vi.stubGlobal('navigation', undefined);
  const { rerender } = show();
  history.pushState(null, '', '?offset=20');
  rerender(<Invoices />);
  await expect.poll(first).toBe('INV-0021');
});

test('a query that the history refuses stays in force, and is written later', async () => {
  const push = vi.spyOn(history, 'pushState').mockImplementation(() => {
    throw new DOMException('Too many calls', 'SecurityError');
  });
  show();
  await userEvent.type(search, '0042');
  await expect.poll(() => cellsOf('Number')).toEqual(['INV-0042']);
  expect(location.search).toBe('');
  push.mockRestore();
  await expect.poll(() => location.search, { timeout: 20_000 }).toBe('?q=0042');
  expect(cellsOf('Number')).toEqual(['INV-0042']);
});

test('a server renders the default, and the link applies after hydration', async () => {
  open('?offset=20');
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(<Invoices />);
  expect(container.textContent).toContain('INV-0001');
  const onRecoverableError = vi.fn();
  const root = hydrateRoot(container, <Invoices />, { onRecoverableError });
  onTestFinished(() => {
    root.unmount();
    container.remove();
  });
  await expect.poll(first).toBe('INV-0021');
  expect(onRecoverableError).not.toHaveBeenCalled();
});
