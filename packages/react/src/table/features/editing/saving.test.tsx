import { render } from '@testing-library/react';
import { ColonnadeProvider, DataTable } from 'colonnade';
import { applyChanges, columnsFor, SaveError, validateChanges } from 'colonnade/columns';
import { de } from 'colonnade/languages/de';
import { queryRows } from 'colonnade/query';
import * as v from 'valibot';
import { describe, expect, it, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { z } from 'zod';
import { axeFaults } from '../../../samples/axeFaults';
import { EditableTable } from '../../../samples/EditableTable';
import { cellAt, editingReady, shownIn, typeIn } from '../../../samples/editOnScreen';
import { button, cellsOf, nextFrames } from '../../../samples/onScreen';

const col = columnsFor();
const columns = [col.text('name', { required: true }), col.number('low'), col.number('high', { max: 100 })];
const rows = ['Ash', 'Birch', 'Cedar'].map((name, at) => ({ id: at + 1, name, low: at, high: 10 }));
const cell = (header, place) => page.elementLocator(cellAt(header, place));
const statuses = () => [...document.querySelectorAll('tbody > tr')].map((row) => row.dataset.status);

async function show(props) {
  const onSave = props?.onSave ?? vi.fn();
  render(<EditableTable columns={columns} initialRows={rows} {...props} onSave={onSave} />);
  await editingReady();
  return onSave;
}

/** An `onSave` whose calls the test ends one by one. */
function heldSaves() {
  const calls = [];
  const onSave = (changes) => new Promise((resolve, reject) => calls.push({ changes, resolve, reject }));
  const call = async (at) => {
    await expect.poll(() => calls.length).toBeGreaterThan(at);
    return calls[at];
  };
  return { calls, onSave, call };
}

describe('collected changes', () => {
  it('show on their rows, and go in one change set', async () => {
    const onSave = await show({ newRow: () => ({ low: 5 }), deletable: true });
    await typeIn('Name', 0, 'Alder{Enter}');
    await button('Delete Birch').click();
    await button('Add row').click();
    await userEvent.keyboard('Elm{Enter}');
    expect([statuses(), onSave.mock.calls]).toEqual([['added', 'edited', 'deleted', undefined], []]);
    expect(await axeFaults()).toEqual([]);

    await button('Save').click();
    await expect.poll(() => cellsOf('Name')).toEqual(['Alder', 'Cedar', 'Elm']);
    expect(onSave.mock.calls[0][0]).toEqual({
      key: expect.any(String),
      added: [{ id: expect.any(String), row: { name: 'Elm', low: 5 } }],
      edited: [{ id: 1, fields: { name: { from: 'Ash', to: 'Alder' } } }],
      deleted: [2],
    });
    expect([button('Save').query(), document.activeElement.role]).toEqual([null, 'gridcell']);
  });

  it('are none when a value is typed back', async () => {
    const onDirtyChange = vi.fn();
    await show({ onDirtyChange });
    await typeIn('Low', 1, '7{Enter}{ArrowUp}1.0{Enter}');
    expect([statuses()[1], onDirtyChange.mock.calls]).toEqual([undefined, [[true], [false]]]);
  });

  it('last through a sort, a search and a page turn, and a discard can be undone', async () => {
    await show({ defaultQuery: { limit: 2 }, pageSizes: [2] });
    await typeIn('Low', 0, '42{Enter}');
    await button('Next page').click();
    await button('Name').click();
    await page.getByRole('searchbox').fill('ash');
    expect(cellsOf('Low')).toEqual(['42']);
    await button('Discard').click();
    expect(cellsOf('Low')).toEqual(['0']);
    await userEvent.keyboard('{Control>}z{/Control}');
    expect(cellsOf('Low')).toEqual(['42']);
  });

  it('take in what is still in the editor', async () => {
    const onSave = await show();
    await typeIn('Low', 0, '4{Enter}5');
    await button('Save').click();
    await expect.poll(() => onSave.mock.calls[0]?.[0].edited.length).toBe(2);
  });

  it('warn before the page is left, by a reload or a link', async () => {
    const navigate = vi.fn();
    const confirm = vi.spyOn(window, 'confirm').mockReturnValue(false);
    const table = <EditableTable columns={columns} initialRows={rows} rowHref={({ id }) => `/trees/${id}`} />;
    render(<ColonnadeProvider navigate={navigate}>{table}</ColonnadeProvider>);
    await editingReady();
    const mayUnload = () => window.dispatchEvent(new Event('beforeunload', { cancelable: true }));
    expect(mayUnload()).toBe(true);
    await typeIn('Low', 0, '4');
    expect(mayUnload()).toBe(false);
    await page.getByRole('link', { name: 'Birch' }).click();
    expect([confirm.mock.calls.length, navigate.mock.calls]).toEqual([1, []]);
    confirm.mockReturnValue(true);
    await page.getByRole('link', { name: 'Birch' }).click();
    expect(navigate).toHaveBeenCalledOnce();
  });
});

describe('validation', () => {
  it('keeps invalid input in its cell, marked, and holds up the save until it is mended', async () => {
    const onSave = await show();
    await typeIn('Low', 0, '1,5{Tab}101{Enter}');
    await button('Save').click();
    expect([shownIn('Low', 0), shownIn('High', 0), onSave.mock.calls]).toEqual(['1,5', '101', []]);
    await expect.element(cell('Low', 0)).toHaveAccessibleDescription(/^"1,5" is not a number/);
    await button('High of Ash').click();
    await expect.element(cell('High', 0)).toHaveFocus();
    await expect.element(cell('High', 0)).toHaveAccessibleDescription('High must be at most 100');
    expect(await axeFaults()).toEqual([]);

    await userEvent.keyboard('{Escape}{ArrowLeft}{Enter}{Backspace}{Backspace}.5{Control>}s{/Control}');
    await expect
      .poll(() => onSave.mock.calls[0]?.[0].edited)
      .toEqual([{ id: 1, fields: { low: { from: 0, to: 1.5 } } }]);
  });

  it("speaks the user's language", async () => {
    render(
      <ColonnadeProvider messages={de}>
        <EditableTable locale="de" columns={columns} initialRows={rows} />
      </ColonnadeProvider>,
    );
    await editingReady();
    await typeIn('Name', 0, '{Delete}');
    await expect.element(cell('Name', 0)).toHaveAccessibleDescription(de.required.replace('{header}', 'Name'));
  });

  it('ignores a late answer about an old value, and saves only after the last', async () => {
    const answers = new Map();
    const validate = (name) => new Promise((resolve) => answers.set(name, resolve));
    const onSave = await show({ columns: [col.text('name', { validate })] });
    await typeIn('Name', 0, 'old{Enter}{ArrowUp}new{Enter}');
    await button('Save').click();
    answers.get('old')('Taken');
    await nextFrames();
    expect([cellAt('Name', 0).ariaInvalid, onSave.mock.calls]).toEqual([null, []]);
    answers.get('new')(true);
    await expect.poll(() => onSave.mock.calls.length).toBe(1);
  });

  const above = 'High must be above low';
  it.each([
    ['a rule', { columns: columns.with(2, col.number('high', { validate: (high, { low }) => high > low || above })) }],
    [
      'Zod',
      {
        schema: z
          .object({ low: z.number(), high: z.number() })
          .refine(({ low, high }) => high > low, { path: ['high'], error: above }),
      },
    ],
    [
      'Valibot',
      {
        schema: v.pipe(
          v.object({ low: v.number(), high: v.number() }),
          v.forward(
            v.check(({ low, high }) => high > low, above),
            ['high'],
          ),
        ),
      },
    ],
  ])('ties fields together through %s', async (_, props) => {
    await show(props);
    await typeIn('Low', 0, '50{Enter}');
    await expect.element(cell('High', 0)).toHaveAccessibleDescription(above);
    await typeIn('Low', 0, '5{Enter}');
    expect(cellAt('High', 0).ariaInvalid).toBeNull();
  });

  it('does not hold up an edit for a fault that the row already had', async () => {
    const onSave = await show({ autoSave: true, initialRows: [{ id: 1, name: null, low: 1, high: 500 }] });
    await typeIn('Low', 0, '2{Enter}');
    await expect.poll(() => onSave.mock.calls.length).toBe(1);
  });
});

describe('a save that fails', () => {
  it('keeps every draft, says why, and is retried under the same key', async () => {
    const { onSave, call } = heldSaves();
    await show({ onSave });
    await typeIn('Low', 0, '8{Enter}9{Enter}');
    await button('Save').click();
    (await call(0)).reject(new Error('The server is down.'));
    await expect.element(page.getByRole('alert').filter({ hasText: /The server is down/ })).toBeVisible();
    expect(cellsOf('Low')).toEqual(['8', '9', '2']);
    await button('Save').click();
    expect((await call(1)).changes).toEqual((await call(0)).changes);
  });

  it("puts the server's messages on their cells until they are edited", async () => {
    await show({ onSave: () => Promise.reject(new SaveError([{ id: 2, column: 'name', message: 'Taken' }])) });
    await typeIn('Name', 0, 'Oak{Enter}Pine{Enter}');
    await button('Save').click();
    await expect.element(cell('Name', 1)).toHaveAccessibleDescription('Taken');
    await typeIn('Name', 1, 'Yew{Enter}');
    expect([shownIn('Name', 0), cellAt('Name', 1).ariaInvalid]).toEqual(['Oak', null]);
  });

  it("shows someone else's change as a conflict, and writes over it only when saved again", async () => {
    let stored = rows;
    async function onSave(changes) {
      const issues = await validateChanges(columns, changes, { findRow: (id) => stored.find((row) => row.id === id) });
      if (issues.length > 0) throw new SaveError(issues);
      stored = applyChanges(columns, stored, changes);
    }
    render(
      <DataTable
        label="Trees"
        autoSave
        {...{ columns, onSave }}
        source={async (query) => queryRows(columns, stored, query)}
      />,
    );
    await editingReady();
    await expect.poll(() => cellsOf('Name')[0]).toBe('Ash');
    stored = stored.with(0, { ...stored[0], low: 7 });
    await typeIn('Low', 0, '3{Enter}');
    await expect.element(cell('Low', 0)).toHaveAccessibleDescription(/Someone else changed Low to 7/);
    await typeIn('High', 0, '20{Enter}30{Enter}');
    await expect.poll(() => stored[1].high).toBe(30);
    expect(stored[0]).toMatchObject({ low: 7, high: 10 });
    await button('Save').click();
    await expect.poll(() => stored[0]).toMatchObject({ low: 3, high: 20 });
  });
});

describe('while a save is out', () => {
  it('keeps what is being typed in a new row that the next save is waiting to send', async () => {
    const { onSave, call } = heldSaves();
    await show({ onSave, newRow: () => ({ name: 'Elm' }) });
    await typeIn('Low', 0, '8{Enter}{Control>}s{/Control}');
    await button('Add row').click();
    await userEvent.keyboard('{Control>}s{/Control}Oak');
    (await call(0)).resolve();
    await nextFrames();
    await userEvent.keyboard('{Enter}');
    expect((await call(1)).changes.added[0].row.name).toBe('Oak');
  });

  it('keeps further edits, even one back to the old value, and sends them after', async () => {
    const { onSave, call, calls } = heldSaves();
    await show({ onSave, autoSave: true });
    await typeIn('Low', 0, '8{Enter}9{Enter}{ArrowUp}{ArrowUp}0{Enter}');
    expect(calls).toHaveLength(1);
    calls[0].resolve();
    expect((await call(1)).changes.edited).toEqual([
      { id: 1, fields: { low: { from: 8, to: 0 } } },
      { id: 2, fields: { low: { from: 1, to: 9 } } },
    ]);
    expect(cellsOf('Low')).toEqual(['0', '9', '2']);
  });

  it('never shows the old value again before the rows have caught up', async () => {
    const table = (these) => <DataTable label="Trees" autoSave columns={columns} rows={these} onSave={() => {}} />;
    const { rerender } = render(table(rows));
    await editingReady();
    await typeIn('Low', 0, '8{Enter}');
    await expect.poll(() => statuses()[0]).toBeUndefined();
    expect(shownIn('Low', 0)).toBe('8');
    rerender(table(rows.with(0, { ...rows[0], low: 80 })));
    expect(shownIn('Low', 0)).toBe('80');
  });
});

describe('saving at once', () => {
  it('sends a new row when it is left, and asks before it deletes', async () => {
    let next = 10;
    const onSave = await show({ autoSave: true, deletable: true, newRow: () => ({ id: next++ }) });
    await button('Add row').click();
    await userEvent.keyboard('Elm{Tab}4{Tab}');
    expect(onSave).not.toHaveBeenCalled();
    await userEvent.keyboard('{ArrowDown}');
    await expect.poll(() => cellsOf('Name')).toEqual(['Ash', 'Birch', 'Cedar', 'Elm']);
    await typeIn('Name', 1, '{Control>}{Delete}{/Control}');
    await page.getByRole('alertdialog').getByRole('button', { name: 'Delete' }).click();
    await expect.poll(() => cellsOf('Name')).toEqual(['Ash', 'Cedar', 'Elm']);
    expect(document.activeElement.textContent).toBe('Cedar');
  });

  it('undoes a saved edit with another', async () => {
    const onSave = await show({ autoSave: true });
    await typeIn('Low', 0, '8{Enter}');
    await expect.poll(() => statuses()[0]).toBeUndefined();
    await button('Undo').click();
    await expect.poll(() => onSave.mock.calls[1]?.[0].edited).toEqual([{ id: 1, fields: { low: { from: 8, to: 0 } } }]);
  });
});
