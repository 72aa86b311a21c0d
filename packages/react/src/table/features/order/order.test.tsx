import { render } from '@testing-library/react';
import { DataTable } from 'colonnade';
import { columnsFor } from 'colonnade/columns';
import { queryRows } from 'colonnade/query';
import { expect, it, onTestFinished, vi } from 'vitest';
import { cdp, page, userEvent } from 'vitest/browser';
import { axeFaults } from '../../../samples/axeFaults';
import { button } from '../../../samples/onScreen';
import { pointIn } from '../../../samples/pointIn';

const columns = [columnsFor().text('name')];
const rowsOf = (length) => Array.from({ length }, (_, id) => ({ id, name: `Row ${id}` }));
const handle = (id) => page.getByRole('button', { name: `Move Row ${id}`, exact: true });

async function show(props) {
  const onRowMove = vi.fn();
  render(<DataTable label="Rows" columns={columns} rows={rowsOf(5)} onRowMove={onRowMove} {...props} />);
  await expect.element(handle(1)).toBeVisible();
  return () => onRowMove.mock.calls.map(([move]) => move);
}

const mouse = (type, point) =>
  cdp().send('Input.dispatchMouseEvent', { type: `mouse${type}`, button: 'left', ...point });

async function byKeys(id, keys) {
  handle(id).element().parentElement.focus();
  await userEvent.keyboard(keys);
}

it.each([
  [0, 2, 3],
  [3, 1, 1],
  [1, 4, null],
])('drags row %i onto row %i, so that it is before %s', async (id, onto, before) => {
  const moves = await show();
  const [from, to] = [id, onto].map((at) => pointIn(handle(at).element()));
  await mouse('Pressed', from);
  await mouse('Moved', to);
  await mouse('Released', to);
  await expect.poll(moves).toEqual([{ id, before }]);
});

it('drags by touch', async () => {
  await cdp().send('Emulation.setTouchEmulationEnabled', { enabled: true });
  onTestFinished(() => cdp().send('Emulation.setTouchEmulationEnabled', { enabled: false }));
  const moves = await show();
  const [from, half, to] = [0, 1, 2].map((at) => [pointIn(handle(at).element())]);
  const touch = (type, touchPoints) => cdp().send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', from);
  await touch('touchMove', half);
  await touch('touchMove', to);
  await touch('touchEnd', []);
  await expect.poll(moves).toEqual([{ id: 0, before: 3 }]);
});

it('scrolls while a row is held at the edge, and Escape calls the drag off', async () => {
  const moves = await show({ rows: rowsOf(2000), paging: 'scroll', style: { height: 400 } });
  const [from, edge] = [pointIn(handle(1).element()), pointIn(document.querySelector('table'), 0.5, 1)];
  await mouse('Pressed', from);
  await mouse('Moved', edge);
  await expect.element(handle(30)).toBeInTheDocument();
  await mouse('Released', edge);
  await expect.poll(moves).toHaveLength(1);
  expect([moves()[0].id, moves()[0].before > 25]).toEqual([1, true]);

  await mouse('Pressed', pointIn(document.querySelector('table'), 0.01, 0.5));
  await mouse('Moved', from);
  await userEvent.keyboard('{Escape}');
  await mouse('Released', from);
  expect([moves().length, document.querySelector('[data-lifted], [data-drop]')]).toEqual([1, null]);
});

it('moves by keyboard, says where, and Escape puts it back', async () => {
  const moves = await show({ selectable: true });
  await byKeys(1, ' {ArrowDown}{ArrowDown}');
  await expect.element(page.getByText('Place 4 of 5.')).toBeInTheDocument();
  expect(await axeFaults()).toEqual([]);
  await userEvent.keyboard(' ');
  await byKeys(2, '{Enter}{ArrowUp}{Escape}');
  await expect.element(handle(2).element().parentElement).toHaveFocus();
  await byKeys(2, '{Enter}{Home}{Enter}');
  await expect.poll(moves).toEqual([
    { id: 1, before: 4 },
    { id: 2, before: 0 },
  ]);
});

it("names the next page's first row for a drop at the end of a source's page", async () => {
  const source = async (query) => queryRows(columns, rowsOf(30), query);
  const moves = await show({ rows: undefined, source, defaultQuery: { limit: 10 } });
  await byKeys(1, ' {End} ');
  await expect.poll(moves).toEqual([{ id: 1, before: 10 }]);
});

it('is not offered while the table is sorted', async () => {
  await show();
  await button('Name').first().click();
  await expect.element(handle(1)).not.toBeInTheDocument();
});

it('tells of a move that fails', async () => {
  await show({ onRowMove: () => Promise.reject(new Error('Offline')) });
  await byKeys(1, ' {ArrowUp} ');
  await expect.element(page.getByRole('alert')).toHaveTextContent('Row 1 could not be moved: Offline');
});
