import { render } from '@testing-library/react';
import axe from 'axe-core';
import { ColonnadeProvider, DataTable, DataTableToolbar, useDataTable } from 'colonnade';
import { columnsFor, defineEnum, defineValueType, fromEnum } from 'colonnade/columns';
import { decodeQuery, encodeQuery } from 'colonnade/query';
import { StrictMode, useState } from 'react';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { invoiceColumns, sampleInvoices, Status } from '../../../samples/invoices';
import { button, cellsOf, nextFrames } from '../../../samples/onScreen';

const col = columnsFor();
const invoices = sampleInvoices(28);
const dialog = page.getByRole('dialog');
const field = (name) => page.getByRole('textbox', { name, exact: true });
const box = (name) => page.getByRole('checkbox', { name, exact: true });
const condition = page.getByRole('combobox', { name: 'Condition' });
const chip = (header) => button(new RegExp(`^Filter by ${header}`));
const chips = () => [...document.querySelectorAll('.colonnade-chip')].map((each) => each.textContent);
const lines = () =>
  [...dialog.element().querySelectorAll('fieldset label')].map((each) => each.innerText.replace('\n', ' '));

/** Shows a table whose query goes through JSON and a link at each change, and gives the filters that it sent. */
function show({ columns = invoiceColumns, rows = invoices, filters = [], ...settings } = {}) {
  const sent = [];
  function Owner() {
    const [query, setQuery] = useState({ filters });
    function change(next) {
      sent.push(next.filters);
      setQuery(decodeQuery(columns, encodeQuery(JSON.parse(JSON.stringify(next)))));
    }
    return (
      <ColonnadeProvider locale="en-US" {...settings}>
        <DataTable label="Rows" columns={columns} rows={rows} query={query} onQueryChange={change} />
      </ColonnadeProvider>
    );
  }
  render(<Owner />, { wrapper: StrictMode });
  return sent;
}

async function edit(header) {
  await button('Filter').click();
  await dialog.getByRole('button', { name: header, exact: true }).click();
}

async function enter(name, text) {
  await field(name).fill(text);
  await userEvent.keyboard('{Enter}');
}

afterEach(() => void vi.useRealTimers());

