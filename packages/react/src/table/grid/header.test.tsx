import { render } from '@testing-library/react';
import { DataTable } from 'colonnade';
import { columnsFor, extendColumns } from 'colonnade/columns';
import { beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { axeFaults } from '../../samples/axeFaults';
import { invoiceColumns, sampleInvoices } from '../../samples/invoices';
import { button, cellsOf, nextFrames } from '../../samples/onScreen';
import { loadGestures } from './withGestures';

// These drag sooner after the first paint than a person could.
beforeAll(loadGestures);

const rows = sampleInvoices(8);
const include = ['number', 'status', 'supplier.city', 'total'];
const table = (props) => <DataTable label="Invoices" {...{ rows, include }} columns={invoiceColumns} {...props} />;
const header = (name) => page.getByRole('columnheader', { name });
const boxOf = (name) => header(name).element().getBoundingClientRect();
const headers = () =>
  page
    .getByRole('columnheader')
    .elements()
    .map((each) => each.textContent);
const edgeOf = (name) =>
  page.elementLocator(header(name).element().querySelector('[aria-hidden]:last-child:not(button *)'));

async function choose(name, item) {
  await header(name).hover();
  await button(`Options for ${name}`).click();
  await page.getByRole('menuitem', { name: item }).click();
}

function drag(from, x) {
  const frame = document.body.firstElementChild;
  const { left } = frame.getBoundingClientRect();
  return userEvent.dragAndDrop(from, page.elementLocator(frame), { targetPosition: { x: x - left, y: 60 }, steps: 4 });
}

describe('resizing', () => {
  it.each(['ltr', 'rtl'])('follows a drag, %s, and tells of it once', async (dir) => {
    const onLayoutChange = vi.fn();
    render(<div dir={dir}>{table({ onLayoutChange })}</div>);
    await nextFrames();
    const { left, right, width } = boxOf('Status');
    await drag(edgeOf('Status'), dir === 'ltr' ? right - 3 - 100 : left + 3 + 100);
    expect(Math.abs(boxOf('Status').width - (width - 100))).toBeLessThan(2);
    expect(Math.abs(dir === 'ltr' ? boxOf('Status').left - left : boxOf('Status').right - right)).toBeLessThan(1);
    expect(onLayoutChange).toHaveBeenCalledOnce();
    await expect.element(header('Status')).not.toHaveAttribute('aria-sort');
  });

  it('goes by Alt and an arrow, down to a least width', async () => {
    render(table({ defaultLayout: { widths: { number: 100 } } }));
    header('Number').element().focus();
    await userEvent.keyboard('{Alt>}{ArrowRight}{/Alt}');
    expect(boxOf('Number').width).toBe(116);
    await expect.element(page.getByText('Number is 116 pixels wide.')).toBeInTheDocument();
    await userEvent.keyboard('{Alt>}{ArrowLeft>9/}{/Alt}');
    expect(boxOf('Number').width).toBe(48);
  });

  it('fits the content on a double click', async () => {
    const note = 'A note that is a good deal longer than any column would be at first, and then some more';
    render(<DataTable label="Notes" rows={[{ note, n: 1 }]} defaultLayout={{ widths: { note: 80 } }} />);
    const cell = page.getByRole('gridcell', { name: note });
    await cell.hover();
    await expect.element(cell).toHaveAttribute('title', note);
    await edgeOf('Note').dblClick();
    expect(cell.element().scrollWidth).toBe(cell.element().clientWidth);
    expect(boxOf('Note').width).toBeLessThan(800);
  });
});

describe('reordering', () => {
  it('goes by a drag, which does not sort', async () => {
    render(table());
    await nextFrames();
    await drag(button('Number'), boxOf('City').right - 20);
    expect(headers()).toEqual(['Status', 'City', 'Number', 'Total']);
    expect(cellsOf('City')[0]).toBe('Oslo');
    await expect.element(header('Number')).not.toHaveAttribute('aria-sort');
  });

  it('goes by the menu and by Shift and an arrow, past hidden columns, with the focus along', async () => {
    render(table({ defaultLayout: { shown: { status: false } } }));
    await choose('Number', 'Move right');
    expect(headers()).toEqual(['City', 'Number', 'Total']);
    await userEvent.keyboard('{Shift>}{ArrowRight}{ArrowRight}{/Shift}');
    expect(headers()).toEqual(['City', 'Total', 'Number']);
    await expect.element(header('Number')).toHaveFocus();
  });

  it('puts a column that the layout does not know after the one declared before it', () => {
    render(table({ layout: { order: ['total', 'gone', 'status', 'number'] } }));
    expect(headers()).toEqual(['Total', 'Status', 'City', 'Number']);
  });

  it('takes any id', () => {
    const columns = ['constructor', '__proto__', 'a "b"'].map((id) => columnsFor().text(id, { header: id }));
    render(<DataTable label="Odd" columns={columns} rows={[{}]} layout={{ shown: {}, pinned: {}, widths: {} }} />);
    expect(headers()).toEqual(['constructor', '__proto__', 'a "b"']);
  });
});

describe('pinning', () => {
  it.each(['ltr', 'rtl'])('keeps columns at the sides that the menu names, %s', async (dir) => {
    render(<div dir={dir}>{table({ include: undefined, style: { width: 700 } })}</div>);
    await choose('City', 'Pin to the left');
    await choose('Status', 'Pin to the right');
    const grid = page.getByRole('grid').element();
    grid.scrollLeft = dir === 'ltr' ? 150 : -150;
    await nextFrames();
    const left = grid.getBoundingClientRect().left + grid.clientLeft;
    expect([boxOf('City').left, boxOf('Status').right]).toEqual([left, left + grid.clientWidth]);
    await choose('City', 'Unpin');
    expect(headers().indexOf('City')).toBe(dir === 'ltr' ? 2 : 3);
  });

  it('lets pinned columns scroll where they would fill the grid', async () => {
    const layout = { pinned: { number: 'start', status: 'start' } };
    render(table({ include: undefined, layout, style: { width: 300 } }));
    await nextFrames();
    const before = boxOf('Number').left;
    page.getByRole('grid').element().scrollLeft = 100;
    expect(boxOf('Number').left).toBe(before - 100);
  });
});

it('has a menu that works by keyboard, and that axe passes', async () => {
  render(table());
  header('Total').element().focus();
  await userEvent.keyboard('{Alt>}{ArrowDown}{/Alt}');
  await expect.element(page.getByRole('menu', { name: 'Options for Total' })).toBeVisible();
  await expect.poll(() => document.activeElement.closest('[role=menu]')).not.toBeNull();
  expect(await axeFaults()).toEqual([]);
  await userEvent.keyboard('{Escape}');
  await expect.element(header('Total')).toHaveFocus();

  await userEvent.keyboard('{Alt>}{ArrowDown}{/Alt}');
  await expect.poll(() => document.activeElement.closest('[role=menu]')).not.toBeNull();
  await userEvent.keyboard('{End}{Enter}');
  expect(headers()).toEqual(['Number', 'Status', 'City']);
  await expect.element(header('City')).toHaveFocus();
});

it('spans a group over its neighbouring columns, and counts its row', async () => {
  const group = { group: 'Supplier' };
  const columns = extendColumns(invoiceColumns, {
    'supplier.name': { ...group, header: 'Name' },
    'supplier.city': group,
  });
  render(table({ columns, include: ['number', 'supplier', 'total'] }));
  expect([boxOf('Supplier').left, boxOf('Supplier').right]).toEqual([boxOf('Name').left, boxOf('City').right]);
  await expect.element(page.getByRole('grid')).toHaveAttribute('aria-rowcount', '10');
  await expect.element(page.getByRole('row').last()).toHaveAttribute('aria-rowindex', '10');
  await choose('City', 'Move right');
  expect(header('Supplier').elements()).toHaveLength(2);
  expect(await axeFaults()).toEqual([]);
});

it('nests groups to any depth, and parts one that is pinned in part', async () => {
  const columns = extendColumns(invoiceColumns, {
    'supplier.name': { groupPath: ['Bill', 'From', 'Who'], header: 'Name' },
    'supplier.city': { groupPath: ['Bill', 'From'] },
    total: { group: 'Bill' },
  });
  const props = { columns, include: ['number', 'supplier', 'total'], selectable: true };
  const { rerender } = render(table({ ...props, layout: {} }));
  const edges = (first, last = first) => [boxOf(first).left, boxOf(last).right];
  expect(['Bill', 'From', 'Who'].map((name) => edges(name))).toEqual([
    edges('Name', 'Total'),
    edges('Name', 'City'),
    edges('Name'),
  ]);
  expect(['Bill', 'From', 'Who', 'Name'].map((name) => header(name).element().parentElement.ariaRowIndex)).toEqual([
    '1',
    '2',
    '3',
    '4',
  ]);
  await expect.element(page.getByRole('row').last()).toHaveAttribute('aria-rowindex', '12');
  expect(await axeFaults()).toEqual([]);

  rerender(table({ ...props, layout: { shown: { 'supplier.name': false }, pinned: { total: 'end' } } }));
  expect(['Bill', 'From', 'Who'].map((name) => header(name).elements().length)).toEqual([2, 1, 0]);
  await expect.element(page.getByRole('grid')).toHaveAttribute('aria-rowcount', '11');
});

it('draws a custom header that still sorts, whose own control the keyboard reaches, and that fails alone', async () => {
  const [onHelp, onQueryChange] = [vi.fn(), vi.fn()];
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  const headers = {
    total: ({ text }) => (
      <>
        <i>{text} due</i> <button onClick={onHelp}>Help</button>
      </>
    ),
    number() {
      throw new Error('Broken');
    },
  };
  render(table({ headers, onQueryChange, include: ['number', 'total'] }));
  await expect.element(header('Number')).toHaveTextContent('Number');
  await page.getByText('Total due').click();
  await expect.element(header('Total')).toHaveFocus();
  await userEvent.keyboard('{F2}{Enter}');
  expect(onHelp).toHaveBeenCalledOnce();
  expect(onQueryChange.mock.calls).toEqual([[{ sort: [{ id: 'total' }] }]]);
  await expect.element(button('Help')).toHaveAttribute('tabindex', '-1');
});

it('draws rows by the density', () => {
  const { rerender } = render(table({ layout: {} }));
  const heights = ['compact', 'normal', 'comfortable'].map((density) => {
    rerender(table({ layout: { density } }));
    return page.getByRole('row').last().element().offsetHeight;
  });
  expect(heights).toEqual([32, 40, 52]);
});

it('moves a column once for each of several presses that come together', async () => {
  render(table());
  const cell = header('Number').element();
  for (let press = 0; press < 3; press++)
    cell.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight', shiftKey: true, bubbles: true }));
  await expect.poll(() => headers().indexOf('Number')).toBe(3);
});

it.each([
  ['ltr', 'pages'],
  ['rtl', 'scroll'],
])('keeps the notice of no rows in view while the headers scroll, %s', async (dir, paging) => {
  const props = { paging, include: undefined, defaultQuery: { search: 'zzqq' }, style: { width: 375 } };
  render(<div dir={dir}>{table(props)}</div>);
  await nextFrames();
  const grid = page.getByRole('grid').element();
  const notice = () => button('Clear search and filters').element().getBoundingClientRect().left;
  const before = notice();
  grid.scrollLeft = dir === 'ltr' ? 5000 : -5000;
  await nextFrames();
  expect(Math.abs(grid.scrollLeft)).toBeGreaterThan(375);
  expect(notice()).toBeCloseTo(before, 0);
});
