import { render } from '@testing-library/react';
import { DataTable } from 'colonnade';
import { columnsFor } from 'colonnade/columns';
import { queryRows } from 'colonnade/query';
import { describe, expect, it, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { axeFaults } from '../../../samples/axeFaults';
import { button } from '../../../samples/onScreen';

const columns = [columnsFor().text('name')];
const rowsOf = (length) => Array.from({ length }, (_, id) => ({ id, name: `Row ${id}`, isLocked: id % 3 === 0 }));
const rows = rowsOf(60);
const open = rows.filter(({ isLocked }) => !isLocked);
const table = (props) => <DataTable label="Rows" columns={columns} selectable={(row) => !row.isLocked} {...props} />;
const sourceOf = (all) => async (query) => queryRows(columns, all, query);
const box = (name, role = 'checkbox') => page.getByRole(role, { name: `Select ${name}`, exact: true });
const expectCount = (text) => expect.element(page.getByText(`${text} selected`, { exact: true })).toBeVisible();

describe.each([
  ['an array', { rows }],
  ['a source', { source: sourceOf(rows) }],
])('rows of %s that cannot be selected', (_, given) => {
  it('are left out by the header, by "all matching", and by a bulk action', async () => {
    const onSelect = vi.fn(async (target) => [target.selection, target.count, await target.rows()]);
    render(table({ ...given, bulkActions: [{ label: 'Send', onSelect }] }));
    await expect.element(box('Row 0')).toBeDisabled();
    await box('all rows on this page').click();
    await expectCount(16);
    await expect.element(box('all rows on this page')).toBeChecked();
    await button('Select all matching').click();
    await expectCount(40);
    await expect.element(button('Select all matching')).not.toBeInTheDocument();
    await button('Send').click();
    expect(await onSelect.mock.results[0].value).toEqual([{ ids: open.map(({ id }) => id) }, 40, open]);
  });

  it('are left out by a range, by Space and by Ctrl+A', async () => {
    render(table({ ...given, paging: 'scroll' }));
    await box('Row 1').click();
    await box('Row 5').click({ modifiers: ['Shift'] });
    await userEvent.keyboard('{ArrowDown} ');
    await expectCount(4);
    await userEvent.keyboard('{Control>}a{/Control}');
    await expectCount(40);
    await box('all rows').click();
    await expect.element(box('Row 1')).not.toBeChecked();
  });
});

it('lets go of a selected row that comes to be barred', async () => {
  const onSelectionChange = vi.fn();
  const props = { defaultSelection: { ids: [1, 2] }, onSelectionChange };
  render(table({ ...props, rows })).rerender(table({ ...props, rows: rows.with(1, { ...rows[1], isLocked: true }) }));
  await expectCount(1);
  expect(onSelectionChange.mock.calls).toEqual([[{ ids: [2] }]]);
});

it("counts only the allowed rows of an owner's matching selection", async () => {
  render(table({ rows, selection: { ids: [], matching: { query: {}, except: [0, 1] } } }));
  await expectCount(39);
});

it("refuses to look through more than 10,000 of a source's rows", async () => {
  render(table({ source: sourceOf(rowsOf(10_001)), paging: 'scroll' }));
  await expect.element(box('Row 1')).toBeVisible();
  await box('all rows').click();
  await expect.element(page.getByRole('alert')).toMatchTextContent('At most 10,000 rows');
});

it('selects one row at a time, by its button, a click on it or Space', async () => {
  const onSelectionChange = vi.fn();
  render(table({ rows, selectionMode: 'single', onSelectionChange }));
  await box('Row 1', 'radio').click();
  await box('Row 4', 'radio').click({ modifiers: ['Shift'] });
  await page.getByRole('gridcell', { name: 'Row 7', exact: true }).click();
  await userEvent.keyboard('{Control>}a{/Control}{ArrowDown} ');
  await expect.element(box('Row 8', 'radio')).toBeChecked();
  expect([page.getByRole('checkbox').query(), await axeFaults()]).toEqual([null, []]);
  await userEvent.keyboard(' ');
  expect(onSelectionChange.mock.calls.map(([{ ids }]) => ids)).toEqual([[1], [4], [7], [8], []]);
});
