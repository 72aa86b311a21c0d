import { render } from '@testing-library/react';
import { DataTable } from 'colonnade';
import { columnsFor, extendColumns } from 'colonnade/columns';
import { StrictMode } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { invoiceColumns, sampleInvoices } from '../../samples/invoices';
import { button, cellsOf, nextFrames, rowsInView } from '../../samples/onScreen';

const col = columnsFor();
const invoices = sampleInvoices(60);
const table = (props) => (
  <>
    <DataTable label="Invoices" columns={invoiceColumns} rows={invoices} rowId="number" {...props} />
    <button>After</button>
  </>
);
const grid = () => page.getByRole('grid').element();
const cell = (name) => page.getByRole('gridcell', { name });
const focused = () => document.activeElement.textContent;

async function press(keys) {
  await userEvent.keyboard(keys);
  return focused();
}

describe('moving', () => {
  it('goes by arrows, Home and End, and stops at the edges', async () => {
    render(table({ include: ['number', 'status', 'supplier.city'] }), { wrapper: StrictMode });
    await cell('INV-0001').click();
    expect(await press('{ArrowDown}{ArrowRight}')).toBe('Approved');
    expect(await press('{End}{ArrowRight}')).toBe('Zürich');
    expect(await press('{Home}{ArrowLeft}')).toBe('INV-0002');
    expect(await press('{ArrowUp}{ArrowUp}{ArrowUp}')).toBe('Number');
    expect(await press('{Control>}{End}{/Control}{Home}{ArrowDown}')).toBe('INV-0025');
    expect(await press('{End}{Control>}{Home}{/Control}')).toBe('Number');
  });

  it('follows the arrows as they point, right to left', async () => {
    render(<div dir="rtl">{table()}</div>);
    await cell('INV-0001').click();
    expect(await press('{ArrowLeft}')).toBe('New');
  });

  it('turns the page with the Page keys, from its last or first row', async () => {
    render(table({ defaultQuery: { limit: 10 } }));
    await cell('INV-0001').click();
    expect(await press('{PageDown}')).toBe('INV-0010');
    expect(await press('{PageDown}')).toBe('INV-0011');
    expect(await press('{PageUp}')).toBe('INV-0010');
  });

  it('reaches the totals', async () => {
    const columns = extendColumns(invoiceColumns, { number: { total: 'count' } });
    render(table({ columns, rows: invoices.slice(0, 2) }));
    await cell('INV-0002').click();
    expect(await press('{ArrowDown}')).toBe('Count 2');
    expect(await press('{ArrowUp}')).toBe('INV-0002');
  });

  it('brings the cell clear of pinned columns', async () => {
    render(table({ style: { width: 500 }, defaultLayout: { pinned: { number: 'start' } } }));
    await cell('INV-0001').click();
    await press('{End}');
    await expect.element(page.elementLocator(document.activeElement)).toBeInViewport({ ratio: 0.95 });
    await press('{ArrowLeft>7/}');
    const pinnedEnd = cell('INV-0001').element().getBoundingClientRect().right;
    expect([focused(), Math.round(document.activeElement.getBoundingClientRect().left - pinnedEnd)]).toEqual([
      'New',
      0,
    ]);
  });
});

describe('the tab order', () => {
  const cells = {
    number: ({ text }) => (
      <>
        <a href={`#${text}`}>{text}</a> <button>Copy {text}</button>
      </>
    ),
  };

  it('has one stop in the grid, whatever the cells hold, and remembers it', async () => {
    render(table({ cells, rows: invoices.slice(0, 3) }));
    await cell('Approved').click();
    expect(await press('{Tab}')).toBe('After');
    expect(await press('{Shift>}{Tab}{/Shift}')).toBe('Approved');
    await press('{Shift>}{Tab}{/Shift}');
    expect(grid().contains(document.activeElement)).toBe(false);
  });

  it('enters a cell with Enter, goes through its controls, and leaves with Escape', async () => {
    render(table({ cells, rows: invoices.slice(0, 3) }));
    await cell('New').click();
    expect(await press('{ArrowLeft}{Enter}')).toBe('INV-0001');
    expect(await press('{Tab}')).toBe('Copy INV-0001');
    await press('{Escape}');
    expect(document.activeElement.role).toBe('gridcell');
  });

  it("presses a cell's only button, and leaves a text box its arrow keys", async () => {
    const onClick = vi.fn();
    const own = { number: () => <button onClick={onClick}>Go</button>, status: () => <input aria-label="Note" /> };
    render(table({ cells: own, rows: invoices.slice(0, 1) }));
    await cell('Oslo').click();
    await press('{Home}{Enter}{ArrowRight}{Enter}ac{ArrowLeft}b');
    expect(onClick).toHaveBeenCalledOnce();
    await expect.element(page.getByRole('textbox')).toHaveValue('abc');
  });
});

