import { Dialog } from '@base-ui/react/dialog';
import { render } from '@testing-library/react';
import { DataTable, EnumSelect, RecordForm } from 'colonnade';
import { columnsFor, defineEnum } from 'colonnade/columns';
import { useState } from 'react';
import { createPortal } from 'react-dom';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { cdp, page, userEvent } from 'vitest/browser';
import { editingReady, typeIn } from '../samples/editOnScreen';
import { button, nextFrames } from '../samples/onScreen';
import { pointIn } from '../samples/pointIn';

const col = columnsFor();
const Size = defineEnum(['small', 'large']);
const columns = [col.text('name'), col.number('count'), col.enum('size', Size)];
const rowsOf = (length) => Array.from({ length }, (_, id) => ({ id, name: `Row ${id}`, count: id, size: 'small' }));
const rows = rowsOf(3);
const table = (props) => <DataTable label="Rows" columns={columns} rows={rows} {...props} />;
const cell = (name) => page.getByRole('gridcell', { name, exact: true });
const grid = () => document.querySelector('table');

function textAtTop() {
  const { left, bottom } = grid().tHead.getBoundingClientRect();
  return document.elementFromPoint(left + 20, bottom + 10).textContent;
}

describe('a table that was hidden', () => {
  const many = rowsOf(2000);
  const tab = (hidden, shown = many) => <div hidden={hidden}>{table({ rows: shown, paging: 'scroll' })}</div>;

  it.each([
    ['as it was', many],
    ['with new rows', rowsOf(2100)],
  ])('shows the same rows again, %s', async (_, later) => {
    const { rerender } = render(tab(false));
    await nextFrames(4);
    grid().scrollTop = 30_000;
    await nextFrames(4);
    const before = textAtTop();
    expect(before).toMatch(/^Row 7\d\d$/);
    for (const state of [tab(true), tab(true, later), tab(false, later)]) {
      rerender(state);
      await nextFrames(4);
    }
    expect(textAtTop()).toBe(before);
  });

  it('from the start fills its view when shown', async () => {
    const { rerender } = render(tab(true));
    await nextFrames(4);
    rerender(tab(false));
    await expect.poll(() => grid().scrollHeight).toBeGreaterThan(70_000);
  });
});

it.each([
  [{ display: 'flex' }, { flex: 1 }],
  [{ display: 'grid', gridTemplateColumns: '200px 1fr' }, {}],
])('scrolls beside a sidebar, in %j', async (outer, inner) => {
  const wide = Array.from({ length: 14 }, (_, at) => col.text(`c${at}`, { width: 200 }));
  render(
    <div style={{ ...outer, width: 900 }}>
      <nav style={{ width: 200, flex: 'none' }} />
      <main style={inner}>{table({ columns: wide })}</main>
    </div>,
  );
  await nextFrames(2);
  expect([grid().offsetWidth, grid().scrollWidth]).toEqual([700, 2800]);
});

it('takes the width of its columns where its parent shrinks to fit', async () => {
  render(<div style={{ float: 'left' }}>{table({ columns: [col.text('name', { width: 900 })] })}</div>);
  await nextFrames(2);
  expect(grid().clientWidth).toBe(900);
});

