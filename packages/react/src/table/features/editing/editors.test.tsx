import { render } from '@testing-library/react';
import { DataTable } from 'colonnade';
import { columnsFor, defineEnum, fromEnum } from 'colonnade/columns';
import { StrictMode } from 'react';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { cdp, page, userEvent } from 'vitest/browser';
import { axeFaults } from '../../../samples/axeFaults';
import { EditableTable } from '../../../samples/EditableTable';
import { cellAt, editingReady, shownIn, typeIn } from '../../../samples/editOnScreen';
import { button, nextFrames, rowsInView } from '../../../samples/onScreen';

const col = columnsFor();
const editor = page.getByRole('textbox');

async function show(columns, rows, props) {
  const onSave = vi.fn();
  const initialRows = rows.map((row, at) => Object.freeze({ id: at + 1, ...row }));
  render(<EditableTable autoSave {...{ columns, initialRows, onSave, ...props }} />, { wrapper: StrictMode });
  await editingReady();
  return onSave;
}

/** Types into the column's first cell, and gives what is saved. */
async function saved(column, rows, keys, props) {
  const onSave = await show([{ ...column, header: 'It' }], rows, props);
  await typeIn('It', 0, keys);
  await expect.poll(() => onSave.mock.calls.length).toBe(1);
  return onSave.mock.calls[0][0].edited[0].fields[column.id].to;
}

