import { render } from '@testing-library/react';
import { ColonnadeProvider, DataTable, Field, RecordForm } from 'colonnade';
import { applyChanges, columnsFor, defineValueType } from 'colonnade/columns';
import { decodeQuery, encodeQuery } from 'colonnade/query';
import { StrictMode, useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { editingReady, shownIn, typeIn } from '../../samples/editOnScreen';
import { button, cellsOf } from '../../samples/onScreen';

class Held {
  constructor(scalar) {
    this.scalar = scalar;
  }
}

/** A type over a class, which reads only what it writes. `read` gives the scalar for a text that fits `pattern`. */
const classType = (kind, write, pattern, read) =>
  defineValueType({
    kind,
    is: (value) => value instanceof Held,
    toScalar: ({ scalar }) => scalar,
    fromScalar: (scalar) => new Held(scalar),
    format: ({ scalar }) => write(scalar),
    parse: (text) => (pattern.test(text) ? { ok: true, value: new Held(read(text)) } : { ok: false, message: 'No' }),
  });

const cents = defineValueType({
  kind: 'number',
  scale: 2,
  format: (value) => `$${(value / 100).toFixed(2)}`,
  parse: (text) => ({ ok: true, value: Math.round(Number(text.replace('$', '')) * 100) }),
});
const weight = classType(
  'number',
  (grams) => `${grams / 1000} kg`,
  /^[\d.]+( kg)?$/,
  (text) => parseFloat(text) * 1000,
);
const day = classType(
  'day',
  (iso) => `on ${iso}`,
  /^on \S{10}$/,
  (text) => text.slice(3),
);
const instant = classType(
  'instant',
  (iso) => `at ${iso.slice(0, 16)}`,
  /^at \S{16}$/,
  (text) => `${text.slice(3)}:00.000Z`,
);
const time = classType(
  'time',
  (iso) => `${iso.slice(0, 5)} h`,
  /^\d\d:\d\d h$/,
  (text) => text.slice(0, 5),
);
const power = classType(
  'boolean',
  (isOn) => (isOn ? 'On' : 'Off'),
  /^(On|Off)$/,
  (text) => text === 'On',
);

const columnOf = (type) => columnsFor().custom('v', type);
const box = (name) => page.getByRole('textbox', { name, exact: true });
const chip = () => document.querySelector('.colonnade-chip').textContent;
const submitted = () => new FormData(document.forms[0]).get('v');
const show = (ui) =>
  render(
    <ColonnadeProvider locale="en-US" timeZone="UTC">
      {ui}
    </ColonnadeProvider>,
    { wrapper: StrictMode },
  );

/** Shows a table that stores its saves, and whose query goes through JSON and a link. Gives what it saved. */
async function showTable(type, values) {
  const columns = [columnOf(type)];
  const saved = [];
  function Owner() {
    const [rows, setRows] = useState(values.map((v, id) => ({ id, v })));
    const [query, setQuery] = useState({});
    function onSave(changes) {
      saved.push(changes.edited[0].fields.v.to);
      setRows(applyChanges(columns, rows, changes));
    }
    const onQueryChange = (next) => setQuery(decodeQuery(columns, encodeQuery(JSON.parse(JSON.stringify(next)))));
    return <DataTable label="Rows" autoSave {...{ columns, rows, query, onQueryChange, onSave }} />;
  }
  show(<Owner />);
  await editingReady();
  return saved;
}

async function openFilter() {
  await button('Filter').click();
  await page.getByRole('dialog').getByRole('button', { name: 'V', exact: true }).click();
}

describe.each([
  { name: 'cents', type: cents, from: 500, to: 1250, texts: ['$5.00', '$12.50'], says: 'at least', sent: '1250' },
  {
    name: 'a number class',
    type: weight,
    from: new Held(500),
    to: new Held(2500),
    texts: ['0.5 kg', '2.5 kg'],
    says: 'at least',
    sent: '2500',
  },
  {
    name: 'a day class',
    type: day,
    from: new Held('2024-01-01'),
    to: new Held('2024-03-01'),
    texts: ['on 2024-01-01', 'on 2024-03-01'],
    says: 'from',
    sent: '2024-03-01',
  },
  {
    name: 'an instant class',
    type: instant,
    from: new Held('2024-01-01T08:00:00.000Z'),
    to: new Held('2024-03-01T09:30:00.000Z'),
    texts: ['at 2024-01-01T08:00', 'at 2024-03-01T09:30'],
    says: 'from',
    sent: '2024-03-01T09:30:00.000Z',
  },
  {
    name: 'a time class',
    type: time,
    from: new Held('08:00'),
    to: new Held('09:30'),
    texts: ['08:00 h', '09:30 h'],
    says: 'from',
    sent: expect.stringMatching(/^09:30/),
  },
])('$name', ({ type, from, to, texts: [before, after], says, sent }) => {
  it('is edited, saved and filtered in a table', async () => {
    const saved = await showTable(type, [from, from]);
    await typeIn('V', 0, '{Enter}');
    await expect.element(box('V')).toHaveValue(before);
    await box('V').fill(after);
    await userEvent.keyboard('{Enter}');
    await expect.poll(() => saved).toStrictEqual([to]);

    await openFilter();
    await box('From').fill(after);
    await userEvent.keyboard('{Escape}');
    await expect.poll(() => cellsOf('V')).toEqual([after]);
    expect(chip()).toBe(`V: ${says} ${after}`);
    await button(/^Filter by V/).click();
    await expect.element(box('From')).toHaveValue(after);
  });

  it('is edited and saved in a record form', async () => {
    const onSubmit = vi.fn();
    show(<RecordForm columns={[columnOf(type)]} row={{ id: 1, v: from }} onSubmit={onSubmit} />);
    await expect.element(box('V')).toHaveValue(before);
    await box('V').fill(after);
    await userEvent.keyboard('{Enter}');
    await expect.poll(() => onSubmit.mock.lastCall).toStrictEqual([{ id: 1, v: to }, { fields: { v: { from, to } } }]);
  });

  it('goes to a native form as its scalar', () => {
    show(
      <form>
        <Field column={columnOf(type)} name="v" defaultValue={to} />
      </form>,
    );
    expect(submitted()).toEqual(sent);
  });
});

it.each([
  ['date', day, '2024-01-01', '2024-03-01', 'on 2024-03-01'],
  ['datetime-local', instant, '2024-01-01T08:00', '2024-03-01T09:30', 'at 2024-03-01T09:30'],
])('a %s calendar starts on the value, and writes a pick as the type does', async (kind, type, first, pick, text) => {
  show(<Field column={columnOf(type)} defaultValue={new Held(first)} />);
  const calendar = document.querySelector(`[type=${kind}]`);
  expect(calendar.value).toBe(first);
  await userEvent.fill(calendar, pick);
  await expect.element(box('V')).toHaveValue(text);
});

describe('a boolean class', () => {
  it('is picked from its own words, saved and filtered in a table', async () => {
    const saved = await showTable(power, [new Held(false), new Held(false)]);
    await typeIn('V', 0, '{Enter}');
    await expect.element(page.getByRole('option', { name: 'Off' })).toHaveAttribute('aria-selected', 'true');
    await userEvent.keyboard('{ArrowUp}{Enter}');
    await expect.poll(() => [saved, shownIn('V', 0)]).toStrictEqual([[new Held(true)], 'On']);
    await openFilter();
    await page.getByRole('checkbox', { name: 'On', exact: true }).click();
    await expect.poll(() => cellsOf('V')).toEqual(['On']);
    expect(chip()).toBe('V: On');
  });

  it('is a checkbox in a form', async () => {
    const heard = vi.fn();
    show(
      <form>
        <Field column={columnOf(power)} name="v" defaultValue={new Held(true)} onValueChange={heard} />
      </form>,
    );
    await expect.element(page.getByRole('checkbox')).toBeChecked();
    await page.getByRole('checkbox').click();
    expect([heard.mock.calls, submitted()]).toStrictEqual([[[new Held(false)]], 'false']);
  });
});