describe.each([
  [
    'a Base UI dialog',
    ({ onClose, children }) => (
      <Dialog.Root open onOpenChange={onClose}>
        <Dialog.Portal>
          <Dialog.Popup style={{ position: 'fixed', inset: 0 }}>{children}</Dialog.Popup>
        </Dialog.Portal>
      </Dialog.Root>
    ),
  ],
  [
    'a dialog that hears Escape first',
    ({ onClose, children }) => {
      const listen = (event) => event.key === 'Escape' && !event.defaultPrevented && onClose();
      const watch = () => {
        document.addEventListener('keydown', listen, true);
        return () => document.removeEventListener('keydown', listen, true);
      };
      return <div ref={watch}>{children}</div>;
    },
  ],
])('in %s, Escape leaves only', (_, Host) => {
  const Long = defineEnum(Array.from({ length: 20 }, (_, at) => `size ${at}`));
  const form = (members) => <RecordForm columns={[col.enum('size', members)]} onSubmit={() => {}} />;
  const openList = () => page.getByRole('combobox').click();
  const remove = [{ label: 'Remove', destructive: true, onSelect() {} }];

  it.each([
    ["a form's short list", form(Size), openList, 'listbox'],
    ["a form's long list", form(Long), openList, 'listbox'],
    ['a popover', table(), () => button('Columns').click(), 'radio'],
    ['a menu', table({ rowActions: remove }), () => button('Actions for Row 0').click(), 'menu'],
    [
      'a confirmation',
      table({ rowActions: remove }),
      () =>
        button('Actions for Row 0')
          .click()
          .then(() => page.getByRole('menuitem').click()),
      'alertdialog',
    ],
    ['an editor', table({ onSave() {} }), () => editingReady().then(() => typeIn('Name', 0, 'x')), 'textbox'],
    [
      "a cell's input",
      table({ rows: rowsOf(1), cells: { name: () => <input /> } }),
      () => page.getByRole('textbox').click(),
    ],
    [
      'a block of cells',
      table(),
      () =>
        cell('Row 0')
          .click()
          .then(() => userEvent.keyboard('{Shift>}{ArrowDown}{/Shift}')),
    ],
    ['a search', table(), () => page.getByRole('searchbox').fill('row')],
  ])('%s', async (_, content, open, role) => {
    const onClose = vi.fn();
    render(<Host onClose={onClose}>{content}</Host>);
    await open();
    const isOpen = () => !!role && page.getByRole(role).elements().length > 0;
    await expect.poll(isOpen).toBe(!!role);
    await nextFrames(3);
    await userEvent.keyboard('{Escape}');
    await expect.poll(isOpen).toBe(false);
    await nextFrames(3);
    expect(onClose).not.toHaveBeenCalled();
    await userEvent.keyboard('{Escape}');
    await expect.poll(() => onClose.mock.calls.length).toBeGreaterThan(0);
  });
});

it('lets a custom editor keep Escape for itself', async () => {
  const editor = ({ inputProps }) => (
    <input
      {...inputProps}
      onKeyDown={(event) => event.defaultPrevented || (event.preventDefault(), taken(event.key))}
    />
  );
  const taken = vi.fn();
  render(table({ onSave() {}, editors: { name: editor } }));
  await editingReady();
  await typeIn('Name', 0, '{F2}{Escape}');
  expect([taken.mock.calls, page.getByRole('textbox').elements().length]).toEqual([[['Escape']], 1]);
});

it('shows its state after a form around it is reset', async () => {
  render(<form>{table({ rows: rowsOf(60), selectable: true })}</form>);
  await page.getByRole('combobox').selectOptions('50');
  await page.getByRole('checkbox', { name: 'Select Row 1', exact: true }).click();
  document.querySelector('form').reset();
  await expect.element(page.getByRole('checkbox', { name: 'Select Row 1', exact: true })).toBeChecked();
  await expect.element(page.getByRole('combobox')).toHaveValue('50');
});

describe.each([
  [
    'a shadow root',
    () => document.body.appendChild(document.createElement('div')),
    (host) => host.attachShadow({ mode: 'open' }),
  ],
  [
    'an iframe',
    () => Object.assign(document.body.appendChild(document.createElement('iframe')), { width: 900, height: 500 }),
    (host) => host.contentDocument.body,
  ],
])('in %s', (_, makeHost, inside) => {
  it('arrows, editing, popups, copy and paste work', async () => {
    const host = makeHost();
    onTestFinished(() => host.remove());
    const root = inside(host);
    root.append(...[...document.querySelectorAll('style')].map((style) => style.cloneNode(true)));
    const onSave = vi.fn();
    render(createPortal(table({ onSave }), root));
    const find = (selector) => root.querySelector(selector);
    await expect.poll(() => find('table[aria-readonly=false]')).toBeTruthy();
    find('tbody td:not([data-control])').focus();
    await userEvent.keyboard('{ArrowDown}Ada{Enter}{ArrowUp}{Control>}c{/Control}{ArrowDown}{Control>}v{/Control}');
    await userEvent.keyboard('{ArrowRight}{ArrowRight}la{Enter}{Control>}s{/Control}');
    await expect
      .poll(() => onSave.mock.calls[0]?.[0].edited)
      .toMatchObject([
        { id: 1, fields: { name: { to: 'Ada' } } },
        { id: 2, fields: { name: { to: 'Ada' }, size: { to: 'large' } } },
      ]);
    await userEvent.keyboard('{Control>}{Home}{/Control}{End}{Alt>}{ArrowDown}{/Alt}');
    await expect.poll(() => find('[role=menuitem]:focus')).toBeTruthy();
    await userEvent.keyboard('{Enter}');
    await expect.poll(() => find('th[aria-sort]:focus')).toBeTruthy();
  });
});

