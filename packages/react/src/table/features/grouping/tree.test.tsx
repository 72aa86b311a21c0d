import { render } from '@testing-library/react';
import { DataTable } from 'colonnade';
import { columnsFor } from 'colonnade/columns';
import { queryRows } from 'colonnade/query';
import { createRef, StrictMode } from 'react';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { axeFaults } from '../../../samples/axeFaults';
import { catchDownloads } from '../../../samples/catchDownloads';
import { button, linesOf } from '../../../samples/onScreen';

const col = columnsFor();
const columns = [
  col.text('name'),
  col.number('size', { total: 'sum' }),
  col.number('id', { hidden: true }),
  col.number('up', { hidden: true }),
];
const files = [
  { id: 1, up: null, name: 'src', size: 1 },
  { id: 2, up: 1, name: 'ui', size: 2 },
  { id: 3, up: 2, name: 'menu', size: 4 },
  { id: 4, up: 1, name: 'api', size: 8 },
  { id: 5, up: null, name: 'docs', size: 16 },
];
const nested = (up) => files.filter((file) => file.up === up).map((file) => ({ ...file, kids: nested(file.id) }));
const byParent = { parentId: 'up' };
const table = (props) => (
  <StrictMode>
    <DataTable label="Files" columns={columns} tree={byParent} {...props} />
  </StrictMode>
);
const expectLines = (lines) => expect.poll(linesOf, { timeout: 10_000 }).toEqual(lines);

describe.each([
  ['parent ids', { rows: files }],
  ['children', { rows: nested(null), tree: { children: 'kids' } }],
  ['a source', { source: async (query) => queryRows(columns, files, query) }],
])('a tree of %s', (_, props) => {
  it('opens, and sorts among siblings', async () => {
    render(table(props));
    await expectLines(['src | 1', 'docs | 16']);
    expect(button('Expand docs').elements()).toEqual([]);
    await button('Expand src').click();
    await button('Expand ui').click();
    await button('Name').click();
    await expectLines(['docs | 16', 'src | 1', '  api | 8', '  ui | 2', '    menu | 4']);
    expect(document.querySelector('tfoot')).toHaveTextContent('Total 31');
    expect(await axeFaults()).toEqual([]);
  });

  it('is exported whole, depth first', async () => {
    const nextDownload = catchDownloads();
    render(table({ ...props, exportable: true }));
    await expectLines(['src | 1', 'docs | 16']);
    await button('Export').click();
    await page.getByRole('menuitem', { name: /CSV/ }).click();
    expect(
      (await (await nextDownload()).file.text())
        .trim()
        .split('\r\n')
        .map((line) => line.split(',').slice(0, 3).join()),
    ).toEqual(['Name,Size,ID', 'src,1,1', 'ui,2,2', 'menu,4,3', 'api,8,4', 'docs,16,5']);
  });

  it('shows a match with its ancestors, and counts only the match', async () => {
    const onExpandedChange = vi.fn();
    render(table({ ...props, selectable: true, onExpandedChange }));
    await page.getByRole('searchbox').fill('menu');
    await expectLines(['src | 1', '  ui | 2', '    menu | 4']);
    expect(document.querySelector('tfoot')).toHaveTextContent('Total 4');
    await page.getByRole('checkbox', { name: 'Select all rows' }).click();
    await expect.element(page.getByRole('checkbox', { name: 'Select menu' })).toBeChecked();
    await expect.element(page.getByRole('checkbox', { name: 'Select ui' })).not.toBeChecked();
    await button('Collapse ui').click();
    await expectLines(['src | 1', '  ui | 2']);
    await page.getByRole('searchbox').fill('');
    await expectLines(['src | 1', 'docs | 16']);
    expect(onExpandedChange).not.toHaveBeenCalled();
  });
});

it('shows every record despite a missing parent or a cycle, and reports the cycle', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const rows = [
    { id: 1, up: 99, name: 'orphan' },
    { id: 2, up: 3, name: 'hen' },
    { id: 3, up: 2, name: 'egg' },
    { id: 4, up: 4, name: 'self' },
  ];
  render(table({ rows, defaultExpanded: true }));
  await expectLines(['orphan', 'hen', '  egg', 'self']);
  await expect.element(page.getByRole('alert')).toMatchTextContent('“hen” is listed below itself');
});

it.each(['parent ids', 'children'])('goes 10,000 levels deep by %s', async (form) => {
  const chain = Array.from({ length: 10_000 }, (_, id) => ({ id, up: id - 1, name: `n${id}` }));
  chain.forEach((row, id) => (row.kids = chain.slice(id + 1, id + 2)));
  const ref = createRef();
  render(
    table({
      ref,
      paging: 'scroll',
      ...(form === 'children' ? { rows: [chain[0]], tree: { children: 'kids' } } : { rows: chain }),
    }),
  );
  await expectLines(['n0']);
  expect(await ref.current.focusRow(9999)).toBe(true);
  expect(document.activeElement.closest('tr').ariaLevel).toBe('10000');
});

it('fetches children when their parent is opened, from a source that cannot group', async () => {
  const source = vi.fn(async ({ filters, sort, offset, limit }) =>
    queryRows(columns, files, { filters, sort, offset, limit }),
  );
  render(table({ source }));
  await expectLines(['src | 1', 'docs | 16']);
  expect(source.mock.calls.some(([{ filters }]) => filters?.[0].op === 'eq')).toBe(false);
  page.getByRole('gridcell', { name: /src/ }).element().focus();
  await userEvent.keyboard('{ArrowRight}');
  await expectLines(['src | 1', '  ui | 2', '  api | 8', 'docs | 16']);
});