describe('starting and ending', () => {
  const columns = [col.text('name'), col.text('code', { readOnly: true }), col.text('note')];
  const rows = [
    { name: 'Ash', code: 'A' },
    { name: 'Birch', code: 'B' },
  ];

  it('lets Tab pass over a cell of a new row, and leave the grid from its last', async () => {
    await show([...columns, col.text('place')], rows, { autoSave: false, newRow: () => ({ note: 'kept' }) });
    await button('Add row').click();
    await expect.element(editor).toHaveFocus();
    await userEvent.keyboard('Cedar{Tab}{Tab}Oslo{Tab}');
    await expect.poll(() => [shownIn('Note', 0), shownIn('Place', 0)]).toEqual(['kept', 'Oslo']);
    await userEvent.click(cellAt('Place', 0));
    await userEvent.keyboard('{Tab}');
    expect(document.activeElement.closest('table')).toBeNull();
  });

  it('saves the whole text once when Enter follows the typing at once, and moves down', async () => {
    const onSave = await show(columns, rows);
    await typeIn('Name', 0, 'Quick brown fox{Enter}');
    expect([shownIn('Name', 0), document.activeElement]).toEqual(['Quick brown fox', cellAt('Name', 1)]);
    const edited = [{ id: 1, fields: { name: { from: 'Ash', to: 'Quick brown fox' } } }];
    await expect.poll(() => onSave.mock.calls).toEqual([[{ key: expect.any(String), added: [], edited, deleted: [] }]]);
  });

  it.each(['{Enter}', '{F2}'])('keeps the text when started with %s', async (key) => {
    await show(columns, rows);
    await typeIn('Name', 0, `${key}{ArrowLeft}-{Enter}`);
    expect(shownIn('Name', 0)).toBe('As-h');
  });

  it('starts on a double click, and cancels with Escape', async () => {
    const onSave = await show(columns, rows);
    await userEvent.dblClick(cellAt('Name', 0));
    await userEvent.keyboard('xyz{Escape}');
    expect([shownIn('Name', 0), document.activeElement, onSave.mock.calls]).toEqual(['Ash', cellAt('Name', 0), []]);
  });

  it('goes with Tab past what is read-only, and on into the next row', async () => {
    await show(columns, rows);
    await typeIn('Name', 0, 'a{Tab}b{Tab}c{Shift>}{Tab}{/Shift}');
    expect([shownIn('Name', 0), shownIn('Note', 0), shownIn('Name', 1)]).toEqual(['a', 'b', 'c']);
    expect(document.activeElement).toBe(cellAt('Note', 0));
  });

  it.each(['ltr', 'rtl'])('brings an editor out from under a pinned column on typing, %s', async (dir) => {
    document.dir = dir;
    onTestFinished(() => (document.dir = ''));
    const defaultLayout = { pinned: { code: 'start' }, widths: { code: 100, name: 140, note: 600 } };
    await show(columns, rows, { defaultLayout, style: { width: 400 } });
    await typeIn('Name', 0, 'El');
    const grid = page.getByRole('grid').element();
    grid.scrollLeft = dir === 'rtl' ? -90 : 90;
    await nextFrames();
    expect(Math.abs(grid.scrollLeft)).toBe(90);
    await userEvent.keyboard('m');
    await expect.element(editor).toHaveValue('Elm');
    expect(Math.abs(grid.scrollLeft)).toBe(0);
  });

  it('keeps what was typed when the focus leaves', async () => {
    await show(columns, rows);
    await typeIn('Name', 0, 'left');
    await page.getByRole('searchbox').click();
    await expect.poll(() => shownIn('Name', 0)).toBe('left');
    await expect.element(page.getByRole('searchbox')).toHaveFocus();
  });

  it('leaves Enter and Escape to an input method while it composes', async () => {
    await show(columns, rows);
    await typeIn('Name', 0, '{Enter}');
    await cdp().send('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
    for (const key of ['Enter', 'Escape']) {
      await cdp().send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 });
    }
    await cdp().send('Input.insertText', { text: '日' });
    await expect.element(editor).toHaveValue('Ash日');
    await userEvent.keyboard('{Enter}');
    expect(shownIn('Name', 0)).toBe('Ash日');
  });

  it('edits neither the id, a computed column, nor a row that is not editable', async () => {
    const more = [col.number('id'), col.text('shout', { accessor: ({ name }) => name.toUpperCase() })];
    await show([...columns, ...more], rows, { editable: ({ name }, id) => name !== 'Birch' || id === 'note' });
    for (const [header, place] of [
      ['ID', 0],
      ['Shout', 0],
      ['Code', 0],
      ['Name', 1],
    ]) {
      await typeIn(header, place, 'x{F2}');
      expect([editor.query(), cellAt(header, place).ariaReadOnly]).toEqual([null, 'true']);
    }
    expect(cellAt('Note', 1).ariaReadOnly).toBe('false');
  });

  it('knows a row by a key of several fields, none of which can be edited', async () => {
    const lines = [1, 2].map((line) => ({ id: undefined, order: 'A', line, note: '' }));
    const key = ['order', 'line'];
    const onSave = await show([col.text('order'), col.number('line'), col.text('note')], lines, { rowId: key });
    await typeIn('Note', 1, 'x{Enter}');
    await expect.poll(() => onSave.mock.calls[0]?.[0].edited).toMatchObject([{ id: '["A",2]' }]);
    expect([shownIn('Note', 0), shownIn('Note', 1)]).toEqual(['', 'x']);
    expect(['Order', 'Line'].map((header) => cellAt(header, 1).ariaReadOnly)).toEqual(['true', 'true']);
  });

  it('says that it needs ids', async () => {
    await show(columns, rows);
    vi.spyOn(console, 'error').mockImplementation(() => {});
    expect(() => render(<DataTable label="No ids" rows={rows} onSave={() => {}} />)).toThrow(
      /needs rows that have ids.*rowId, or number them/,
    );
  });
});

describe('an open editor', () => {
  const columns = [col.text('name'), col.number('rank')];
  const rows = Array.from({ length: 2000 }, (_, id) => ({ id, name: `row ${id}`, rank: id }));

  it.each([
    ['a scroll', () => page.getByRole('grid').element().scrollTo(0, 20_000)],
    ['a sort', (again) => again({ query: { sort: [{ id: 'rank', desc: true }] } })],
    ['a refetch', (again) => again({ rows: [{ id: -1, name: 'new' }, ...structuredClone(rows)] })],
    ['a filter that leaves no row', (again) => again({ query: { search: 'nothing' } })],
  ])('keeps its text, focus and record through %s', async (_, disturb) => {
    const onSave = vi.fn();
    const table = (props) => (
      <DataTable label="Rows" paging="scroll" autoSave {...{ columns, rows, onSave }} query={{}} {...props} />
    );
    const { rerender } = render(table());
    await editingReady();
    await typeIn('Name', 3, 'half');
    disturb((props) => rerender(table(props)));
    await nextFrames(3);
    await expect.element(editor).toHaveFocus();
    expect(rowsInView()).toContain(editor.element().closest('tr'));
    await userEvent.keyboard(' done{Enter}');
    await expect
      .poll(() => onSave.mock.calls[0]?.[0].edited)
      .toEqual([{ id: 3, fields: { name: { from: 'row 3', to: 'half done' } } }]);
    expect(page.getByRole('grid').element().contains(document.activeElement)).toBe(true);
  });
});

