import { render } from '@testing-library/react';
import { DataTable } from 'colonnade';
import { columnsFor } from 'colonnade/columns';
import { StrictMode } from 'react';
import { describe, expect, it } from 'vitest';
import { page } from 'vitest/browser';
import { button, cellsOf, nextFrames, rowsInView } from '../../samples/onScreen';

const col = columnsFor();
const columns = [col.number('id', { format: '0' }), col.text('name')];
const numbered = (length) => Array.from({ length }, (_, id) => ({ id, name: `row ${(id * 7919) % length}` }));
const million = numbered(1_000_000);
const uneven = { name: ({ row, text }) => <div style={{ height: 30 + ((row.id * 37) % 90) }}>{text}</div> };

const table = (props) => (
  <DataTable label="Rows" paging="scroll" style={{ height: 600 }} columns={columns} {...props} />
);
const grid = () => page.getByRole('grid').element();
const idsInView = () => rowsInView().map((row) => Number(row.cells[0].textContent));
const topOf = (id) =>
  rowsInView()
    .find((row) => row.cells[0].textContent === String(id))
    .getBoundingClientRect().top;

async function show(...args) {
  const rendered = render(...args);
  await nextFrames(1);
  return rendered;
}

async function scrollTo(top) {
  grid().scrollTop = top;
  await nextFrames();
}

function expectFilled() {
  const rows = rowsInView();
  const view = grid().getBoundingClientRect();
  expect(rows[0].getBoundingClientRect().top).toBeLessThanOrEqual(grid().tHead.getBoundingClientRect().bottom + 1);
  expect(rows.at(-1).getBoundingClientRect().bottom).toBeGreaterThanOrEqual(view.top + grid().clientHeight - 1);
}

describe.each([
  ['a million rows', million, undefined],
  ['a million rows of uneven height', million, uneven],
  ['200 rows of uneven height', numbered(200), uneven],
])('%s', (_name, rows, cells) => {
  it('mounts only what is in view, and reaches both ends by the scrollbar', async () => {
    await show(table({ rows, cells }), { wrapper: StrictMode });
    expect(grid().getAttribute('aria-rowcount')).toBe(String(rows.length + 1));
    await scrollTo(grid().scrollHeight);
    const last = rowsInView().at(-1);
    expect([last.cells[0].textContent, last.ariaRowIndex]).toEqual([String(rows.length - 1), String(rows.length + 1)]);
    expect(last.getBoundingClientRect().bottom).toBeLessThanOrEqual(grid().getBoundingClientRect().bottom);
    expect(cellsOf('ID').length).toBeLessThan(40);
    expect(grid().tHead.getBoundingClientRect().top).toBeCloseTo(grid().getBoundingClientRect().top + 1);

    await scrollTo(grid().scrollHeight / 2);
    expect(idsInView()[0] / rows.length).toBeCloseTo(0.5, 1);
    expectFilled();
    await scrollTo(0);
    expect(topOf(0)).toBeCloseTo(grid().tHead.getBoundingClientRect().bottom, 1);
  });

  it('moves pixel for pixel under a wheel, all the way up to the first row', async () => {
    await show(table({ rows, cells }));
    await scrollTo(Math.max(6000, grid().scrollHeight * 0.0001));
    for (const step of [150, 150, -150, -150, -150]) {
      const id = step > 0 ? idsInView().at(-1) : idsInView()[0];
      const before = topOf(id);
      await scrollTo(grid().scrollTop + step);
      expect(Math.abs(before - topOf(id) - step)).toBeLessThanOrEqual(1);
    }
    for (let turn = 0; idsInView()[0] > 0 && turn < 300; turn++) {
      const first = idsInView()[0];
      await scrollTo(grid().scrollTop - 450);
      expect(first - idsInView()[0]).toBeLessThanOrEqual(13);
    }
    expect(idsInView()[0]).toBe(0);
  }, 60_000);
});

it('shows rows, not a blank, before it has heard of a scroll', async () => {
  await show(table({ rows: million }));
  grid().scrollTop = 2_000_000;
  expectFilled();
});

it('keeps the old rows, marked busy, until a sort is ready, and then starts from the top', async () => {
  await show(table({ rows: million }));
  await scrollTo(50_000);
  const before = idsInView();
  button('Name').element().click();
  await Promise.resolve();
  expect([grid().ariaBusy, idsInView()]).toEqual(['true', before]);
  await expect.poll(() => cellsOf('Name').slice(0, 3), { timeout: 30_000 }).toEqual(['row 0', 'row 1', 'row 2']);
  await expect.poll(() => grid().ariaBusy, { timeout: 30_000 }).toBeNull();
  await scrollTo(grid().scrollHeight);
  expect(cellsOf('Name').at(-1)).toBe('row 999999');
}, 60_000);

it('shows the last of several quick searches', async () => {
  const { rerender } = await show(table({ rows: million, query: { search: 'row 1' } }));
  expect(page.getByText('No rows match').query()).toBeNull();
  rerender(table({ rows: million, query: { search: 'w' } }));
  rerender(table({ rows: million, query: { search: 'row 999998' } }));
  await expect.element(page.getByText('2 rows').first(), { timeout: 30_000 }).toBeVisible();
  expect(cellsOf('Name')).toContain('row 999998');
}, 60_000);

it('stays where it is when rows change, and on the last rows when most are gone', async () => {
  const rows = numbered(5000);
  const { rerender } = await show(table({ rows }));
  await scrollTo(100_000);
  const before = idsInView();
  rerender(table({ rows: [...rows.with(before[2], { id: before[2], name: 'edited' }), { id: 5000, name: 'new' }] }));
  await nextFrames();
  expect(idsInView()).toEqual(before);
  expect(cellsOf('Name')).toContain('edited');
  rerender(table({ rows: rows.slice(0, 100) }));
  await nextFrames();
  expect(idsInView().at(-1)).toBe(99);
  expectFilled();
});

it('fills a grid that grows, or that was hidden at first', async () => {
  const { rerender } = await show(table({ rows: million, style: { display: 'none' } }));
  rerender(table({ rows: million, style: { height: 200 } }));
  await scrollTo(4000);
  await scrollTo(4010);
  rerender(table({ rows: million, style: { height: 790 } }));
  await nextFrames(4);
  expect(idsInView()[0]).toBe(100);
  expectFilled();
});

it.each(['ltr', 'rtl'])('mounts only the columns in view of 500, %s', async (dir) => {
  const wide = Array.from({ length: 500 }, (_, at) => col.text(`c${at}`, { accessor: ({ id }) => `${id}:${at}` }));
  await show(<div dir={dir}>{table({ rows: numbered(1000), columns: wide })}</div>);
  expect(grid().ariaColCount).toBe('500');
  grid().scrollLeft = dir === 'rtl' ? -1e6 : 1e6;
  await nextFrames();
  const last = page.getByRole('gridcell', { name: '0:499' });
  await expect.element(last).toBeInViewport({ ratio: 0.9 });
  await expect.element(last).toHaveAttribute('aria-colindex', '500');
  expect(rowsInView()[0].cells.length).toBeLessThan(30);
});
