import { render } from '@testing-library/react';
import { DataTable, useDataTable, DataTableGrid, useUrlQuery } from 'colonnade';
import { columnsFor } from 'colonnade/columns';
import { queryRows } from 'colonnade/query';
import { createRef, StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { axeFaults } from '../../../samples/axeFaults';
import { catchDownloads } from '../../../samples/catchDownloads';
import { EditableTable } from '../../../samples/EditableTable';
import { cellAt, copy, editingReady, paste } from '../../../samples/editOnScreen';
import { button, linesOf, nextFrames } from '../../../samples/onScreen';

const col = columnsFor();
const columns = [col.text('name'), col.text('team'), col.number('age'), col.number('pay', { total: 'sum' })];
const staff = [
  { id: 1, name: 'a', team: 'Red', age: 34, pay: 10 },
  { id: 2, name: 'b', team: 'Blue', age: 24, pay: 20 },
  { id: 3, name: 'c', team: 'Red', age: 24, pay: 30 },
  { id: 4, name: 'd', team: null, age: 50, pay: 5 },
  { id: 5, name: 'e', team: 'Red', age: 34, pay: 1 },
];
const byTeam = { groupBy: [{ id: 'team' }] };
const sourceOf = (rows) =>
  vi.fn(async (query) => queryRows(columns, typeof rows === 'function' ? rows() : rows, query));
const table = (props) => (
  <StrictMode>
    <DataTable label="Staff" columns={columns} defaultQuery={byTeam} {...props} />
  </StrictMode>
);
const expectLines = (lines) => expect.poll(linesOf, { timeout: 10_000 }).toEqual(lines);
const choose = (name) =>
  page
    .getByRole('menuitem', { name, exact: true })
    .or(page.getByRole('menuitemradio', { name, exact: true }))
    .click();
const box = (name) => page.getByRole('checkbox', { name, exact: true });
const CLOSED = ['Blue 1 | 20', 'Red 3 | 41', '(Blank) 1 | 5'];
const RED_OPEN = [
  'Blue 1 | 20',
  'Red 3 | 41',
  '  a | Red | 34 | 10',
  '  c | Red | 24 | 30',
  '  e | Red | 34 | 1',
  '(Blank) 1 | 5',
];

describe.each([
  ['an array', (rows) => ({ rows })],
  ['a source', (rows) => ({ source: sourceOf(rows) })],
])('groups of %s', (_, from) => {
  it('show a label, a count and subtotals, and open', async () => {
    const onExpandedChange = vi.fn();
    render(table({ ...from(staff), onExpandedChange, selectable: true, groupable: true }));
    await expectLines(CLOSED);
    await button('Expand Red').click();
    await expectLines(RED_OPEN);
    expect(onExpandedChange).toHaveBeenLastCalledWith({ open: [['Red']], closed: [] });
    await expect.element(page.getByRole('status')).toHaveTextContent('5 rows');
    expect(document.querySelector('tfoot')).toHaveTextContent('Total 66');
    expect(await axeFaults()).toEqual([]);
  });

  it('stay as they were through new rows, a refresh and a sort', async () => {
    const ref = createRef();
    const props = { ref, defaultExpanded: true, exclude: ['age'] };
    const { rerender } = render(table({ ...from(staff), ...props }));
    await button('Collapse Red').click();
    rerender(table({ ...from(staff.with(0, { ...staff[0], pay: 100 })), ...props }));
    ref.current.refresh();
    await expectLines(['Blue 1 | 20', '  b | Blue | 20', 'Red 3 | 131', '(Blank) 1 | 5', '  d | 5']);
    await button('Pay').click();
    await expectLines(['(Blank) 1 | 5', '  d | 5', 'Blue 1 | 20', '  b | Blue | 20', 'Red 3 | 131']);
  });

  it('open by level, and sort by size', async () => {
    render(table({ ...from(staff), defaultQuery: { groupBy: [{ id: 'team' }, { id: 'age', by: 10 }] } }));
    await button('Groups: Team / Age (steps of 10)').click();
    await choose('Expand to Age (steps of 10)');
    await button('Groups: Team / Age (steps of 10)').click();
    await choose('Largest groups first');
    await expectLines([
      'Red 3 | 41',
      '  30 to under 40 2 | 11',
      '  20 to under 30 1 | 30',
      'Blue 1 | 20',
      '  20 to under 30 1 | 20',
      '(Blank) 1 | 5',
      '  50 to under 60 1 | 5',
    ]);
  });

  it('have a checkbox with three states, for the matching rows alone', async () => {
    const onSelectionChange = vi.fn();
    render(table({ ...from(staff), onSelectionChange, defaultExpanded: true }));
    await box('Select a').click();
    await expect.element(box('Select the group Red')).toBePartiallyChecked();
    await box('Select the group Red').click();
    await expect.element(box('Select the group Red')).toBeChecked();
    await expect.poll(() => onSelectionChange.mock.lastCall[0].ids.toSorted((a, b) => a - b)).toEqual([1, 3, 5]);
    await box('Select the group Red').click();
    await expect.element(box('Select a')).not.toBeChecked();

    await page.getByRole('searchbox').fill('30');
    await expectLines(['Red 1 | 30', '  c | Red | 24 | 30']);
    await box('Select the group Red').click();
    await expect.poll(() => onSelectionChange.mock.lastCall[0]).toEqual({ ids: [3] });
  });

  it('are all ticked by the header’s checkbox, less the exceptions', async () => {
    render(table({ ...from(staff), selectable: true, defaultExpanded: true }));
    await expect.poll(linesOf).toHaveLength(8);
    await box('Select all rows').click();
    await box('Select c').click();
    await expect.element(box('Select the group Red')).toBePartiallyChecked();
    await expect.element(box('Select the group Blue')).toBeChecked();
  });

  it('head the page that their rows go on to', async () => {
    render(table({ ...from(staff), defaultExpanded: { open: [['Red']] }, defaultQuery: { ...byTeam, limit: 3 } }));
    await expectLines(RED_OPEN.slice(0, 3));
    await button('Next page').click();
    await expectLines([RED_OPEN[1], ...RED_OPEN.slice(3)]);
    await button('Collapse Red').click();
    await expectLines(CLOSED);
  });

  it('stick under the header while their rows scroll', async () => {
    const many = Array.from({ length: 6000 }, (_, id) => ({
      id,
      name: `n${id}`,
      team: `T${id % 3}`,
      age: id % 2,
      pay: 1,
    }));
    const defaultQuery = { groupBy: [{ id: 'team' }, { id: 'age' }] };
    render(table({ ...from(many), paging: 'scroll', defaultExpanded: true, defaultQuery, style: { height: 420 } }));
    await expect.poll(() => linesOf()[2], { timeout: 10_000 }).toContain('n0');
    const grid = document.querySelector('table');
    await expect.poll(() => grid.scrollHeight).toBeGreaterThan(200_000);
    const height = grid.scrollHeight;
    const stuck = () => {
      const { left, bottom } = grid.tHead.getBoundingClientRect();
      return [20, 60].map((y) => document.elementFromPoint(left + 100, bottom + y).closest('tr').cells[0].textContent);
    };
    for (let step = 0; step < 20 && grid.scrollTop < 44_000; step++) {
      grid.scrollTop += 4000;
      await nextFrames();
    }
    await expect.poll(stuck).toEqual(['T0 2,000', '1 1,000']);
    // The groups that head the window add no height, and so push no row out of sight.
    expect(grid.scrollHeight).toBe(height);
    await page.getByRole('row').filter({ hasText: 'T0 2,000' }).getByRole('button').click();
    await expect.poll(() => linesOf().slice(0, 2)).toEqual(['T0 2,000 | 2,000', 'T1 2,000 | 2,000']);
  });

  it('pivot, and a figure opens its records', async () => {
    render(table({ ...from(staff), selectable: true, defaultQuery: { ...byTeam, pivotBy: [{ id: 'age' }] } }));
    await expectLines(['Blue 1 | 20 | 20', 'Red 3 | 30 | 11 | 41', '(Blank) 1 | 5 | 5']);
    expect([...document.querySelectorAll('th')].map((cell) => cell.textContent)).toEqual([
      'Pay',
      'Team',
      '24',
      '34',
      '50',
      'All',
    ]);
    expect(document.querySelector('tfoot')).toHaveTextContent('Total 50Total 11Total 5Total 66');
    expect(await axeFaults()).toEqual([]);
    await button('11').click();
    const dialog = page.getByRole('dialog', { name: 'Red · 34' });
    await expect
      .poll(() => [...(dialog.query()?.querySelectorAll('tbody tr') ?? [])].map((row) => row.textContent))
      .toEqual(['aRed3410', 'eRed341']);
    await userEvent.keyboard('{Escape}');
    await expect.element(dialog).not.toBeInTheDocument();
  });

  it('are exported as they are shown', async () => {
    const nextDownload = catchDownloads();
    const props = { ...from(staff), exportable: true, defaultExpanded: { open: [['Red']] } };
    const exported = async () => {
      await button('Export').click();
      await page.getByRole('menuitem', { name: /CSV/ }).click();
      return (await (await nextDownload()).file.text()).trim().split('\r\n');
    };
    const { rerender } = render(table({ ...props, query: byTeam }));
    await expectLines(RED_OPEN);
    expect((await exported()).map((line) => line[0])).toEqual(['N', 'b', 'a', 'c', 'e', 'd']);
    rerender(
      table({ ...props, query: { groupBy: [{ id: 'team' }, { id: 'name' }], pivotBy: [{ id: 'age', by: 30 }] } }),
    );
    await expect.poll(linesOf).toContain('  c 1 | 30 | 30');
    expect(await exported()).toEqual([
      'Team,Name,Pay / 0 to under 30,Pay / 30 to under 60,Pay / All',
      'Blue,,20,,20',
      'Red,,30,11,41',
      'Red,a,,10,10',
      'Red,c,30,,30',
      'Red,e,,1,1',
      '(Blank),,,5,5',
      'Total,,50,16,66',
    ]);
  });

  it('say that a pivot is too wide', async () => {
    const wide = Array.from({ length: 501 }, (_, id) => ({ id, age: id }));
    render(table({ ...from(wide), defaultQuery: { pivotBy: [{ id: 'age' }] } }));
    await expect.element(page.getByRole('alert')).toMatchTextContent('more than 500 columns');
  });
});

it('finds every page among hundreds of open groups, of which some are closed', async () => {
  const rows = Array.from({ length: 1200 }, (_, id) => ({ id, name: `n${id}`, age: id >> 2, pay: id % 2 }));
  const closed = [[7], [127], [128, 1], [299, 0]];
  const isClosed = (...path) => closed.some((each) => String(each) === String(path));
  const expected = Array.from({ length: 300 }, (_, age) => [
    `${age} 4 | 2`,
    ...(isClosed(age) ? [] : [0, 1]).flatMap((pay) => [
      `  ${pay} 2 | ${pay * 2}`,
      ...(isClosed(age, pay) ? [] : [0, 2]).map((step) => `    n${age * 4 + pay + step} | ${age} | ${pay}`),
    ]),
  ]).flat();
  const defaultQuery = { groupBy: [{ id: 'age' }, { id: 'pay' }] };
  render(table({ rows, defaultQuery, defaultExpanded: { depth: true, closed }, pageSizes: [300] }));
  for (let from = 0; from < expected.length; from += 300) {
    if (from > 0) await button('Next page').click();
    const own = expected.slice(from, from + 300);
    // A page starts with the groups that its first line is in.
    await expect.poll(() => linesOf().slice(-own.length), { timeout: 10_000 }).toEqual(own);
  }
});

it('shows the last line in full after Ctrl+End, and ticks a large group at once', async () => {
  const rows = Array.from({ length: 200_000 }, (_, id) => ({ id, name: `n${id}`, team: `T${id % 3}`, age: id % 2 }));
  const defaultQuery = { groupBy: [{ id: 'team' }, { id: 'age' }] };
  render(
    table({ rows, paging: 'scroll', selectable: true, defaultExpanded: true, defaultQuery, style: { height: 420 } }),
  );
  await page.getByRole('gridcell', { name: 'n0', exact: true }).click();
  await userEvent.keyboard('{Control>}{End}{/Control}');
  const grid = document.querySelector('table');
  const gap = () => grid.tFoot.getBoundingClientRect().top - document.activeElement.getBoundingClientRect().bottom;
  await expect.poll(() => Math.abs(gap())).toBeLessThan(3);

  const tick = box('Select the group T2').element();
  for (const isTicked of [true, false]) {
    flushSync(() => tick.click());
    expect(tick.checked).toBe(isTicked);
  }
});

it('unticks a group again when the app refuses the selection', async () => {
  const onSelectionChange = vi.fn();
  render(table({ rows: staff, selectable: true, selection: { ids: [] }, onSelectionChange }));
  await box('Select the group Red').click();
  await expect.poll(() => onSelectionChange.mock.calls.length).toBe(1);
  await expect.element(box('Select the group Red')).not.toBeChecked();
});

describe('a source', () => {
  it('is asked for a level a block at a time, as it comes into view', async () => {
    const source = vi.fn(async ({ offset = 0, limit, inGroup }) => {
      const served = ['groupBy'];
      if (inGroup) return { rows: [{ id: inGroup[0], name: 'only' }], total: 1, served };
      const groups = Array.from({ length: Math.min(limit, 100_000 - offset) }, (_, at) => ({
        key: `T${offset + at}`,
        count: 1,
      }));
      return { rows: [], total: 100_000, groups, groupCount: 100_000, served };
    });
    render(table({ source, paging: 'scroll' }));
    await expect.poll(() => linesOf()[0]).toBe('T0 1');
    document.querySelector('table').scrollTop = 1e9;
    await button('Expand T99999').click();
    document.querySelector('table').scrollTop = 1e9;
    await expect.poll(() => linesOf().at(-1)).toBe('  only');
    expect(source.mock.calls.length).toBeLessThan(6);
    expect(source.mock.calls.every(([{ limit }]) => limit <= 100)).toBe(true);
  });

  it.each([{ groupBy: [{ id: 'team' }] }, { where: { not: { id: 'team', op: 'empty' } } }])(
    'that ignores %j shows an error and no rows',
    async (defaultQuery) => {
      render(table({ source: async () => ({ rows: staff, total: 5 }), defaultQuery }));
      await expect.element(page.getByRole('alert')).toMatchTextContent(`obeyed ${Object.keys(defaultQuery)[0]}`);
      expect(page.getByText('Red').elements()).toEqual([]);
    },
  );

  it('opens a link to a later page on the lines that an array has there', async () => {
    const many = Array.from({ length: 600 }, (_, id) => ({
      id,
      name: `n${id}`,
      team: `T${id % 12}`,
      age: id % 7,
      pay: 1,
    }));
    const props = { defaultExpanded: true, defaultQuery: { groupBy: [{ id: 'team' }, { id: 'age' }], offset: 400 } };
    const { unmount } = render(table({ ...props, rows: many }));
    await expect.poll(() => linesOf().length).toBeGreaterThan(24);
    const lines = linesOf();
    unmount();
    render(table({ ...props, source: sourceOf(many) }));
    await expectLines(lines);
  });

  it('is asked again for just what failed', async () => {
    let isDown = true;
    const source = async (query) =>
      query.inGroup && isDown ? Promise.reject(new Error('Down')) : queryRows(columns, staff, query);
    render(table({ source }));
    await button('Expand Red').click();
    await expect.element(page.getByRole('alert')).toMatchTextContent('Down');
    isDown = false;
    await button('Retry').click();
    await expectLines(RED_OPEN);
  });
});

describe('the controls', () => {
  it('are not there unless asked for', async () => {
    render(table({ rows: staff }));
    await expectLines(CLOSED);
    expect(button('Group by').elements()).toEqual([]);
  });

  it('group from a menu, reorder the chips and choose a total', async () => {
    const onQueryChange = vi.fn();
    render(table({ rows: staff, groupable: true, defaultQuery: {}, onQueryChange }));
    await button('Group by').click();
    await choose('Age');
    await page
      .getByRole('columnheader', { name: 'Team', exact: true })
      .getByRole('button', { name: /menu|options/i })
      .click();
    await choose('Group by this column');
    const chips = page.getByRole('group', { name: 'Group by' });
    chips.getByRole('button', { name: 'Team', exact: true }).element().focus();
    await userEvent.keyboard('{Shift>}{ArrowLeft}{/Shift}');
    await expectLines(CLOSED);
    await expect.element(chips.getByRole('button', { name: 'Team', exact: true })).toHaveFocus();
    await userEvent.dragAndDrop(
      chips.getByRole('button', { name: 'Team', exact: true }),
      chips.getByRole('button', { name: 'Age', exact: true }),
    );
    expect(onQueryChange.mock.lastCall[0].groupBy).toEqual([{ id: 'age' }, { id: 'team' }]);
    await button('Remove Age').click();

    await page
      .getByRole('columnheader', { name: 'Age' })
      .getByRole('button', { name: /menu|options/i })
      .click();
    await choose('Choose total…');
    await choose('Median');
    await expectLines(['Blue 1 | 24 | 20', 'Red 3 | 34 | 41', '(Blank) 1 | 50 | 5']);
    expect(onQueryChange.mock.lastCall[0].totalKinds).toEqual({ age: 'median' });
  });

  it('take a bucket’s width', async () => {
    render(table({ rows: staff, groupable: true, defaultQuery: { groupBy: [{ id: 'age' }] } }));
    await page.getByRole('group', { name: 'Group by' }).getByRole('button', { name: 'Age', exact: true }).click();
    await choose('Ranges…');
    await page.getByRole('textbox', { name: 'Width of each range' }).fill('0');
    await userEvent.keyboard('{Enter}');
    await expect.element(page.getByRole('alert')).toMatchTextContent('more than 0');
    await page.getByRole('textbox', { name: 'Width of each range' }).fill('50');
    await userEvent.keyboard('{Enter}');
    await expectLines(['0 to under 50 4 | 61', '50 to under 100 1 | 5']);
  });

  it('are kept in the address and in a view, which then needs version 2', async () => {
    const address = location.href;
    onTestFinished(() => {
      history.replaceState(null, '', address);
      localStorage.clear();
    });
    const Linked = () => (
      <DataTable
        label="Staff"
        columns={columns}
        rows={staff}
        groupable
        storageKey="staff"
        {...useUrlQuery(columns, { defaultQuery: byTeam })}
      />
    );
    const { unmount } = render(<Linked />);
    await button('Groups: Team').click();
    await choose('Largest groups first');
    unmount();
    render(<Linked />);
    await expectLines([CLOSED[1], CLOSED[0], CLOSED[2]]);
    await button('Views').click();
    await page.getByRole('dialog').getByRole('textbox').fill('Big');
    await userEvent.keyboard('{Enter}');
    expect(JSON.parse(localStorage.getItem('colonnade:staff'))).toMatchObject({
      version: 2,
      views: [{ query: '_groupBy=team&sort=-%24count' }],
    });
    await userEvent.keyboard('{Escape}');
    await button('Remove Team').click();
    expect(location.search).toContain('_groupBy=');
    await expect.element(page.getByRole('grid')).toBeVisible();
  });
});

it('follows the keys of the treegrid pattern', async () => {
  render(table({ rows: staff, selectable: true }));
  await expectLines(CLOSED);
  const line = () => document.activeElement.closest('tr');
  page.getByRole('gridcell', { name: /Red 3/ }).element().focus();
  await userEvent.keyboard('{ArrowRight}');
  await expectLines(RED_OPEN);
  expect([line().ariaLevel, line().ariaPosInSet, line().ariaSetSize, line().ariaExpanded]).toEqual([
    '1',
    '2',
    '3',
    'true',
  ]);
  await userEvent.keyboard('{ArrowDown}{ArrowDown}{ArrowLeft}{ArrowLeft}');
  expect(document.activeElement).toHaveTextContent('Red 3');
  await userEvent.keyboard('{ArrowLeft}');
  await expectLines(CLOSED);
  await userEvent.keyboard(' ');
  await expect.element(box('Select the group Red')).toBeChecked();
  await userEvent.keyboard('*');
  await expect.poll(linesOf).toHaveLength(8);
  await userEvent.keyboard('{ArrowRight}{Enter}');
  await expect.poll(linesOf).toHaveLength(5);
});

it('opens the groups above a row that is given the focus', async () => {
  const ref = createRef();
  render(table({ rows: staff, ref }));
  await expectLines(CLOSED);
  expect(await ref.current.focusRow(3)).toBe(true);
  expect(document.activeElement).toHaveTextContent('c');
});

it('comes to rest where rows and accessors are written inline', async () => {
  let renders = 0;
  function Inline() {
    renders++;
    const own = [col.text('team', { accessor: (row) => row.team }), col.number('pay', { total: 'sum' })];
    return (
      <DataTableGrid
        table={useDataTable({
          label: 'Staff',
          columns: own,
          rows: staff.map((row) => ({ ...row })),
          defaultQuery: byTeam,
        })}
      />
    );
  }
  render(<Inline />);
  await expectLines(CLOSED);
  await button('Expand Blue').click();
  await nextFrames(10);
  expect(linesOf()).toHaveLength(4);
  expect(renders).toBeLessThan(15);
});

it('lists the rows that are all selected under "where", for a bulk action that may not know it', async () => {
  const onSelectionChange = vi.fn();
  render(
    table({
      rows: staff,
      paging: 'scroll',
      onSelectionChange,
      defaultQuery: { where: { not: { id: 'team', op: 'eq', value: 'Red' } } },
    }),
  );
  await box('Select all rows').click();
  await expect.poll(() => onSelectionChange.mock.lastCall?.[0]).toEqual({ ids: [2, 4] });
});

describe('editing among groups', () => {
  async function start(props) {
    const onSave = vi.fn();
    render(
      <EditableTable
        columns={columns}
        initialRows={staff}
        defaultQuery={byTeam}
        defaultExpanded
        onSave={onSave}
        {...props}
      />,
    );
    await editingReady();
    await expect.poll(linesOf).toHaveLength(8);
    return onSave;
  }

  it('pastes, copies and selects across a group’s line, touching only records', async () => {
    const onSelectionChange = vi.fn();
    await start({ onSelectionChange });
    await userEvent.click(cellAt('Name', 1));
    paste('x\ny\nz');
    await expect
      .poll(() =>
        linesOf()
          .filter((line) => line.startsWith(' '))
          .map((line) => line[2]),
      )
      .toEqual(['x', 'y', 'z', 'e', 'd']);
    await userEvent.click(cellAt('Name', 3), { modifiers: ['Shift'] });
    expect(copy().text).toBe('x\ny');
    await userEvent.keyboard('{Delete}');
    await expect.poll(() => [3, 4].map((place) => cellAt('Name', place).textContent)).toEqual(['', 'z']);
    await box('Select b').click();
    await box('Select c').click({ modifiers: ['Shift'] });
    expect(onSelectionChange.mock.lastCall[0].ids.toSorted((a, b) => a - b)).toEqual([1, 2, 3]);
  });

  it('moves a row to its new group when it is saved, and not before', async () => {
    await start();
    await userEvent.click(cellAt('Team', 1));
    await userEvent.keyboard('Red{Enter}');
    expect(linesOf().slice(0, 3)).toEqual(['Blue 1 | 20', '  b | Red | 24 | 20', 'Red 3 | 41']);
    await button(/^Save/).click();
    await expect.poll(() => linesOf()[0]).toBe('Red 4 | 61');
  });
});
