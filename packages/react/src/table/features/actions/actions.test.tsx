import { render } from '@testing-library/react';
import axe from 'axe-core';
import { DataTable } from 'colonnade';
import { StrictMode, useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { invoiceColumns, sampleInvoices } from '../../../samples/invoices';
import { button } from '../../../samples/onScreen';

const invoices = sampleInvoices(5);
const table = (props) => (
  <StrictMode>
    <DataTable label="Invoices" columns={invoiceColumns} rows={invoices} rowId="number" {...props} />
  </StrictMode>
);
const menuOf = (number) => button(`Actions for INV-000${number}`);
const item = (name) => page.getByRole('menuitem', { name });
const dialog = page.getByRole('alertdialog');
const alert = page.getByRole('alert');
const focusedRow = () => document.activeElement?.closest('tr')?.textContent.slice(0, 8);
async function choose(number, label) {
  await menuOf(number).click();
  await item(label).click();
}
async function violations(container) {
  const found = await axe.run({ include: [container], exclude: ['[data-base-ui-focus-guard]'] });
  return found.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

describe('row menus', () => {
  it('lists handlers and links, hidden or disabled by row', async () => {
    const onSelect = vi.fn();
    const hidden = ({ status }) => status === 'P';
    const rowActions = [
      { label: 'Open', href: ({ number }) => `/invoices/${number}`, hidden },
      { label: 'Approve', onSelect, hidden, disabled: ({ status }) => status === 'A' },
    ];
    const { container } = render(table({ rowActions }));
    await menuOf(2).click();
    await expect.element(item('Open')).toHaveAttribute('href', '/invoices/INV-0002');
    await expect.element(item('Approve')).toHaveAttribute('aria-disabled', 'true');
    expect(await violations(container)).toEqual([]);
    expect(menuOf(4).query()).toBeNull();
    await userEvent.keyboard('{Escape}');
    await choose(1, 'Approve');
    expect(onSelect.mock.calls).toEqual([[invoices[0]]]);
  });

  it('asks before a destructive action, and goes back to the row on Escape', async () => {
    const onSelect = vi.fn();
    const { container } = render(table({ rowActions: [{ label: 'Delete', destructive: true, onSelect }] }));
    await choose(2, 'Delete');
    await expect.element(dialog).toHaveAccessibleDescription('This applies to INV-0002.');
    await expect.element(button('Cancel')).toHaveFocus();
    expect(await violations(container)).toEqual([]);
    await userEvent.keyboard('{Escape}');
    await expect.element(menuOf(2)).toHaveFocus();
    expect(onSelect).not.toHaveBeenCalled();
  });

  it('asks in its own words, or not at all', async () => {
    const onSelect = vi.fn();
    const rowActions = [
      { label: 'Delete', destructive: true, confirm: false, onSelect },
      { label: 'Send', confirm: ({ number }) => `Mail ${number}?`, onSelect },
    ];
    render(table({ rowActions }));
    await choose(1, 'Delete');
    await choose(1, 'Send');
    await expect.element(dialog).toHaveAccessibleDescription('Mail INV-0001?');
    expect(onSelect).toHaveBeenCalledOnce();
  });

  it.for(['at once', 'later'])('moves the focus to the next row when its own is deleted %s', async (when) => {
    function Page() {
      const [rows, setRows] = useState(invoices);
      const remove = (gone) => setRows(rows.filter((row) => row !== gone));
      const onSelect = when === 'later' ? (row) => new Promise(requestAnimationFrame).then(() => remove(row)) : remove;
      return table({ rows, rowActions: [{ label: 'Delete', destructive: true, onSelect }] });
    }
    render(<Page />);
    await page.getByText('INV-0002').click();
    await userEvent.keyboard('{End}{Enter}');
    await expect.poll(() => document.activeElement?.closest('[role=menu]')).toBeTruthy();
    await userEvent.keyboard('{ArrowDown}{Enter}');
    await expect.element(button('Cancel')).toHaveFocus();
    await userEvent.keyboard('{Tab}{Enter}');
    await expect.poll(focusedRow).toBe('INV-0003');
  });

  it('stays pending while its row is off the page, and cannot be started twice', async () => {
    const work = Promise.withResolvers();
    render(table({ defaultQuery: { limit: 2 }, rowActions: [{ label: 'Send', onSelect: () => work.promise }] }));
    await choose(1, 'Send');
    await button('Next page').click();
    await button('Previous page').click();
    await expect.element(menuOf(1)).toHaveAttribute('aria-busy', 'true');
    await menuOf(1).click();
    await expect.element(item('Send')).toHaveAttribute('aria-disabled', 'true');
    work.resolve(undefined);
    await expect.element(menuOf(1)).not.toHaveAttribute('aria-busy');
  });

  it('shows a throw, and retries with the row and the handler as they are by then', async () => {
    const fail = () => {
      throw new Error('Locked');
    };
    const { rerender } = render(table({ rowActions: [{ label: 'Send', onSelect: fail }] }));
    await choose(1, 'Send');
    await expect.element(alert).toHaveTextContent('Send failed for INV-0001: Locked');
    const onSelect = vi.fn();
    const rows = invoices.map((row) => ({ ...row, total: 1 }));
    rerender(table({ rows, rowActions: [{ label: 'Send', onSelect }] }));
    await button('Retry').click();
    expect(onSelect.mock.calls).toEqual([[rows[0]]]);
    await expect.element(alert).not.toBeInTheDocument();
    expect(focusedRow()).toBe('INV-0001');
  });

  it('does not run for a row that went while it was asking', async () => {
    const rowActions = [{ label: 'Delete', destructive: true, onSelect: vi.fn() }];
    const { rerender } = render(table({ rowActions }));
    await choose(1, 'Delete');
    rerender(table({ rowActions, rows: invoices.slice(1) }));
    await button('Delete').click();
    await expect.element(alert).toHaveTextContent('Delete failed for INV-0001: It is no longer available.');
    expect(rowActions[0].onSelect).not.toHaveBeenCalled();
    await expect.poll(focusedRow).toBe('INV-0002');
  });
});

describe('bulk actions', () => {
  const defaultSelection = { ids: ['INV-0001', 'INV-0003'] };
  const bar = page.getByRole('group', { name: 'Selected rows' });

  it('asks with the count, runs once, then clears the selection and keeps the focus', async () => {
    const work = Promise.withResolvers();
    const onSelect = vi.fn(() => work.promise);
    render(table({ defaultSelection, bulkActions: [{ label: 'Delete', destructive: true, onSelect }] }));
    await button('Delete').click();
    await expect.element(dialog).toHaveAccessibleDescription('This applies to 2 rows.');
    await userEvent.keyboard('{Tab}{Enter}');
    await expect.element(button('Delete')).toHaveAttribute('aria-busy', 'true');
    await userEvent.keyboard('{Enter}');
    work.resolve(undefined);
    await expect.element(bar).not.toBeInTheDocument();
    expect(onSelect.mock.calls).toMatchObject([[{ selection: defaultSelection, count: 2 }]]);
    expect(page.getByRole('grid').element().contains(document.activeElement)).toBe(true);
  });

  it('keeps the selection on a failure, and retries on the rows that were chosen', async () => {
    const onSelect = vi.fn().mockRejectedValueOnce({ message: 'Offline' });
    render(table({ defaultSelection, bulkActions: [{ label: 'Send', onSelect }] }));
    await button('Send').click();
    await expect.element(alert).toHaveTextContent('Send failed: Offline');
    await page.getByRole('checkbox', { name: 'Select INV-0005' }).click();
    await expect.element(bar.getByText('3 selected')).toBeVisible();
    await button('Retry').click();
    expect(await onSelect.mock.calls[1][0].rows()).toEqual([invoices[0], invoices[2]]);
  });

  it('has a menu for more actions than buttons', async () => {
    const bulkActions = ['A', 'B', 'C', 'D'].map((label) => ({ label, onSelect: vi.fn() }));
    render(table({ defaultSelection, bulkActions }));
    await button('Actions for the selected rows').click();
    await item('D').click();
    expect(bulkActions[3].onSelect).toHaveBeenCalledOnce();
    await expect.poll(() => document.activeElement?.closest('table')).toBeTruthy();
  });
});