describe('chips', () => {
  it('stand for the first three shown enums, while the list offers every filterable column', async () => {
    const columns = [
      col.enum('a', Status, { hidden: true }),
      col.enum('b', Status, { omit: ['filter'] }),
      col.enum('c', Status, { omit: ['table'] }),
      ...['d', 'e', 'f', 'g'].map((id) => col.enum(id, Status)),
    ];
    show({ columns, rows: [] });
    expect(chips()).toEqual(['D', 'E', 'F']);
    await button('Filter').click();
    await expect.element(dialog).toHaveTextContent('ADEFG');
  });

  it.each([
    ['total', 'between', [100, 500], 'Total: €100.00 – €500.00'],
    ['total', 'between', [0.005, null], 'Total: at least €0.005'],
    ['total', 'in', [1, 2, 3, 4, 5], 'Total: €1.00, €2.00, €3.00 +2'],
    ['total', 'contains', '99', 'Total: contains “99”'],
    ['discount', 'eq', 0.125, 'Discount: 12.5%'],
    ['status', 'ne', 'P', 'Status: not Paid'],
    ['status', 'notIn', ['P', 'ZZ'], 'Status: none of Paid, ZZ'],
    ['status', 'in', [], 'Status: nothing'],
    ['status', 'between', ['A', 'P'], 'Status: Approved – Paid'],
    ['dueOn', 'between', [null, '2024-05-10'], 'Due on: until 10 May 2024'],
    ['receivedAt', 'eq', '2024-05-10', 'Received at: 10 May 2024'],
    ['receivedAt', 'between', ['2024-05-10T09:30:15Z', null], 'Received at: from 10 May 2024, 09:30'],
    ['disputed', 'eq', false, 'Disputed: No'],
    ['supplier.name', 'empty', undefined, 'Supplier: blank'],
  ])('say %s %s %j truly, and opening the editor changes nothing', async (id, op, value, text) => {
    const sent = show({ filters: [{ id, op, value }], locale: 'en-GB', timeZone: 'UTC' });
    expect(chips()).toContain(text);
    await button(`Filter by ${text}`).click();
    await expect.element(condition).toBeVisible();
    await userEvent.keyboard('{Tab}{Escape}');
    await expect.element(dialog).not.toBeInTheDocument();
    expect(sent).toEqual([]);
    await button(/^Remove the/).click();
    expect(sent).toEqual([undefined]);
  });

  it("keep a column's other conditions while one is edited", async () => {
    const odd = { id: 'total', op: 'notIn', value: [1, 2] };
    const sent = show({ filters: [odd, { id: 'total', op: 'between', value: [1, null] }] });
    expect(chips()).toContain('Total: none of €1.00, €2.00 and at least €1.00');
    await chip('Total').click();
    await enter('To', '9');
    const range = { id: 'total', op: 'between', value: [1, 9] };
    expect(sent.at(-1)).toEqual([range, odd]);
    await button('Remove the condition: none of €1.00, €2.00').click();
    expect(sent.at(-1)).toEqual([range]);
    await expect.element(condition).toHaveFocus();
  });

  it('hand focus on as they go', async () => {
    show({ filters: ['status', 'total', 'dueOn', 'discount'].map((id) => ({ id, op: 'notEmpty' })) });
    await button('Remove the Status filter').click();
    await expect.element(chip('Status')).toHaveFocus();
    await button('Remove the Total filter').click();
    await expect.element(button('Filter')).toHaveFocus();
    await chip('Due on').click();
    await button('Clear').click();
    await expect.element(condition).toHaveValue('between');
    await userEvent.keyboard('{Escape}');
    await expect.element(button('Filter')).toHaveFocus();
    await button('Clear all').click();
    await expect.element(button('Filter')).toHaveFocus();
    expect(chips()).toEqual(['Status']);
  });

  it.each(['{Tab}', '{Shift>}{Tab}{/Shift}'])('close, and hand focus back, when %s leaves the editor', async (key) => {
    show({ filters: [{ id: 'total', op: 'between', value: [1, null] }] });
    await chip('Total').click();
    await expect.element(field('From')).toHaveFocus();
    while (dialog.query()?.contains(document.activeElement)) await userEvent.keyboard(key);
    await expect.element(dialog).not.toBeInTheDocument();
    await expect.element(chip('Total')).toHaveFocus();
  });

  it('name the groups of columns that share a header', async () => {
    const columns = ['Q1', 'Q2'].map((id) => col.number(id, { header: 'Sales', groupPath: ['2024', id] }));
    show({ columns, rows: [], filters: [{ id: 'Q2', op: 'empty' }] });
    await expect.element(chip('2024 / Q2 / Sales')).toBeVisible();
    await button('Filter').click();
    await button('2024 / Q1 / Sales').click();
    await expect.element(dialog).toHaveAccessibleName('Filter by 2024 / Q1 / Sales');
  });

  it('hand focus on when the owner takes the filter away', async () => {
    const table = (filters) => <DataTable label="Rows" columns={invoiceColumns} rows={invoices} query={{ filters }} />;
    const { rerender } = render(table([{ id: 'total', op: 'empty' }]));
    chip('Total').element().focus();
    rerender(table([]));
    await expect.element(button('Filter')).toHaveFocus();
  });

  it('leave an open editor where it is as they appear', async () => {
    show();
    await edit('Total');
    await nextFrames(4);
    const { x, y } = dialog.element().getBoundingClientRect();
    await enter('From', '1000');
    await expect.element(chip('Total')).toBeVisible();
    await nextFrames(4);
    expect(dialog.element().getBoundingClientRect()).toMatchObject({ x, y });
    await expect.element(field('From')).toHaveFocus();
  });

  it('pass over a filter and a sort on columns that are gone', () => {
    const query = { filters: [{ id: 'gone', op: 'empty' }], sort: [{ id: 'gone' }] };
    render(<DataTable label="Rows" columns={invoiceColumns} rows={sampleInvoices(2)} query={query} />);
    expect(cellsOf('Number')).toEqual(['INV-0001', 'INV-0002']);
    expect(chips()).toEqual(['Status']);
  });
});

