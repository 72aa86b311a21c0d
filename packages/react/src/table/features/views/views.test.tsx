import { render, renderHook } from '@testing-library/react';
import axe from 'axe-core';
import { DataTable, useDataTable, type DataTableProps } from 'colonnade';
import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { invoiceColumns, sampleInvoices, type Invoice } from '../../../samples/invoices';
import { button, cellsOf } from '../../../samples/onScreen';

const base = { label: 'Invoices', columns: invoiceColumns.slice(0, 3), rows: sampleInvoices(30), rowId: 'number' };
let storageKey = '';
beforeEach(() => void (storageKey = crypto.randomUUID()));
afterEach(() => localStorage.removeItem(`colonnade:${storageKey}`));

const table = (props?: Partial<DataTableProps<Invoice>>) => <DataTable {...base} storageKey={storageKey} {...props} />;
const show = (props?: Partial<DataTableProps<Invoice>>) => render(table(props), { wrapper: StrictMode });
const state = () => renderHook(() => useDataTable({ ...base, storageKey })).result;
const store = (data: object) =>
  localStorage.setItem(`colonnade:${storageKey}`, JSON.stringify({ version: 1, ...data }));
const storedText = () => localStorage.getItem(`colonnade:${storageKey}`);
const stored = () => JSON.parse(storedText()!);
const shown = () => [...document.querySelectorAll('th[data-column]')].map((header) => header.ariaLabel);
const names = () =>
  page
    .getByRole('listitem')
    .elements()
    .map((item) => item.textContent);
const view = (name: string, query = '') => ({ name, query, layout: {} });
const nameBox = page.getByRole('textbox', { name: 'View name' });
const noStatus = { shown: { status: false } };

async function save(name: string) {
  await nameBox.fill(name);
  await userEvent.keyboard('{Enter}');
}

describe('version 1', () => {
  const FIXTURE =
    '{"version":1,"layout":{"order":["status","number"],"shown":{"supplier.name":false},"pinned":{"status":"start"},' +
    '"widths":{"number":180},"density":"compact"},"views":[{"name":"Held","query":"q=inv&status.in=H%2CP&sort=-number' +
    '&limit=2","layout":{"shown":{"status":false}}}]}';

  test('is read, and written back letter for letter', async () => {
    localStorage.setItem(`colonnade:${storageKey}`, FIXTURE);
    const current = state().current;
    expect(current.layout).toEqual(JSON.parse(FIXTURE).layout);
    show();
    expect(shown()).toEqual(['Status', 'Number']);
    await button('Views').click();
    await button('Held').click();
    await expect.poll(() => cellsOf('Number')).toEqual(['INV-0028', 'INV-0027']);
    expect(shown()).toEqual(['Number', 'Supplier']);
    await button('Views').click();
    await button('Overwrite Held').click();
    current.setLayout(current.layout);
    expect(storedText()).toBe(FIXTURE);
  });

  test('drops only what is mangled', async () => {
    const views = [null, { name: 7 }, view('Good', 'gone.eq=1&total.between=x&q=0007'), view('Good')];
    store({ layout: { ...noStatus, widths: { number: 'wide', status: 90 } }, views });
    expect(state().current.layout).toEqual({ ...noStatus, widths: { status: 90 } });
    show();
    await button('Views').click();
    await expect.poll(names).toEqual(['Good']);
    await button('Good').click();
    await expect.poll(() => cellsOf('Number')).toEqual(['INV-0007']);
  });

  test('starts afresh from text that is not JSON', () => {
    localStorage.setItem(`colonnade:${storageKey}`, '{"vers');
    state().current.updateLayout(noStatus);
    expect(stored()).toEqual({ version: 1, layout: noStatus, views: [] });
  });
});

describe('the layout', () => {
  test('is there in the very first render', () => {
    store({ layout: noStatus });
    const seen: unknown[] = [];
    renderHook(() => seen.push(useDataTable({ ...base, storageKey }).layout));
    expect(seen[0]).toEqual(noStatus);
  });

  test('applies after hydration, with no mismatch', async () => {
    store({ layout: noStatus });
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(table());
    expect(shown()).toContain('Status');
    const onRecoverableError = vi.fn();
    const root = hydrateRoot(container, table(), { onRecoverableError });
    onTestFinished(() => {
      root.unmount();
      container.remove();
    });
    await expect.poll(shown).toEqual(['Number', 'Supplier']);
    expect(onRecoverableError).not.toHaveBeenCalled();
  });

  test('follows another tab, and a changing key', async () => {
    const { rerender } = show();
    const other = document.body.appendChild(document.createElement('iframe'));
    onTestFinished(() => other.remove());
    other.contentWindow!.localStorage.setItem(
      `colonnade:${storageKey}`,
      JSON.stringify({ version: 1, layout: noStatus }),
    );
    await expect.poll(shown).toEqual(['Number', 'Supplier']);
    rerender(table({ storageKey: 'another' }));
    expect(shown()).toContain('Status');
  });

  test('keeps its entries for absent columns through a move and a reset', () => {
    store({ layout: { order: ['number', 'total', 'status'], widths: { total: 99, number: 70 } } });
    const { updateLayout, resetLayout } = state().current;
    updateLayout({ order: ['status', 'number', 'supplier.name'] });
    expect(stored().layout.order).toEqual(['status', 'number', 'total', 'supplier.name']);
    resetLayout();
    expect(stored().layout).toEqual({ order: ['number', 'total', 'status', 'supplier.name'], widths: { total: 99 } });
  });

  test('gives way to a controlled one, which is not stored', async () => {
    store({ layout: noStatus });
    show({ layout: {} });
    await button('Columns').click();
    await page.getByRole('checkbox', { name: 'Number' }).click();
    expect(shown()).toEqual(['Number', 'Status', 'Supplier']);
    expect(stored().layout).toEqual(noStatus);
  });
});