describe('a saved value has the form that its field had', () => {
  const newYork = { timeZone: 'America/New_York' };
  it.each([
    ['a number', col.number('v'), 1, '1.234,5', 1234.5, { locale: 'de-DE' }],
    ['decimal text', col.currency('v', { currency: 'EUR' }), '1.00', '€12.5', '12.50'],
    ['a bigint', col.number('v'), 1n, '9007199254740993', 9007199254740993n],
    ['a percentage', col.percent('v'), 0.5, '12.5', 0.125],
    ['a day', col.date('v'), '2024-01-01', '3/1/2024', '2024-03-01', { timeZone: 'America/Los_Angeles' }],
    ['a day as a Date', col.date('v'), new Date('2024-01-01'), '1 March 2024', new Date('2024-03-01')],
    ['an instant', col.dateTime('v'), '2024-01-01T00:00:00Z', '7/1/2024 9:00', '2024-07-01T13:00:00.000Z', newYork],
    ['milliseconds', col.dateTime('v'), 0, '7/1/2024 9:00', Date.UTC(2024, 6, 1, 13), newYork],
    ['a time on the clock', col.dateTime('v'), '2024-01-01 08:00:00', '7/1/2024 9:00', '2024-07-01 09:00:00', newYork],
    ['a boolean', col.boolean('v'), true, 'n', false],
  ])('%s', async (_, column, v, text, expected, props) => {
    expect(await saved(column, [{ v }], `${text}{Enter}`, props)).toEqual(expected);
  });

  it("a blank's, that of its neighbours", async () => {
    expect(await saved(col.dateTime('v'), [{ v: null }, { v: new Date(0) }], '2024-03-01 9:00{Enter}')).toEqual(
      new Date('2024-03-01T09:00Z'),
    );
  });

  it('a Temporal value', async () => {
    const v = Temporal.ZonedDateTime.from('2024-01-01T00:00[Asia/Tokyo]');
    expect(String(await saved(col.dateTime('v'), [{ v }], '2024-03-01 9:00{Enter}'))).toBe(
      '2024-03-01T18:00:00+09:00[Asia/Tokyo]',
    );
  });

  it('or is refused, where that form would lose digits', async () => {
    const onSave = await show([col.number('v')], [{ v: 1 }]);
    await typeIn('V', 0, '9007199254740993{Enter}');
    await expect
      .element(page.elementLocator(cellAt('V', 0)))
      .toHaveAccessibleDescription('V cannot hold this many digits');
    expect(onSave).not.toHaveBeenCalled();
  });
});

describe('the text to edit', () => {
  it.each([
    [col.currency('v', { currency: 'EUR' }), 1234.567, '1,234.567'],
    [col.percent('v'), 0.125, '12.5'],
    [col.date('v', { format: 'MMM yyyy' }), '2024-03-09', 'Mar 9, 2024'],
    [col.date('v'), '2024-03-01', 'Mar 1, 2024'],
    [col.text('v'), 'two\nlines', 'two\nlines'],
  ])('holds all of the value (%#)', async (column, v, text) => {
    await show([column], [{ v }], { timeZone: 'America/Los_Angeles' });
    await typeIn('V', 0, '{Enter}');
    await expect.element(editor).toHaveValue(text);
  });

  it('changes nothing when it is left as it was, not even seconds', async () => {
    const onSave = await show([col.dateTime('v')], [{ v: '2024-03-01T09:00:37.123Z' }]);
    await typeIn('V', 0, '{Enter}x{Backspace}{Enter}');
    await nextFrames();
    expect([editor.query(), onSave.mock.calls]).toEqual([null, []]);
  });
});

