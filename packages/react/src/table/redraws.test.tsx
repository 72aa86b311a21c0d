import { render } from '@testing-library/react';
import { DataTable, DataTableGrid, useDataTable } from 'colonnade';
import { columnsFor } from 'colonnade/columns';
import { StrictMode, useEffect, useRef } from 'react';
import { expect, it, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { button, nextFrames } from '../samples/onScreen';

const col = columnsFor();
const people = (length) => Array.from({ length }, (_, id) => ({ id, name: `P${id}`, age: (id * 37) % 101 }));
const rows = people(5);

/** A cell is formatted each time that it is drawn. */
function watched() {
  const [format, header] = [vi.fn(String), vi.fn(() => 'Age')];
  const columns = [col.text('name'), col.number('age', { format })];
  const forget = async () => {
    await nextFrames(3);
    for (const spy of [format, header]) spy.mockClear();
  };
  return { columns, header, forget, drawn: () => format.mock.calls.map(([age]) => age) };
}

const inline = (locked) => ({
  rowId: (row) => row.id,
  rowHref: (row) => `/people/${row.id}`,
  rowDetail: (row) => row.name,
  rowActions: [{ label: 'Greet', onSelect: () => {} }],
  editable: (row) => row.id !== locked,
  deletable: () => true,
  cells: { name: ({ text }) => `${text} (${locked})` },
  onSave: () => {},
  onCellError: () => {},
  onSelectionChange: () => {},
});

it('draws no row and no header again for callbacks that are written inline', async () => {
  const { columns, header, drawn, forget } = watched();
  const table = () => (
    <DataTable label="People" columns={columns} rows={[...rows]} headers={{ age: header }} {...inline(0)} />
  );
  const { rerender } = render(table());
  await expect.element(button('Undo')).toBeVisible();
  await forget();
  rerender(table());
  expect([drawn(), header.mock.calls]).toEqual([[], []]);
});

it('draws just the rows for which a callback now answers otherwise, and each custom cell', async () => {
  const { columns, drawn, forget } = watched();
  const { rerender } = render(<DataTable label="People" columns={columns} rows={rows} {...inline(0)} />);
  await expect.element(button('Undo')).toBeVisible();
  await forget();
  rerender(<DataTable label="People" columns={columns} rows={rows} {...inline(1)} />);
  expect(drawn()).toEqual([rows[0].age, rows[1].age]);
  await expect.element(page.getByRole('gridcell', { name: 'P1 (1)' })).toHaveAttribute('aria-readonly', 'true');
  await expect.element(page.getByRole('gridcell', { name: 'P4 (1)' })).toHaveAttribute('aria-readonly', 'false');
});

it('draws one row for a tick, and no header for a tick or a search', async () => {
  const { columns, header, drawn, forget } = watched();
  render(<DataTable label="People" columns={columns} rows={rows} headers={{ age: header }} selectable />);
  await page.getByRole('gridcell', { name: 'P2', exact: true }).click();
  await forget();
  await userEvent.keyboard(' ');
  expect(drawn()).toEqual([rows[2].age]);
  expect(header).not.toHaveBeenCalled();
  await page.getByRole('searchbox').fill('p');
  expect(header).not.toHaveBeenCalled();
});

it("shows new rows and cells by the time of the app's own effects", () => {
  const seen = [];
  function Page({ count }) {
    const last = useRef();
    useEffect(() => void seen.push(last.current?.textContent), [count]);
    const cells = { name: ({ row, text }) => <span ref={row.id === count - 1 ? last : undefined}>{text}</span> };
    return <DataTable label="People" rows={people(count)} cells={cells} query={{ sort: [{ id: 'age' }] }} />;
  }
  render(<Page count={2} />).rerender(<Page count={3} />);
  expect(seen).toEqual(['P1', 'P2']);
});

it('comes to rest on a long sort of rows and accessors that are written inline', async () => {
  const rendered = vi.fn();
  function Page() {
    rendered();
    const columns = [col.text('name'), col.number('age', { accessor: (row) => row.age, total: 'max' })];
    const query = { sort: [{ id: 'age', desc: true }] };
    return <DataTableGrid table={useDataTable({ label: 'People', columns, rows: people(20_000), query })} />;
  }
  render(<Page />, { wrapper: StrictMode });
  await expect.element(page.getByRole('row').nth(1)).toHaveTextContent('P30100');
  await expect.element(page.getByRole('row').last()).toHaveTextContent('Max 100');
  await expect.element(page.getByRole('grid')).not.toHaveAttribute('aria-busy');
  await nextFrames(10);
  rendered.mockClear();
  await nextFrames(20);
  expect(rendered).not.toHaveBeenCalled();
});

it('keeps a page that is asked for together with the search that reaches it', async () => {
  const many = people(20_000);
  const onQueryChange = vi.fn();
  const table = (query) => <DataTable label="People" rows={many} query={query} onQueryChange={onQueryChange} />;
  const { rerender } = render(table({ search: 'P19999' }));
  await expect.element(page.getByText('1 row')).toBeVisible();
  rerender(table({ search: 'P1', offset: 500 }));
  await expect.element(page.getByText(/^501–525 of/)).toBeVisible();
  expect(onQueryChange).not.toHaveBeenCalled();
});

it('indexes many rows once the search box has the focus, and not before', async () => {
  const rows = Array.from({ length: 30_000 }, (_, id) => ({ id, name: `Name ${id === 29_999 ? 'last' : id}` }));
  const read = new Set();
  const named = [columnsFor().text('name', { accessor: (row) => (read.add(row), row.name) })];
  render(<DataTable label="People" columns={named} rows={rows} />);
  await expect.element(page.getByRole('gridcell', { name: 'Name 0' })).toBeVisible();
  expect(read.size).toBeLessThan(100);
  await page.getByRole('searchbox').click();
  await expect.poll(() => read.size).toBe(rows.length);
  read.clear();
  await userEvent.fill(page.getByRole('searchbox'), 'last');
  await expect.element(page.getByRole('gridcell', { name: 'Name last' })).toBeVisible();
  expect(read.size).toBeLessThan(100);
});