describe('views', () => {
  test('need a storage key', () => {
    show({ storageKey: undefined });
    expect(button('Views').query()).toBeNull();
  });

  test('are saved, renamed, deleted and restored by keyboard alone, and pass axe', async () => {
    const { container } = show({ defaultQuery: { search: 'inv', offset: 10, limit: 10 } });
    button('Views').element().focus();
    await userEvent.keyboard('{Enter}');
    await expect.element(nameBox).toHaveFocus();
    await userEvent.keyboard('Mine{Enter}');
    expect(stored().views).toEqual([view('Mine', 'q=inv&limit=10')]);
    await userEvent.keyboard('{Shift>}{Tab}{Tab}{/Shift}{Enter}x{Escape}');
    await expect.element(button('Mine')).toHaveFocus();
    await userEvent.keyboard('{Tab}{Tab}{Enter}Ours{Enter}');
    await expect.element(button('Ours')).toHaveFocus();
    await userEvent.keyboard('{Tab}{Tab}{Tab}{Enter}');
    await expect.element(nameBox).toHaveFocus();
    expect(stored().views).toEqual([]);
    await userEvent.keyboard('{Tab}{Tab}{Enter}');
    await expect.element(button('Ours')).toHaveFocus();
    const { violations } = await axe.run({ include: [container], exclude: ['[data-base-ui-focus-guard]'] });
    expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
    await userEvent.keyboard('{Enter}');
    await expect.element(button('Views')).toHaveFocus();
  });

  test('mark the one in force, and one with no search clears the search', async () => {
    store({ views: [view('All'), view('Oslo', 'q=oslo')] });
    show({ defaultQuery: { search: 'oslo' } });
    await button('Views').click();
    await expect.element(button('Oslo')).toHaveAttribute('aria-current', 'true');
    await button('All').click();
    await button('Views').click();
    await expect.element(button('All')).toHaveAttribute('aria-current', 'true');
    await expect.element(button('Oslo')).not.toHaveAttribute('aria-current');
  });

  test('cannot be renamed over another', async () => {
    store({ views: [view('A'), view('B')] });
    show();
    await button('Views').click();
    await button('Rename A').click();
    await userEvent.keyboard('B{Enter}');
    await expect.element(page.getByRole('alert')).toHaveTextContent('There is already a view named “B”.');
    expect(stored().views).toEqual([view('A'), view('B')]);
  });

  test("join another tab's, even after storage was full", async () => {
    show();
    await button('Views').click();
    const full = vi.spyOn(Storage.prototype, 'setItem').mockImplementation(() => {
      throw new DOMException('Full', 'QuotaExceededError');
    });
    await save('First');
    await expect.element(page.getByRole('alert')).toBeVisible();
    full.mockRestore();
    store({ views: [view('Theirs')] });
    await save('Second');
    expect(stored().views).toEqual([view('Theirs'), view('First'), view('Second')]);
    expect(page.getByRole('alert').query()).toBeNull();
  });

  test("last for the page's life when storage is blocked, and the user is told", async () => {
    vi.spyOn(window, 'localStorage', 'get').mockImplementation(() => {
      throw new DOMException('Blocked', 'SecurityError');
    });
    const { unmount } = show();
    await button('Views').click();
    await save('Mine');
    expect(page.getByRole('alert').element().textContent).toContain('will not be kept');
    unmount();
    show();
    await button('Views').click();
    await expect.poll(names).toEqual(['Mine']);
    vi.restoreAllMocks();
  });

  test('never overwrite a later version', async () => {
    store({ version: 3, layout: noStatus });
    const before = storedText();
    show();
    await button('Views').click();
    await save('Mine');
    await expect.element(page.getByRole('alert')).toBeVisible();
    expect(shown()).toContain('Status');
    expect(storedText()).toBe(before);
  });
});
