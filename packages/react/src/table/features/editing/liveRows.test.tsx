import { render } from '@testing-library/react';
import { DataTable } from 'colonnade';
import { columnsFor } from 'colonnade/columns';
import { describe, expect, it, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { cellAt, editingReady, shownIn, typeIn } from '../../../samples/editOnScreen';
import { button, nextFrames } from '../../../samples/onScreen';

const col = columnsFor();
const editor = page.getByRole('textbox');

async function show(props) {
  const onSave = vi.fn();
  const table = (more) => <DataTable label="Rows" onSave={onSave} {...props} {...more} />;
  const { rerender } = render(table());
  await editingReady();
  return { change: (more) => rerender(table(more)), edited: () => onSave.mock.calls.flatMap(([set]) => set.edited) };
}

describe('cut and paste', () => {
  const moveDown = '{Control>}x{/Control}{ArrowDown}{Control>}v{/Control}';

  it.each([
    [col.number('it', { format: '#,##0.00' }), 1234.5678],
    [col.number('it', { format: { notation: 'compact' } }), '12345678901234567890.12'],
    [col.currency('it', { currency: 'EUR' }), 0.1 + 0.2],
    [col.percent('it'), 0.123456],
    [col.dateTime('it'), '2024-03-01T10:00:07.123Z'],
    [col.date('it', { format: 'MMM d' }), '1999-03-01'],
    [col.text('it', { format: (text) => text.toUpperCase() }), 'quiet'],
  ])('keep what the format leaves out (%#)', async (column, it) => {
    const { edited } = await show({
      columns: [column],
      rows: [
        { id: 1, it },
        { id: 2, it: null },
      ],
    });
    await typeIn('It', 0, `${moveDown}{Control>}s{/Control}`);
    await expect.poll(edited).toMatchObject([{ fields: { it: { to: null } } }, { fields: { it: { to: it } } }]);
  });

  it('keep digits between tables, and still refuse another currency', async () => {
    const rows = [{ id: 1, from: 1234.5678 }];
    const { edited } = await show({
      autoSave: true,
      rows: [{ id: 1 }],
      columns: [col.number('plain'), col.currency('yen', { currency: 'JPY' })],
    });
    render(<DataTable label="Other" rows={rows} columns={[col.currency('from', { currency: 'EUR' })]} />);
    await page.getByRole('gridcell', { name: '€1,234.57' }).click();
    await userEvent.keyboard('{Control>}c{/Control}');
    await typeIn('Plain', 0, '{Control>}v{/Control}');
    await expect.poll(edited).toEqual([{ id: 1, fields: { plain: { from: null, to: 1234.5678 } } }]);
    await typeIn('Yen', 0, '{Control>}v{/Control}');
    await expect.element(cellAt('Yen', 0)).toHaveAttribute('aria-invalid', 'true');
  });
});

describe('an id that two rows share', () => {
  const columns = [col.text('name')];
  const rows = Array.from({ length: 30 }, (_, id) => ({ id, name: `Row ${id}` }));

  it('opens no editor, and is named', async () => {
    await show({ columns, rows: rows.with(2, { id: 1, name: 'Twin' }) });
    await typeIn('Name', 2, 'x');
    await expect.element(page.getByRole('alert')).toMatchTextContent('More than one row has the id “1”');
    expect(editor.query()).toBeNull();
  });

  it('is not saved when the other row is on another page', async () => {
    const { edited } = await show({ columns, rows: rows.with(29, { id: '1', name: 'Twin' }) });
    await typeIn('Name', 1, 'x{Enter}{Control>}s{/Control}');
    await expect.element(page.getByRole('alert')).toMatchTextContent('More than one row has the id “1”');
    expect([edited(), shownIn('Name', 1)]).toEqual([[], 'x']);
  });
});

it('saves the other edits when a column has gone, and tells of that one', async () => {
  const columns = [col.text('name'), col.number('qty')];
  const { change, edited } = await show({ columns, rows: [{ id: 1, name: 'a', qty: 1 }] });
  await typeIn('Qty', 0, '5{Enter}');
  change({ columns: columns.slice(0, 1) });
  await typeIn('Name', 0, 'b{Enter}');
  await button('Save').click();
  await expect.poll(edited).toEqual([{ id: 1, fields: { name: { from: 'a', to: 'b' } } }]);
  await expect.element(page.getByRole('alert')).toMatchTextContent('The changes to Qty were not saved');
});

it('shows the getters and methods of a class with private fields, edit after edit', async () => {
  class Account {
    id = 1;
    name = 'a';
    note = '';
    #balance = 7;
    get balance() {
      return this.#balance;
    }
    get shout() {
      return this.name.toUpperCase();
    }
    doubled() {
      return this.#balance * 2;
    }
  }
  const columns = ['name', 'note', 'balance', 'shout'].map((id) => col.text(id));
  await show({
    columns: [...columns, col.number('twice', { accessor: (row) => row.doubled() })],
    rows: [new Account()],
  });
  await typeIn('Name', 0, 'b{Tab}c{Enter}');
  expect(['Note', 'Balance', 'Shout', 'Twice'].map((header) => shownIn(header, 0))).toEqual(['c', '7', 'B', '14']);
});

it.each([
  ['a double click', () => userEvent.dblClick(cellAt('Code', 0))],
  ['typing', () => typeIn('Code', 0, 'x')],
  ['F2', () => typeIn('Code', 0, '{F2}')],
])('says that a cell cannot be edited on %s', async (_, attempt) => {
  await show({ columns: [col.text('code', { readOnly: true }), col.text('name')], rows: [{ id: 1, code: 'A' }] });
  await attempt();
  const note = () => document.querySelector('.colonnade-cell-note')?.textContent;
  await expect.poll(note).toBe('Code cannot be changed');
  expect(document.querySelector('.colonnade-edit-area [aria-live]').textContent).toBe('Code cannot be changed');
  await userEvent.keyboard('{ArrowRight}');
  await expect.poll(note).toBeUndefined();
});

describe.each(['pages', 'scroll'])('live rows, with paging by %s', (paging) => {
  const columns = [col.text('note'), col.number('price', { total: 'sum', format: '0' })];
  const rows = Array.from({ length: 5000 }, (_, id) => ({ id, note: '', price: id }));
  const props = { columns, rows, paging, defaultQuery: { sort: [{ id: 'price' }] } };
  const priced = (price) => rows.with(3, { ...rows[3], price });

  it('leave an open editor where it is, and its row current', async () => {
    const { change, edited } = await show(props);
    await expect.poll(() => shownIn('Price', 3)).toBe('3');
    await typeIn('Note', 3, 'a');
    const { top } = editor.element().getBoundingClientRect();
    for (const price of [8, -1, 40, 4500]) {
      change({ rows: priced(price) });
      await expect.poll(() => shownIn('Price', 3)).toBe(String(price));
      expect(editor.element().getBoundingClientRect().top).toBe(top);
      expect([0, 1, 2, 4].map((place) => shownIn('Price', place))).toEqual(['0', '1', '2', '4']);
    }
    await userEvent.keyboard('b{Control>}s{/Control}');
    await expect.poll(edited).toEqual([{ id: 3, fields: { note: { from: null, to: 'ab' } } }]);
  });

  it('leave the last total in view, marked busy, until the next is known', async () => {
    const { change } = await show(props);
    const foot = () => document.querySelector('tfoot');
    await expect.poll(() => foot().textContent).toBe('Total 12497500');
    change({ rows: priced(4) });
    expect([foot().textContent, foot().ariaBusy]).toEqual(['Total 12497500', 'true']);
    await expect.poll(() => [foot().textContent, foot().ariaBusy]).toEqual(['Total 12497501', null]);
  });
});

it.each([1, 50, 3000, -20])('holds a scrolled view, and its focus, when %i rows come above it', async (count) => {
  const rowsFrom = (first) =>
    Array.from({ length: 2000 - first }, (_, at) => ({ id: first + at, name: `Row ${first + at}` }));
  const { change } = await show({ columns: [col.text('name')], rows: rowsFrom(0), paging: 'scroll' });
  await nextFrames(4);
  document.querySelector('table').scrollTop = 4000;
  const seen = page.getByRole('gridcell', { name: 'Row 105', exact: true });
  await seen.click();
  const { top } = seen.element().getBoundingClientRect();
  change({ rows: rowsFrom(-count) });
  expect(seen.element().getBoundingClientRect().top).toBe(top);
  await nextFrames(4);
  expect([seen.element().getBoundingClientRect().top, document.activeElement]).toEqual([top, seen.element()]);
});

describe('the focused record, when new rows sort it far away', () => {
  const columns = [col.text('name'), col.number('price')];
  const rows = Array.from({ length: 500 }, (_, id) => ({ id, name: `Row ${id}`, price: id }));
  const props = { columns, rows, autoSave: true, defaultQuery: { sort: [{ id: 'price' }] } };
  const dearer = rows.with(3, { ...rows[3], price: 400.5 });

  it('keeps the focus in a scrolling table', async () => {
    const { change, edited } = await show({ ...props, paging: 'scroll' });
    await userEvent.click(cellAt('Name', 3));
    change({ rows: dearer });
    await nextFrames();
    await userEvent.keyboard('x{Enter}');
    await expect.poll(edited).toEqual([{ id: 3, fields: { name: { from: 'Row 3', to: 'x' } } }]);
  });

  it('leaves the focus on the header, and not on another record, when it goes to another page', async () => {
    const { change } = await show(props);
    await userEvent.click(cellAt('Name', 3));
    change({ rows: dearer });
    await expect.element(page.getByRole('columnheader', { name: 'Name' })).toHaveFocus();
  });
});

it('does not save a draft whose row has been locked since', async () => {
  const rows = [{ id: 1, name: 'Ash' }];
  const { change, edited } = await show({ columns: [col.text('name')], rows, editable: ({ done }) => !done });
  await typeIn('Name', 0, 'Elm{Enter}');
  change({ rows: [{ ...rows[0], done: true }] });
  await button('Save').click();
  await expect.element(cellAt('Name', 0)).toHaveAccessibleDescription('Name cannot be changed');
  expect(edited()).toEqual([]);
});

it('edits a wrapped text in a box that shows all of it', async () => {
  await show({
    columns: [col.text('note', { wrap: true, width: 200 }), col.number('id')],
    rows: [{ id: 1, note: 'word '.repeat(40) }],
  });
  await typeIn('Note', 0, '{F2}');
  const { scrollWidth, clientWidth, scrollHeight, clientHeight } = editor.element();
  expect([scrollWidth, scrollHeight]).toEqual([clientWidth, clientHeight]);
});
