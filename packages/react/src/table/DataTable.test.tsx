import { render } from '@testing-library/react';
import { ColonnadeProvider, DataTable, DataTableGrid, DataTablePager, useDataTable } from 'colonnade';
import { columnsFor } from 'colonnade/columns';
import { StrictMode, useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { invoiceColumns, sampleInvoices } from '../samples/invoices';
import { button, cellsOf } from '../samples/onScreen';

const col = columnsFor();
const search = page.getByRole('searchbox');
const invoices = (props, count = 60) => (
  <DataTable label="Invoices" columns={invoiceColumns} rows={sampleInvoices(count)} rowId="number" {...props} />
);

describe('sorting', () => {
  it('goes up, down and off, with blanks last both ways', async () => {
    const rows = [{ n: 5 }, { n: null }, { n: 2 }, { n: undefined }];
    render(<DataTable label="Numbers" columns={[col.number('n', { nullText: '-' })]} rows={rows} />);
    await button('N').click();
    await expect.poll(() => cellsOf('N')).toEqual(['2', '5', '-', '-']);
    await expect.element(page.getByRole('columnheader')).toHaveAttribute('aria-sort', 'ascending');
    await userEvent.keyboard('{Enter}');
    await expect.poll(() => cellsOf('N')).toEqual(['5', '2', '-', '-']);
    await button('N').click();
    await expect.poll(() => cellsOf('N')).toEqual(['5', '-', '2', '-']);
  });

  it('adds a column with Shift', async () => {
    const onQueryChange = vi.fn();
    render(invoices({ onQueryChange }, 8));
    await button('Disputed').click();
    await button('Total').click({ modifiers: ['Shift'] });
    await button('Total').click({ modifiers: ['Shift'] });
    expect(onQueryChange).toHaveBeenLastCalledWith({ sort: [{ id: 'disputed' }, { id: 'total', desc: true }] });
    expect(cellsOf('Number').map((number) => number.at(-1))).toEqual(['1', '6', '2', '7', '3', '8', '4', '5']);
  });

  it("follows the provider's locale", () => {
    const table = (locale) => (
      <ColonnadeProvider locale={locale}>
        <DataTable
          label="Names"
          rows={['Zorn', 'Ärm', 'Berg'].map((name) => ({ name }))}
          query={{ sort: [{ id: 'name' }] }}
        />
      </ColonnadeProvider>
    );
    const { rerender } = render(table('sv'));
    expect(cellsOf('Name')).toEqual(['Berg', 'Zorn', 'Ärm']);
    rerender(table('de'));
    expect(cellsOf('Name')).toEqual(['Ärm', 'Berg', 'Zorn']);
  });

  it('offers no sort on a column that says so', () => {
    render(<DataTable label="Notes" columns={[col.text('note', { sortable: false })]} rows={[{ note: 'a' }]} />);
    expect(button('Note').query()).toBeNull();
    expect(cellsOf('Note')).toEqual(['a']);
  });
});

describe('searching', () => {
  it('ignores accents and hidden columns, and offers a way out of no match', async () => {
    const columns = [col.text('name'), col.text('secret', { hidden: true })];
    render(<DataTable label="People" columns={columns} rows={[{ name: 'Zoë' }, { name: 'Al', secret: 'zoe' }]} />);
    await search.fill('zoe');
    await expect.poll(() => cellsOf('Name')).toEqual(['Zoë']);
    await search.fill('nobody');
    await expect.element(page.getByText('No rows match').first()).toBeVisible();
    await button('Clear search and filters').click();
    await expect.poll(() => cellsOf('Name')).toEqual(['Zoë', 'Al']);
    await expect.element(search).toHaveValue('');
    expect(document.activeElement).not.toBe(document.body);
  });

  it('keeps focus and text while the parent renders with new arrays', async () => {
    function Parent() {
      const [query, setQuery] = useState({});
      const columns = [col.text('number'), col.text('city', { accessor: (row) => row.supplier?.city })];
      return invoices({ columns, query, onQueryChange: setQuery }, 7);
    }
    render(<Parent />, { wrapper: StrictMode });
    await search.click();
    await userEvent.keyboard('sao paulo');
    await expect.element(search).toHaveFocus();
    await expect.element(search).toHaveValue('sao paulo');
    expect(cellsOf('Number')).toEqual(['INV-0003']);
  });

  it('loses no keystroke when its owner answers late', async () => {
    const asked = [];
    const table = (query) => invoices({ query, onQueryChange: (next) => asked.push(next) });
    const { rerender } = render(table({}));
    await search.click();
    await userEvent.keyboard('osl');
    rerender(table(asked[0]));
    await userEvent.keyboard('o');
    await expect.element(search).toHaveValue('oslo');
    rerender(table({ search: 'kyoto' }));
    await expect.element(search).toHaveValue('kyoto');
  });
});

describe('pages', () => {
  it('turns pages, and keeps the first row in view when the size changes', async () => {
    render(invoices());
    await expect.element(page.getByText('1–25 of 60')).toBeVisible();
    await button('Last page').click();
    await expect.element(page.getByText('51–60 of 60')).toBeVisible();
    await expect.element(button('Last page')).toHaveFocus();
    await page.getByRole('combobox', { name: 'Rows per page' }).selectOptions('10');
    await expect.element(page.getByText('Page 6 of 6')).toBeVisible();
    expect(cellsOf('Number')[0]).toBe('INV-0051');
  });

  it('stays on the last page when its only row is edited, and steps back when it is deleted', async () => {
    const rows = sampleInvoices(21);
    const defaultQuery = { offset: 20, limit: 10 };
    const { rerender } = render(invoices({ rows, defaultQuery }));
    rerender(invoices({ rows: rows.with(20, { ...rows[20], total: 1 }), defaultQuery }));
    expect(cellsOf('Total')).toEqual(['€1.00']);
    await expect.element(page.getByText('Page 3 of 3')).toBeVisible();
    rerender(invoices({ rows: rows.slice(0, 20), defaultQuery }));
    await expect.element(page.getByText('Page 2 of 2')).toBeVisible();
    rerender(invoices({ rows, defaultQuery }));
    await expect.element(page.getByText('Page 2 of 3')).toBeVisible();
  });

  it('opens on a linked page once the rows arrive, and goes to page 1 when narrowed', async () => {
    const defaultQuery = { offset: 30, limit: 10 };
    const { rerender } = render(invoices({ defaultQuery }, 0));
    rerender(invoices({ defaultQuery }));
    await expect.element(page.getByText('Page 4 of 6')).toBeVisible();
    await search.fill('oslo approved');
    await expect.poll(() => cellsOf('Number')).toEqual(['INV-0022', 'INV-0050']);
  });
});

describe('cells', () => {
  it('shows the empty text when there are no rows', async () => {
    render(invoices({ emptyText: 'No invoices yet' }, 0));
    await expect.element(page.getByRole('gridcell', { name: 'No invoices yet' })).toBeVisible();
  });

  it('draws custom cells by column and by type, and keeps their state', async () => {
    function Counter({ text }) {
      const [count, setCount] = useState(0);
      return <button onClick={() => setCount(count + 1)}>{`${text} ${count}`}</button>;
    }
    const table = () => (
      <ColonnadeProvider cells={{ boolean: ({ value }) => (value ? '✓' : '✗') }}>
        {invoices({ cells: { number: (cell) => <Counter {...cell} /> } }, 1)}
      </ColonnadeProvider>
    );
    const { rerender } = render(table());
    await button('INV-0001 0').click();
    rerender(table());
    expect([cellsOf('Number'), cellsOf('Disputed')]).toEqual([['INV-0001 1'], ['✗']]);
  });

  it('lets an accessor or cell that throws spoil only its own cell, and reports it', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const onCellError = vi.fn();
    const columns = [col.text('a', { accessor: (row) => row.inner.a }), col.text('id')];
    const rows = [{ id: 'x' }, { id: 'y', inner: { a: 'fine' } }];
    const cells = { id: ({ row }) => row.inner.a };
    render(<DataTable label="Broken" columns={columns} rows={rows} cells={cells} onCellError={onCellError} />);
    await button('A').click();
    expect(cellsOf('A')).toEqual(['fine', 'Cannot be shown']);
    expect(cellsOf('ID')).toEqual(['fine', 'Cannot be shown']);
    const reports = onCellError.mock.calls.map(([error, { row, column }]) => [error.name, row.id, column.id]);
    expect(reports).toEqual([
      ['TypeError', 'x', 'a'],
      ['TypeError', 'x', 'id'],
    ]);
  });

  it('shows a day as the same day, and an instant by the zone', () => {
    const columns = [col.date('day'), col.dateTime('at')];
    render(
      <ColonnadeProvider timeZone="America/Los_Angeles">
        <DataTable label="Dates" columns={columns} rows={[{ day: '2024-03-01', at: '2024-03-01T02:00:00Z' }]} />
      </ColonnadeProvider>,
    );
    expect(cellsOf('Day')).toEqual(['Mar 1, 2024']);
    expect(cellsOf('At')[0]).toMatch(/^Feb 29, 2024, 6:00\sPM$/);
  });

  it('draws every row when ids repeat, and markup as text', () => {
    render(<DataTable label="Twins" rows={['<b>a</b>', 'b'].map((name) => ({ id: 1, name }))} />);
    expect(cellsOf('Name')).toEqual(['<b>a</b>', 'b']);
  });

  it('gives cut text in full as a tooltip', async () => {
    const note = 'A note far too long for its column';
    render(<DataTable label="Notes" columns={[col.text('note', { width: 80 })]} rows={[{ note }]} />);
    await page.getByRole('gridcell').hover();
    await expect.element(page.getByRole('gridcell')).toHaveAttribute('title', note);
  });
});

it('lets a page lay out the parts in its own way', async () => {
  function Own() {
    const table = useDataTable({ label: 'Invoices', columns: invoiceColumns, rows: sampleInvoices(30) });
    return (
      <>
        <DataTablePager table={table} />
        <button onClick={() => table.updateQuery({ search: 'kyoto' })}>Kyoto</button>
        <DataTableGrid table={table} />
      </>
    );
  }
  render(<Own />);
  await button('Kyoto').click();
  await expect.element(page.getByText('4 rows').first()).toBeVisible();
  expect(new Set(cellsOf('City'))).toEqual(new Set(['Kyoto']));
});
