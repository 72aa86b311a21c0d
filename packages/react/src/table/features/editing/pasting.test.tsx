import { render } from '@testing-library/react';
import { DataTable } from 'colonnade';
import { columnsFor, defineEnum } from 'colonnade/columns';
import { queryRows } from 'colonnade/query';
import { describe, expect, it, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { EditableTable } from '../../../samples/EditableTable';
import { cellAt, editingReady, paste, shownIn, typeIn } from '../../../samples/editOnScreen';
import { button, cellsOf, nextFrames } from '../../../samples/onScreen';

const col = columnsFor();
const columns = [
  col.text('name'),
  col.number('size'),
  col.boolean('felled'),
  col.enum('kind', defineEnum({ B: 'Broadleaf', C: 'Conifer' })),
];
const trees = (length) =>
  Array.from({ length }, (_, id) => ({ id, name: `T${id}`, size: id, felled: false, kind: 'B' }));
const ctrl = (key) => `{Control>}${key}{/Control}`;
const shift = (keys) => `{Shift>}${keys}{/Shift}`;
const notice = () => page.getByRole('alert').query()?.textContent;
const onSave = vi.fn();

async function show(props) {
  onSave.mockReset();
  render(<EditableTable columns={columns} initialRows={trees(4)} onSave={onSave} {...props} />);
  await editingReady();
}

async function pasteAt(header, place, text) {
  await userEvent.click(cellAt(header, place));
  paste(text);
  await nextFrames();
}

/** Saves, and gives the new values by row id. */
async function saved() {
  await button('Save').click();
  await expect.poll(() => onSave.mock.calls.length, { timeout: 20_000 }).toBe(1);
  const values = (fields) => Object.fromEntries(Object.entries(fields).map(([id, { to }]) => [id, to]));
  return Object.fromEntries(onSave.mock.calls[0][0].edited.map(({ id, fields }) => [id, values(fields)]));
}

describe('pasted text', () => {
  it.each([
    ['en-US', '12,500'],
    ['de-DE', '12.500'],
  ])('is read in %s', async (locale, text) => {
    await show({ locale });
    await pasteAt('Size', 0, text);
    expect(await saved()).toEqual({ 0: { size: 12500 } });
  });

  it('stays in its cell with a message when it cannot be read', async () => {
    await show();
    await pasteAt('Size', 0, '1,5');
    expect([shownIn('Size', 0), cellAt('Size', 0).ariaInvalid]).toEqual(['1,5', 'true']);
    await expect.element(cellAt('Size', 0)).toHaveAccessibleDescription(/1,5/);
  });

  it.each([
    ['Excel', '"a\n""b"""\t\tTRUE\tConifer\r\n12" pipe\t7\tFALSE\tC\r\n'],
    ['Google Sheets', '"a\n""b"""\t\tTRUE\tconifer\n12" pipe\t7\tFALSE\tC'],
    ['LibreOffice', '"a\n""b"""\t\tTRUE\tConifer\n12" pipe\t7\tFALSE\tC\n'],
  ])('from %s fills its two rows and not the one below', async (_, text) => {
    await show();
    await pasteAt('Name', 0, text);
    expect(await saved()).toEqual({
      0: { name: 'a\n"b"', size: null, felled: true, kind: 'C' },
      1: { name: '12" pipe', size: 7, kind: 'C' },
    });
  });

  it('reads an amount in the currency that is pasted with it', async () => {
    await show({
      columns: [col.currency('price', { currency: (row) => row.currency }), col.text('currency')],
      initialRows: [{ id: 0, price: 1, currency: 'USD' }],
    });
    await pasteAt('Price', 0, '€12.50\tEUR');
    expect(await saved()).toEqual({ 0: { price: 12.5, currency: 'EUR' } });
  });
});

describe('the real clipboard', () => {
  it('moves cells unchanged with Ctrl+X and Ctrl+V', async () => {
    await show({ initialRows: trees(2).with(0, { id: 0, name: '=1+1', size: -42 }) });
    await typeIn('Name', 0, `${shift('{ArrowRight}')}${ctrl('x')}{ArrowDown}${ctrl('v')}`);
    expect(await saved()).toEqual({ 0: { name: null, size: null }, 1: { name: '=1+1', size: -42 } });
  });

  it('carries one blank cell', async () => {
    await show({ initialRows: trees(2).with(0, { id: 0, name: 'T0' }) });
    await typeIn('Size', 0, `${ctrl('c')}{ArrowDown}${ctrl('v')}`);
    expect([notice(), cellsOf('Size')[1]]).toEqual([undefined, cellsOf('Size')[0]]);
  });
});

describe('a block', () => {
  it('is filled by one value, as one step', async () => {
    await show();
    await typeIn('Name', 1, shift('{ArrowDown}{ArrowRight}'));
    paste('9\r\n');
    await expect.poll(() => cellsOf('Name')).toEqual(['T0', '9', '9', 'T3']);
    await userEvent.keyboard(ctrl('z'));
    expect([cellsOf('Name'), button('Save').query()]).toEqual([['T0', 'T1', 'T2', 'T3'], null]);
    await userEvent.keyboard(ctrl('y'));
    expect(await saved()).toEqual({ 1: { name: '9', size: 9 }, 2: { name: '9', size: 9 } });
  });

  it('is filled down from its first row, and one row from the row above', async () => {
    await show();
    await typeIn('Name', 0, `${ctrl('d')}${shift('{ArrowDown}{ArrowDown}')}${ctrl('d')}`);
    await typeIn('Size', 3, ctrl('d'));
    expect(await saved()).toEqual({ 1: { name: 'T0' }, 2: { name: 'T0' }, 3: { size: 2 } });
  });

  it('is cleared by Delete, and the cells that cannot be are named', async () => {
    await show({ editable: ({ id }, column) => id !== 1 || column !== 'size' });
    await typeIn('Size', 0, `${shift('{ArrowDown}{ArrowDown}')}{Delete}`);
    expect(notice()).toBe('1 cell cannot be edited and was left as it is: Size of T1.');
    expect(await saved()).toEqual({ 0: { size: null }, 2: { size: null } });
  });
});

describe('a paste', () => {
  it('names a read-only cell only if it would have changed', async () => {
    await show({ editable: (_, column) => column !== 'size' });
    await pasteAt('Name', 0, 'T0\t5\nT1\t1');
    expect(notice()).toBe('1 cell cannot be edited and was left as it is: Size of T0.');
  });

  it('counts the rows and columns that did not fit', async () => {
    await show();
    await pasteAt('Kind', 3, 'C\tx\nC\tx\nC\tx');
    expect(notice()).toMatch(/^1 column did not fit.* 2 rows did not fit/);
    expect(await saved()).toEqual({ 3: { kind: 'C' } });
  });

  it('goes on into later pages', async () => {
    await show({ defaultQuery: { limit: 2 } });
    await pasteAt('Name', 1, 'a\nb\nc');
    expect(await saved()).toEqual({ 1: { name: 'a' }, 2: { name: 'b' }, 3: { name: 'c' } });
  });

  it('into a new row adds the rows that it needs, as one step', async () => {
    await show({ newRow: () => ({}), initialRows: trees(1) });
    await button('Add row').click();
    await userEvent.keyboard('{Escape}');
    paste('a\t1\nb\t2\nc\t3');
    await expect.poll(() => cellsOf('Name')).toEqual(['a', 'b', 'c', 'T0']);
    await userEvent.keyboard(ctrl('z'));
    expect(cellsOf('Name')).toHaveLength(2);
  });

  it('into a block of new and stored rows goes to those rows', async () => {
    await show({ newRow: () => ({}), initialRows: trees(1) });
    await button('Add row').click();
    await userEvent.keyboard(`{Escape}${shift('{ArrowDown}')}`);
    paste('a\nb');
    await expect.poll(() => cellsOf('Name')).toEqual(['a', 'b']);
  });

  it('is refused past the limit', async () => {
    await show();
    await pasteAt('Name', 0, 'a\t1\n'.repeat(50_001));
    expect([notice(), shownIn('Name', 0)]).toEqual([expect.stringMatching(/^That is 100,002 cells/), 'T0']);
  });

  it('of 10,000 cells puts each in its place, and Save waits for it', async () => {
    await show({ initialRows: trees(2500), paging: 'scroll' });
    const wanted = trees(2500).map(({ id }) => ({ name: `P${id}`, size: id + 0.5, felled: true, kind: 'C' }));
    await userEvent.click(cellAt('Name', 0));
    paste(wanted.map((row) => Object.values(row).join('\t')).join('\n'));
    expect(Object.values(await saved())).toEqual(wanted);
  });
});

describe('a paste that must fetch rows from a source', () => {
  async function pasteAndHold() {
    const rows = trees(6);
    const held = Promise.withResolvers();
    const asked = Promise.withResolvers();
    async function source(query) {
      if (query.offset > 0) {
        asked.resolve();
        await held.promise;
      }
      // A server may cap its replies.
      return queryRows(columns, rows, { ...query, limit: Math.min(2, query.limit) });
    }
    onSave.mockReset();
    render(<DataTable label="Trees" defaultQuery={{ limit: 2 }} {...{ columns, source, onSave }} />);
    await editingReady();
    await expect.poll(() => cellsOf('Name')).toEqual(['T0', 'T1']);
    await pasteAt('Name', 0, 'a\nb\nc\nd\ne');
    await asked.promise;
    return held;
  }
  const names = async () => Object.values(await saved()).map(({ name }) => name);

  it('lands on them', async () => {
    (await pasteAndHold()).resolve();
    expect(await names()).toEqual(['a', 'b', 'c', 'd', 'e']);
  });

  it('does not write over what is typed or pasted meanwhile', async () => {
    const held = await pasteAndHold();
    await userEvent.keyboard('x{Enter}');
    paste('y');
    held.resolve();
    expect(await names()).toEqual(['x', 'y', 'c', 'd', 'e']);
  });

  it('is what a Ctrl+Z that was pressed meanwhile undoes', async () => {
    const held = await pasteAndHold();
    await userEvent.keyboard(ctrl('z'));
    held.resolve();
    await expect.element(button('Redo')).toBeEnabled();
    expect(cellsOf('Name')).toEqual(['T0', 'T1']);
  });

  it('changes nothing when they cannot be fetched', async () => {
    (await pasteAndHold()).reject(new Error('Offline'));
    await expect.poll(notice).toBe('No cell was changed. Offline');
    expect(cellsOf('Name')).toEqual(['T0', 'T1']);
  });
});