describe('ranges', () => {
  const numbers = { columns: [col.number('n')], rows: [{ n: null }, { n: 0 }, { n: 7 }, { n: 15 }] };

  it('keep 0 and drop blanks, applying after a pause', async () => {
    show(numbers);
    await edit('N');
    await field('From').fill('0');
    await field('To').fill('10');
    await expect.poll(() => cellsOf('N'), { timeout: 10_000 }).toEqual(['0', '7']);
  });

  it.each([
    ['en-US', 'Discount', '12.5', 0.125],
    ['de-DE', 'Total', '1.234,567', 1234.567],
    ['en-US', 'Total', '9,007,199,254,740,993', '9007199254740993'],
  ])('in %s read %s typed as %s, and show it so again', async (locale, header, text, value) => {
    const sent = show({ locale });
    await edit(header);
    await field('From').fill(text);
    await userEvent.keyboard('{Escape}');
    expect(sent.at(-1)[0].value).toEqual([value, null]);
    await chip(header).click();
    await expect.element(field('From')).toHaveValue(text);
  });

  it('refuse 1,5 and a backwards range, but only once typing is over', async () => {
    const sent = show(numbers);
    await edit('N');
    await field('From').fill('1,5');
    await expect.element(field('From')).not.toHaveAttribute('aria-invalid');
    await userEvent.keyboard('{Enter}');
    await expect.element(field('From')).toHaveAccessibleDescription(/1,5/);
    expect(sent).toEqual([]);
    await enter('From', '9');
    await enter('To', '2');
    await expect.element(field('To')).toHaveAccessibleDescription('The start of the range is past its end.');
    expect(chips()).toEqual(['N: at least 9']);
  });

  it('take back the start of a value that turns out to be a typo', async () => {
    show(numbers);
    await edit('N');
    await userEvent.keyboard('1');
    await expect.poll(chips, { timeout: 10_000 }).toEqual(['N: at least 1']);
    await userEvent.keyboard(',5{Enter}');
    await expect.element(field('From')).toHaveAttribute('aria-invalid', 'true');
    expect(chips()).toEqual([]);
  });

  it('offer is not, and blank', async () => {
    show(numbers);
    await edit('N');
    await condition.selectOptions('is not');
    await enter('Value', '7');
    await expect.poll(() => cellsOf('N')).toEqual(['', '0', '15']);
    await condition.selectOptions('is blank');
    await expect.poll(() => cellsOf('N')).toEqual(['']);
  });

  it("serve a type of the user's own, whose values no link can hold", async () => {
    class Weight {
      constructor(grams) {
        this.grams = grams;
      }
    }
    const type = defineValueType({
      filter: 'range',
      is: (value) => value instanceof Weight,
      sortKey: ({ grams }) => grams,
      format: ({ grams }) => `${grams / 1000} kg`,
      parse: (text) => ({ ok: true, value: new Weight(parseFloat(text) * 1000) }),
    });
    show({ columns: [col.custom('w', type)], rows: [500, 2500, 12_000].map((grams) => ({ w: new Weight(grams) })) });
    await edit('W');
    await enter('From', '2.5');
    await expect.poll(() => cellsOf('W')).toEqual(['2.5 kg', '12 kg']);
    expect(chips()).toEqual(['W: at least 2.5 kg']);
  });
});