describe('the focus', () => {
  it('moves to the next row when its own is deleted, and to the header when none is left', async () => {
    const { rerender } = render(table({ rows: invoices.slice(0, 3) }));
    await cell('INV-0002').click();
    rerender(table({ rows: [invoices[0], invoices[2]] }));
    expect(focused()).toBe('INV-0003');
    rerender(table({ rows: [invoices[0]] }));
    expect(focused()).toBe('INV-0001');
    rerender(table({ rows: [] }));
    expect(focused()).toBe('Number');
  });

  it('stays on its record when rows move, and goes to a neighbour when its column is hidden', async () => {
    const { rerender } = render(table());
    await cell('INV-0002').click();
    rerender(table({ rows: invoices.slice(0, 5).toReversed() }));
    expect([focused(), await press('{ArrowDown}')]).toEqual(['INV-0002', 'INV-0001']);
    rerender(table({ rows: invoices.slice(0, 5).toReversed(), layout: { shown: { number: false } } }));
    expect(focused()).toBe('New');
  });

  it('is not taken back once it has left', async () => {
    const { rerender } = render(table());
    await cell('INV-0002').click();
    document.activeElement.blur();
    rerender(table({ rows: invoices.slice(5) }));
    expect(document.activeElement).toBe(document.body);
  });
});

describe('a million rows', () => {
  const rows = Array.from({ length: 1_000_000 }, (_, id) => ({ id }));
  const columns = Array.from({ length: 60 }, (_, at) => col.text(`c${at}`, { accessor: ({ id }) => `${id}:${at}` }));
  const million = <DataTable label="Rows" paging="scroll" style={{ height: 600 }} columns={columns} rows={rows} />;
  const expectInView = () => expect.element(page.elementLocator(document.activeElement)).toBeInViewport({ ratio: 0.9 });

  it('has its last cell within reach of the keyboard', async () => {
    render(million);
    await cell('0:0').click();
    expect(await press('{Control>}{End}{/Control}')).toBe('999999:59');
    await expectInView();
    expect(await press('{ArrowUp}{Home}')).toBe('999998:0');
    const paged = Number((await press('{PageUp}{PageUp}')).split(':')[0]);
    expect(999_998 - paged).toBeGreaterThanOrEqual(20);
    await expectInView();
    await press('{Control>}{Home}{/Control}');
    expect(rowsInView()[0].ariaRowIndex).toBe('2');
    expect(await press('{ArrowDown}')).toBe('0:0');
    await expectInView();
  });

  it('keeps the focus on a cell that is scrolled away, and goes on from it', async () => {
    render(million);
    await cell('3:1').click();
    grid().scrollTo(4000, 300_000);
    await nextFrames();
    expect(focused()).toBe('3:1');
    expect(rowsInView().length).toBeGreaterThan(10);
    expect(await press('{ArrowDown}')).toBe('4:1');
    await expectInView();
  });
});

it('sorts from a header, and announces the sort and the count', async () => {
  render(table());
  await cell('INV-0001').click();
  await press('{ArrowUp}{Enter}{ }{ArrowRight}{Shift>}{Enter}{/Shift}');
  expect(cellsOf('Number')[0]).toBe('INV-0060');
  const announced = page.getByText('Sorted by Number, descending. Sorted by Status, ascending.');
  await expect.element(announced).toHaveAttribute('aria-live', 'polite');
  await page.getByRole('searchbox').fill('oslo');
  await expect.element(page.getByRole('status').filter({ hasText: '9 rows' })).toBeVisible();
  await page.getByRole('searchbox').fill('nowhere');
  await button('Clear search and filters').click();
  expect(grid().contains(document.activeElement)).toBe(true);
});