describe("a column's edge", () => {
  const header = () => page.getByRole('columnheader', { name: 'Name' }).element();
  function pointAt(dx) {
    const { width } = header().getBoundingClientRect();
    return pointIn(header(), (width - 2 + dx) / width);
  }

  async function drag(send) {
    await nextFrames(3);
    const before = header().getBoundingClientRect().right;
    const [from, half, to] = [0, -50, -100].map(pointAt);
    for (const [step, point] of [from, half, to, to].entries()) await send(step, point);
    await nextFrames(3);
    return Math.round(header().getBoundingClientRect().right - before);
  }

  it('follows the pointer under a scale', async () => {
    render(<div style={{ scale: 0.5 }}>{table()}</div>);
    const types = ['mousePressed', 'mouseMoved', 'mouseMoved', 'mouseReleased'];
    const moved = await drag((step, point) =>
      cdp().send('Input.dispatchMouseEvent', { type: types[step], button: 'left', ...point }),
    );
    expect(Math.abs(moved + 100)).toBeLessThanOrEqual(1);
  });

  it('follows a finger', async () => {
    await cdp().send('Emulation.setTouchEmulationEnabled', { enabled: true });
    onTestFinished(() => cdp().send('Emulation.setTouchEmulationEnabled', { enabled: false }));
    render(table());
    const types = ['touchStart', 'touchMove', 'touchMove', 'touchEnd'];
    const moved = await drag((step, point) =>
      cdp().send('Input.dispatchTouchEvent', {
        type: types[step],
        touchPoints: step < 3 ? [{ ...point, radiusX: 11, radiusY: 11 }] : [],
      }),
    );
    expect(Math.abs(moved + 100)).toBeLessThanOrEqual(1);
  });
});

it.each([
  [
    'disables',
    (isDone, press) => (
      <button disabled={isDone} onClick={press}>
        Send
      </button>
    ),
  ],
  ['removes', (isDone, press) => isDone || <button onClick={press}>Send</button>],
])('gives the focus to the cell when its button %s itself', async (_, draw) => {
  function Send() {
    const [isDone, setDone] = useState(false);
    return draw(isDone, () => setDone(true));
  }
  render(table({ rows: rowsOf(1), cells: { name: () => <Send /> } }));
  await button('Send').click();
  await expect.element(page.getByRole('gridcell').first()).toHaveFocus();
});

it('selects the rows with Ctrl+A on a Russian keyboard', async () => {
  render(table({ selectable: true }));
  await cell('Row 0').click();
  await cdp().send('Input.dispatchKeyEvent', { type: 'keyDown', key: 'ф', code: 'KeyA', modifiers: 2 });
  await expect.element(page.getByText('3 selected')).toBeVisible();
});

describe('a custom editor', () => {
  it('takes a click on an option in a portal that cannot be focused', async () => {
    const onSave = vi.fn();
    const editor = ({ inputProps, onValueChange, onDone }) => (
      <>
        <input {...inputProps} />
        {createPortal(
          <p role="presentation" onClick={() => (onValueChange('Picked'), onDone())}>
            Option
          </p>,
          document.body,
        )}
      </>
    );
    render(table({ onSave, autoSave: true, editors: { name: editor } }));
    await editingReady();
    await typeIn('Name', 0, '{F2}');
    await page.getByText('Option').click({ delay: 50 });
    await expect.poll(() => onSave.mock.calls[0]?.[0].edited[0].fields.name.to).toBe('Picked');
  });

  it('that is an EnumSelect opens on a click in a column of 80 px', async () => {
    const editor = ({ value, onValueChange }) => (
      <EnumSelect label="Size" hideLabel options={Size} {...{ value, onValueChange }} />
    );
    render(table({ columns: [col.enum('size', Size, { width: 80 })], onSave() {}, editors: { size: editor } }));
    await editingReady();
    await typeIn('Size', 0, '{F2}');
    await page
      .getByRole('gridcell')
      .filter({ has: page.getByRole('combobox') })
      .click();
    await expect.element(page.getByRole('option', { name: 'small', selected: true })).toBeVisible();
  });
});