describe('days', () => {
  const rows = ['2024-05-10T02:00:00Z', '2024-05-10T13:00:00Z', '2024-05-10T23:00:00Z'].map((at, id) => ({ id, at }));
  const columns = [col.number('id'), col.dateTime('at')];

  it('keep 10 May as 10 May in New York', async () => {
    const sent = show({ columns, rows, timeZone: 'America/New_York' });
    await edit('At');
    await condition.selectOptions('is');
    await enter('Value', '5/10/2024');
    expect(sent.at(-1)).toEqual([{ id: 'at', op: 'eq', value: '2024-05-10' }]);
    await expect.poll(() => cellsOf('ID')).toEqual(['1', '2']);
    await userEvent.keyboard('{Escape}');
    await chip('At').click();
    await expect.element(field('Value')).toHaveValue('May 10, 2024');
  });

  it('include 15:00 on the last day in Berlin', async () => {
    show({ columns, rows, locale: 'de-DE', timeZone: 'Europe/Berlin' });
    await edit('At');
    await enter('To', '10.05.2024');
    await expect.poll(() => cellsOf('ID')).toEqual(['0', '1']);
  });

  it('take a day from the calendar, unmoved in Los Angeles', async () => {
    show({ timeZone: 'America/Los_Angeles' });
    await edit('Due on');
    await userEvent.fill(dialog.element().querySelector('[type=date]'), '2024-03-01');
    await expect.element(field('From')).toHaveValue('Mar 1, 2024');
    expect(chips()).toContain('Due on: from Mar 1, 2024');
  });

  it("work presets out in the provider's zone", async () => {
    vi.setSystemTime('2024-02-29T20:00:00Z');
    const sent = show({ columns, rows, timeZone: 'Asia/Tokyo' });
    await edit('At');
    for (const name of [
      'Today',
      'Yesterday',
      'Last 7 days',
      'Last 30 days',
      'This month',
      'Last month',
      'This year',
      'Last year',
    ])
      await button(name).click();
    expect(sent.map(([{ value }]) => value.join(' '))).toEqual([
      '2024-03-01 2024-03-01',
      '2024-02-29 2024-02-29',
      '2024-02-24 2024-03-01',
      '2024-02-01 2024-03-01',
      '2024-03-01 2024-03-31',
      '2024-02-01 2024-02-29',
      '2024-01-01 2024-12-31',
      '2023-01-01 2023-12-31',
    ]);
    await expect.element(button('Last year')).toHaveAttribute('aria-pressed', 'true');
  });
});

describe('checklists', () => {
  it('keep the code 0 a number', async () => {
    enum State {
      Draft,
      Live,
    }
    const sent = show({ columns: [col.enum('state', fromEnum(State))], rows: [{ state: 0 }, { state: 1 }] });
    await chip('State').click();
    await box('Draft').click();
    expect(sent).toEqual([[{ id: 'state', op: 'in', value: [0] }]]);
    await expect.poll(() => cellsOf('State')).toEqual(['Draft']);
    await condition.selectOptions('is not');
    await expect.poll(() => cellsOf('State')).toEqual(['Live']);
    await userEvent.keyboard('{Escape}');
    await expect.element(chip('State')).toHaveFocus();
  });

  it('count under the other filters, and keep an unknown code listed', async () => {
    const filters = [
      { id: 'status', op: 'in', value: ['N', 'ZZ'] },
      { id: 'supplier.city', op: 'eq', value: 'Oslo' },
    ];
    show({ filters });
    await chip('Status').click();
    await expect.poll(lines).toEqual(['New 1', 'Approved 1', 'On hold 1', 'Paid 1', 'ZZ 0']);
    await expect.element(box('New')).toHaveAccessibleDescription('1 row');
    await box('ZZ').click();
    await expect.element(box('ZZ')).not.toBeChecked();
    expect(chips()).toContain('Status: New');
  });

  it('search a long list of the items of an enum list', async () => {
    const Tag = defineEnum(Array.from({ length: 300 }, (_, at) => `t${at}`));
    show({ columns: [col.enumList('tags', Tag)], rows: [{ tags: ['t1', 't299'] }, { tags: ['t1'] }] });
    await chip('Tags').click();
    await expect.element(page.getByText('Search to find 100 more values.')).toBeInTheDocument();
    await field('Search values').fill('299');
    await userEvent.keyboard('{ArrowDown} ');
    await expect.poll(() => cellsOf('Tags').length).toBe(1);
    await expect.poll(lines).toEqual([expect.stringMatching(/299 1$/)]);
  });

  it('are offered beside "contains" for text with few values', async () => {
    const sent = show();
    await edit('City');
    await expect.poll(lines).toEqual(['Kyoto 4', 'Malmö 4', 'Montréal 4', 'Oslo 4', 'São Paulo 4', 'Zürich 4']);
    await field('Value').fill('m');
    expect(sent.at(-1)).toEqual([{ id: 'supplier.city', op: 'contains', value: 'm' }]);
    await box('Malmö').click();
    expect(sent.at(-1)).toEqual([{ id: 'supplier.city', op: 'in', value: ['Malmö'] }]);
  });

  it('ask only while open, drop a stale request, and work when counting fails', async () => {
    const asked = [];
    const ask = (_, signal) => new Promise((resolve, reject) => asked.push({ signal, resolve, reject }));
    function Toolbar({ search }) {
      const table = useDataTable({ label: 'Rows', columns: invoiceColumns, rows: invoices, query: { search } });
      return <DataTableToolbar table={{ ...table, ask }} />;
    }
    const { rerender } = render(<Toolbar search="a" />);
    expect(asked).toEqual([]);
    await chip('Status').click();
    await expect.poll(() => asked.length).toBe(1);
    rerender(<Toolbar search="b" />);
    expect(asked.map(({ signal }) => signal.aborted)).toEqual([true, false]);
    asked[1].resolve({ counts: { status: [{ value: 'P', count: 2 }] } });
    asked[0].resolve({ counts: { status: [{ value: 'P', count: 9 }] } });
    await expect.poll(lines).toEqual(['New 0', 'Approved 0', 'On hold 0', 'Paid 2']);
    rerender(<Toolbar search="c" />);
    asked[2].reject(new Error('Offline'));
    await expect.poll(lines).toEqual(['New', 'Approved', 'On hold', 'Paid']);
  });
});