describe('a change of clocks', () => {
  const newYork = { timeZone: 'America/New_York' };

  it('refuses the skipped hour', async () => {
    await show([col.dateTime('v')], [{ v: 0 }], newYork);
    await typeIn('V', 0, '3/10/2024 2:30 AM{Enter}');
    await expect.element(page.elementLocator(cellAt('V', 0))).toHaveAccessibleDescription(/The clocks skip that time/);
  });

  it('says how to mean the second of a repeated hour, and keeps that on the next edit', async () => {
    const onSave = await show([col.dateTime('v')], [{ v: '2024-01-01T00:00:00Z' }], newYork);
    await typeIn('V', 0, '11/3/2024 1:30 AM');
    await expect.element(editor).toHaveAccessibleDescription(/add GMT-05:00 for the second/);
    await userEvent.keyboard(' GMT-05:00{Enter}{Enter}');
    await expect.poll(() => onSave.mock.calls[0]?.[0].edited[0].fields.v.to).toBe('2024-11-03T06:30:00.000Z');
    expect(editor.element().value).toMatch(/1:30\sAM GMT-5$/);
  });
});

describe('options', () => {
  enum State {
    Draft,
    Live,
  }
  const Tag = defineEnum({ r: 'Red', g: 'Green', b: { label: 'Blue', disabled: true }, y: 'Dark yellow' });

  it('takes a typed start of a label, and saves the code 0 as a number', async () => {
    expect(await saved(col.enum('v', fromEnum(State), { required: true }), [{ v: 1 }], 'dr{Enter}')).toBe(0);
  });

  it('goes by arrows, past a disabled option', async () => {
    expect(await saved(col.enum('v', Tag), [{ v: 'g' }], '{Enter}{ArrowDown}{Enter}')).toBe('y');
  });

  it('takes a click, and passes axe while open', async () => {
    await show([col.enum('v', Tag)], [{ v: 'g' }]);
    await userEvent.dblClick(cellAt('V', 0));
    await expect.element(page.getByRole('option', { name: 'Green' })).toHaveAttribute('aria-selected', 'true');
    expect(await axeFaults()).toEqual([]);
    await page.getByRole('option', { name: 'Red' }).click();
    expect([shownIn('V', 0), document.activeElement]).toEqual(['Red', cellAt('V', 0)]);
  });

  it('closes with one Escape, and keeps text that is no option as a fault', async () => {
    await show([col.enum('v', Tag)], [{ v: 'g' }]);
    await typeIn('V', 0, 'r{Escape}');
    expect(shownIn('V', 0)).toBe('Green');
    await userEvent.keyboard('mauve{Enter}');
    expect([shownIn('V', 0), cellAt('V', 0).ariaInvalid]).toEqual(['mauve', 'true']);
  });

  it.each([
    ['re, dark y{Enter}', ['r', 'y']],
    ['{Enter}{ArrowDown} {ArrowDown} {Tab}', ['r']],
    ['{Enter}{Backspace}{Enter}', null],
  ])('edits a list: %s', async (keys, expected) => {
    expect(await saved(col.enumList('v', Tag), [{ v: ['g'] }], keys)).toEqual(expected);
  });
});

it('makes a missing parent, writes through a setter, and leaves the given rows alone', async () => {
  const setter = (row, dozens) => ({ ...row, count: dozens * 12 });
  const columns = [
    col.text('supplier.name', { header: 'Supplier' }),
    col.number('count'),
    col.number('dozens', { accessor: ({ count }) => count / 12, setter }),
  ];
  await show(columns, [{ supplier: null, count: 12 }]);
  await typeIn('Supplier', 0, 'Alder{Tab}{ArrowRight}3{Enter}');
  await expect
    .poll(() => [shownIn('Supplier', 0), shownIn('Count', 0), cellAt('Dozens', 0).dataset.edited])
    .toEqual(['Alder', '36', undefined]);
});

it('uses a custom editor', async () => {
  const editors = {
    v: ({ value, onValueChange, onDone, inputProps }) => (
      <>
        <button {...inputProps} aria-label="More" onClick={() => onValueChange(value + 1)} />
        <button onClick={onDone}>Done</button>
      </>
    ),
  };
  const onSave = await show([col.number('v')], [{ v: 1 }], { editors });
  await typeIn('V', 0, '{Enter}{Enter}{Enter}{Tab}');
  await expect.element(button('Done')).toHaveFocus();
  await userEvent.keyboard('{Enter}');
  await expect.poll(() => onSave.mock.calls[0]?.[0].edited[0].fields.v.to).toBe(3);
});
