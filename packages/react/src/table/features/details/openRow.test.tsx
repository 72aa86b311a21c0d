import { render } from '@testing-library/react';
import { ColonnadeProvider, DataTable } from 'colonnade';
import { describe, expect, it, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { axeFaults } from '../../../samples/axeFaults';
import { invoiceColumns, sampleInvoices } from '../../../samples/invoices';
import { button, cellsOf } from '../../../samples/onScreen';

const rows = sampleInvoices(3);
const table = (props) => <DataTable label="Invoices" columns={invoiceColumns} rows={rows} rowId="number" {...props} />;
const cell = (name) => page.getByRole('gridcell', { name });

describe('a row with an address', () => {
  function linked(props) {
    const navigate = vi.fn();
    const rowHref = ({ number }) => `/invoices/${number}`;
    render(<ColonnadeProvider navigate={navigate}>{table({ rowHref, ...props })}</ColonnadeProvider>);
    return navigate;
  }

  it('holds a real link, which a click anywhere or Enter follows through the router', async () => {
    const navigate = linked();
    await expect.element(page.getByRole('link', { name: 'INV-0001' })).toHaveAttribute('href', '/invoices/INV-0001');
    await page.getByRole('link', { name: 'INV-0001' }).click();
    await cell('Zürich').click();
    await userEvent.keyboard('{ArrowDown}{Enter}');
    expect(navigate.mock.calls.flat()).toEqual(['/invoices/INV-0001', '/invoices/INV-0002', '/invoices/INV-0003']);
  });

  it('opens a new tab with Ctrl, and leaves a control its own click', async () => {
    const open = vi.spyOn(window, 'open').mockImplementation(() => null);
    const navigate = linked({ cells: { status: ({ text }) => <button>{text}</button> } });
    await cell('Oslo').click({ modifiers: ['ControlOrMeta'] });
    await button('Approved').click();
    expect([open.mock.calls[0][0], navigate.mock.calls]).toEqual([`${location.origin}/invoices/INV-0001`, []]);
  });

  it('never links to code', () => {
    linked({ rowHref: ({ number }) => (number === 'INV-0001' ? ' Java\tScript:alert(1)' : null) });
    expect(document.querySelector('a[href]')).toBeNull();
    expect(cellsOf('Number')).toHaveLength(3);
  });
});

describe('a detail panel', () => {
  const rowDetail = ({ number }) => <input aria-label={`Note on ${number}`} />;
  const note = page.getByRole('textbox', { name: 'Note on INV-0002' });

  it('opens from its button or its row, and stays with its record', async () => {
    render(table({ rowDetail }));
    await button('Details of INV-0002').click();
    await note.fill('kept');
    expect(await axeFaults()).toEqual([]);
    await button('Total').click();
    await expect.element(note).toHaveValue('kept');
    await expect.element(button('Details of INV-0002')).toHaveAttribute('aria-expanded', 'true');
    await cell('Zürich').click();
    expect(note.query()).toBeNull();
  });

  it('is reached and left by keyboard', async () => {
    render(table({ rowDetail }));
    cell('Zürich').element().focus();
    await userEvent.keyboard('{Enter}{ArrowDown}{Enter}ac{ArrowLeft}b');
    await expect.element(note).toHaveValue('abc');
    await userEvent.keyboard('{Escape}{ArrowDown}');
    await expect.element(cell('São Paulo')).toHaveFocus();
  });

  it('may hold a table of its own', async () => {
    render(table({ rowDetail: () => <DataTable label="Lines" rows={[{ item: 'Paper' }, { item: 'Ink' }]} /> }));
    await button('Details of INV-0001').click();
    await cell('Paper').click();
    await userEvent.keyboard('{ArrowDown}{ArrowDown}');
    await expect.element(cell('Ink')).toHaveFocus();
  });
});