describe('the editor', () => {
  it('loses no keystroke when its owner answers late, and follows a change from outside', async () => {
    const asked = [];
    const table = (query) => (
      <DataTable
        label="Rows"
        columns={invoiceColumns}
        rows={invoices}
        query={query}
        onQueryChange={(next) => asked.push(next)}
      />
    );
    const { rerender } = render(table({}));
    await edit('City');
    await userEvent.keyboard('sao ');
    rerender(table(asked[0]));
    await userEvent.keyboard('p');
    await expect.element(field('Value')).toHaveValue('sao p');
    rerender(table({ filters: [{ id: 'supplier.city', op: 'startsWith', value: 'kyo' }] }));
    await expect.element(field('Value')).toHaveValue('kyo');
    await expect.element(field('Value')).toHaveFocus();
  });

  it('keeps its fields still as it grows, when it has to open upwards', async () => {
    render(<div style={{ height: innerHeight - 120 }} />);
    show({ columns: [col.number('total')] });
    await edit('Total');
    await nextFrames(4);
    const top = () => field('From').element().getBoundingClientRect().top;
    const before = top();
    await enter('From', 'x');
    await nextFrames(4);
    await expect.element(dialog).toHaveAttribute('data-side', 'top');
    expect(top()).toBe(before);
  });

  it('works by keyboard alone', async () => {
    show();
    button('Filter').element().focus();
    await userEvent.keyboard('{Enter}');
    await expect.element(field('Search columns')).toHaveFocus();
    await userEvent.keyboard('disp{ArrowDown}{Enter}');
    await expect.element(box('Yes')).toHaveFocus();
    await userEvent.keyboard('{ArrowDown} {Escape}');
    await expect.element(button('Filter')).toHaveFocus();
    expect(chips()).toEqual(['Status', 'Disputed: No']);
  });

  it("opens from a header's menu, and keeps its keys from the grid", async () => {
    show();
    await page.getByRole('columnheader', { name: 'Total', exact: true }).hover();
    await button('Options for Total').click();
    await page.getByRole('menuitem', { name: 'Filter…' }).click();
    await expect.element(field('From')).toHaveFocus();
    await userEvent.keyboard('00{Home}9{Enter}');
    expect(chips()).toContain('Total: at least €900.00');
    await expect.element(field('From')).toHaveFocus();
  });

  it.each([undefined, 'Status', 'City', 'Total', 'Due on'])('passes axe while open on %s', async (header) => {
    show({ filters: [{ id: 'total', op: 'in', value: [1, 2] }] });
    await (header ? edit(header) : button('Filter').click());
    if (header === 'Total') await enter('From', 'x');
    await expect.element(dialog).toBeVisible();
    const { violations } = await axe.run({ include: ['.colonnade-toolbar'], exclude: ['[data-base-ui-focus-guard]'] });
    expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
  });
});
