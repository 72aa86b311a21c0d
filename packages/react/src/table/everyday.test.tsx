import { render } from '@testing-library/react';
import { DataTable } from 'colonnade';
import { columnsFor, defineEnum } from 'colonnade/columns';
import { queryRows } from 'colonnade/query';
import { createRef } from 'react';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { axeFaults } from '../samples/axeFaults';
import { cellAt, editingReady, typeIn } from '../samples/editOnScreen';
import { button, nextFrames } from '../samples/onScreen';

const col = columnsFor();
const columns = [col.text('name'), col.number('count', { total: 'sum' })];
const rowsOf = (length) => Array.from({ length }, (_, id) => ({ id, name: `Row ${id}`, count: id }));
const rows = rowsOf(60);
const table = (props) => <DataTable label="Rows" columns={columns} rows={rows} {...props} />;
const sourceOf = (all) => async (query) => queryRows(columns, all, query);
const cell = (name) => page.getByRole('gridcell', { name, exact: true });
const grid = page.getByRole('grid');

describe('rows that the app fetches', () => {
  it.each([[{ rows: undefined }], [{ rows: [], loading: true }], [{ rows: undefined, columns: undefined }]])(
    'are loading with %j, and never said to be none',
    async (props) => {
      const { rerender } = render(table(props));
      await expect.element(grid).toHaveAttribute('aria-busy', 'true');
      expect([page.getByRole('status').element().textContent, page.getByText('No rows').query()]).toEqual([
        'Loading…',
        null,
      ]);
      rerender(table({ ...props, rows, loading: false }));
      await expect.element(cell('Row 0')).toBeVisible();
      await expect.element(grid).not.toHaveAttribute('aria-busy');
    },
  );

  it('stay in view while they are fetched again, and when that fails', async () => {
    const onRetry = vi.fn();
    const { rerender } = render(table({ loading: true }));
    await expect.element(grid).toHaveAttribute('aria-busy', 'true');
    rerender(table({ error: { message: 'Offline' }, onRetry }));
    await expect.element(page.getByRole('alert')).toHaveTextContent('The rows could not be loaded. Offline');
    await expect.element(cell('Row 0')).toBeVisible();
    await button('Retry').click();
    expect(onRetry).toHaveBeenCalledOnce();
  });

  it('that failed are neither loading nor none, and offer Retry only with onRetry', async () => {
    render(table({ rows: undefined, error: new Error('Offline') }));
    await expect.element(page.getByText('Nothing to show yet')).toBeVisible();
    expect([grid.element().ariaBusy, button('Retry').query(), page.getByRole('status').element().textContent]).toEqual([
      null,
      null,
      '',
    ]);
  });
});

it("agrees with its pager when a source's second page fails, and tries that page again on Next", async () => {
  let isDown = true;
  const source = async (query) =>
    query.offset > 0 && isDown ? Promise.reject(new Error('Down')) : sourceOf(rows)(query);
  render(table({ rows: undefined, source }));
  await button('Next page').click();
  await expect.element(page.getByRole('alert')).toBeVisible();
  await expect.element(page.getByText('1–25 of 60')).toBeVisible();
  await expect.element(page.getByText('Page 1 of 3')).toBeVisible();
  isDown = false;
  await button('Next page').click();
  await expect.element(page.getByText('26–50 of 60')).toBeVisible();
});

it("gives rows and cells the app's classes, under hover and selection", async () => {
  const rowClassName = ({ id }) => id === 1 && 'late';
  const cellClassName = ({ id }, columnId) => id === 2 && columnId === 'count' && 'late';
  render(
    <>
      <style>{'.late { background: rgb(255, 0, 0) }'}</style>
      {table({ rowClassName, cellClassName, selectable: true })}
    </>,
  );
  const row = cell('Row 1').element().parentElement;
  const tint = () => getComputedStyle(row, '::after').backgroundColor;
  const tints = [tint()];
  await cell('Row 1').hover();
  tints.push(tint());
  await page.getByRole('checkbox', { name: 'Select Row 1', exact: true }).click();
  expect(new Set([...tints, tint()]).size).toBe(3);
  expect([row, cell('2').element()].map((it) => getComputedStyle(it).backgroundColor)).toEqual(
    Array(2).fill('rgb(255, 0, 0)'),
  );
  expect(document.querySelectorAll('.late')).toHaveLength(2);
});

it("shows a header's description by keyboard and by hover, until Escape", async () => {
  render(table({ columns: [col.text('name'), col.number('count', { description: 'Units in stock' })] }));
  const [header, tooltip] = [page.getByRole('columnheader', { name: 'Count' }), page.getByRole('tooltip')];
  await expect.element(header).toHaveAccessibleDescription('Units in stock');
  await header.hover();
  await expect.element(tooltip).toHaveTextContent('Units in stock');
  await cell('Row 0').click();
  await expect.element(tooltip).not.toBeInTheDocument();
  await userEvent.keyboard('{ArrowUp}{ArrowRight}');
  await expect.element(tooltip).toBeVisible();
  await userEvent.keyboard('{Escape}');
  await expect.element(tooltip).not.toBeInTheDocument();
  await expect.element(header).toHaveFocus();
});

describe('onRowClick', () => {
  it('hears a click and Enter, but not a control, and can keep the row shut', async () => {
    const onRowClick = vi.fn((row, event) => row.id === 0 && event.preventDefault());
    render(table({ onRowClick, selectable: true, rowDetail: ({ id }) => `About ${id}` }));
    await page.getByRole('checkbox', { name: 'Select Row 2', exact: true }).click();
    await cell('Row 0').click();
    await userEvent.keyboard('{ArrowDown}{Enter}');
    expect(onRowClick.mock.calls.map(([{ id }]) => id)).toEqual([0, 1]);
    expect(
      page
        .getByText(/^About/)
        .elements()
        .map((it) => it.textContent),
    ).toEqual(['About 1']);
  });
});

it("follows a row's link and a cell's by Alt+Enter where Enter edits", async () => {
  const followed = [];
  const note = (event) => (event.preventDefault(), followed.push(event.target.closest('a')?.hash));
  const cells = { count: ({ value }) => <a href={`#count-${value}`}>{value}</a> };
  const { container } = render(table({ onSave() {}, rowHref: ({ id }) => `#row-${id}`, cells }));
  container.addEventListener('click', note);
  await editingReady();
  cellAt('Name', 1).focus();
  await userEvent.keyboard('{Alt>}{Enter}{/Alt}{ArrowRight}{Alt>}{Enter}{/Alt}');
  expect(followed).toEqual(['#row-1', '#count-1']);
});

describe('the handle', () => {
  const many = rowsOf(5000);
  const uncounted = async (query) => ({ rows: (await sourceOf(rows.concat(rowsOf(300).slice(60)))(query)).rows });

  it.each([
    ['pages', { rows: many }, 4321],
    ['a scrolling table', { rows: many, paging: 'scroll' }, 4321],
    ['a sorted table', { rows: many, defaultQuery: { sort: [{ id: 'count', desc: true }] } }, 7],
    ["a source's pages", { rows: undefined, source: sourceOf(many) }, 1234],
    ['a scrolling source', { rows: undefined, source: sourceOf(many), paging: 'scroll' }, 1234],
    ['a scrolling source with no total', { rows: undefined, source: uncounted, paging: 'scroll' }, 250],
  ])('focuses a row in %s', async (_, props, id) => {
    const ref = createRef();
    render(table({ ...props, ref, selectable: true }));
    expect(await ref.current.focusRow(id)).toBe(true);
    await expect.element(cell(`Row ${id}`)).toHaveFocus();
    await expect.element(cell(`Row ${id}`)).toBeInViewport();
    expect(await ref.current.focusRow('none')).toBe(false);
  });

  it("sets one column's filter, and gives the rows that then match", async () => {
    const ref = createRef();
    render(table({ ref, defaultQuery: { sort: [{ id: 'count', desc: true }] } }));
    const matching = async () => (await ref.current.matchingRows()).map(({ id }) => id);
    ref.current.setFilter('name', { op: 'contains', value: '5' });
    ref.current.setFilter('count', { op: 'between', value: [10, 40] });
    expect(await matching()).toEqual([35, 25, 15]);
    ref.current.setFilter('name', undefined);
    expect(await matching()).toHaveLength(31);
    expect(() => ref.current.setFilter('cuont', undefined)).toThrow('Did you mean "count"?');
  });
});

it('wraps a column, keeps its line breaks, and pads it as other rows are', async () => {
  const names = ['One line', 'First\nSecond\nThird', 'word '.repeat(30)];
  render(
    table({ columns: [col.text('name', { wrap: true, width: 200 })], rows: names.map((name, id) => ({ id, name })) }),
  );
  await nextFrames(2);
  const [one, three, long] = page
    .getByRole('gridcell')
    .elements()
    .map((it) => it.parentElement.offsetHeight);
  expect([one, three, long > three]).toEqual([40, 80, true]);
});

it('makes a column as wide as its custom cells need', async () => {
  const wide = Array.from({ length: 20 }, (_, at) => col.text(`other${at}`));
  const name = ({ text }) => (
    <span style={{ display: 'flex' }}>
      <i style={{ flex: 'none', width: 150 }} />
      {text}
    </span>
  );
  render(table({ columns: [col.text('name'), ...wide], cells: { name } }));
  await expect.poll(() => cell('Row 20').element().offsetWidth).toBeGreaterThan(200);
  expect(cell('Row 20').element().scrollWidth).toBe(cell('Row 20').element().clientWidth);
});

it('counts the tags that do not fit, and leaves them for a screen reader', async () => {
  const tags = ['alpha', 'bravo', 'charlie', 'delta'];
  const props = { columns: [col.enumList('tags', defineEnum(tags))], rows: [{ id: 1, tags }] };
  const { rerender } = render(table({ ...props, layout: { widths: { tags: 180 } } }));
  await expect.element(page.getByText('+2')).toHaveAttribute('title', 'charlie, delta');
  await expect.element(page.getByRole('gridcell')).toHaveAccessibleName('alpha bravo charlie delta');
  rerender(table({ ...props, layout: { widths: { tags: 400 } } }));
  await expect.element(page.getByText('+2')).not.toBeInTheDocument();
});

describe("a table's query", () => {
  it('warns of a column that is not there, with the nearest that is', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    render(table({ defaultQuery: { filters: [{ id: 'cuont', op: 'eq', value: 1 }] } }));
    await expect.poll(() => warn.mock.calls).toEqual([[expect.stringMatching(/defaultQuery names "cuont".*"count"/)]]);
  });

  it('searches only in searchIn, also after it is cleared', async () => {
    render(table({ defaultQuery: { search: 'row', searchIn: ['count'] } }));
    await button('Clear search and filters').click();
    await expect.element(cell('Row 0')).toBeVisible();
    await page.getByRole('searchbox').fill('row');
    await expect.element(page.getByText('No rows match')).toBeVisible();
  });
});

describe('at 375 px', () => {
  const Size = defineEnum(['small', 'large']);
  const enums = ['status', 'priority', 'department'].map((id) => col.enum(id, Size));
  async function showNarrow(props) {
    await page.viewport(375, 700);
    onTestFinished(() => page.viewport(1280, 800));
    const tools = { onSave() {}, newRow: () => ({}), exportable: true, onImport() {}, storageKey: 'narrow', ...props };
    render(table({ ...tools, columns: [...columns, ...enums], rows: rowsOf(1200), toolbar: <button>Mine</button> }));
    await editingReady();
  }

  it('the toolbar takes two lines and the pager one', async () => {
    await showNarrow();
    const heights = ['toolbar', 'pager'].map((part) => document.querySelector(`.colonnade-${part}`).offsetHeight);
    expect([...heights, document.documentElement.scrollWidth]).toEqual([72, 32, 375]);
  });

  it('an open import dialog stays when the screen is turned', async () => {
    await showNarrow();
    await page.viewport(700, 375);
    await button('Import').click();
    await expect.element(page.getByRole('dialog')).toBeVisible();
    await page.viewport(375, 700);
    await nextFrames();
    await expect.element(page.getByRole('dialog')).toBeVisible();
  });

  it('a selection can be exported', async () => {
    await showNarrow({ selectable: true });
    await page.getByRole('checkbox', { name: 'Select Row 1', exact: true }).click();
    await expect.element(page.getByText('1 selected').first()).toBeVisible();
    await nextFrames();
    await button('More tools').click();
    await expect.element(button('Export')).toBeVisible();
  });

  it('the tools are in a panel, which outlasts what they open', async () => {
    await showNarrow();
    await expect.element(page.getByText('Mine')).not.toBeVisible();
    await button('More tools').click();
    expect(await axeFaults()).toEqual([]);
    await button('Columns').click();
    await page.getByRole('checkbox', { name: 'Priority' }).click();
    await userEvent.keyboard('{Escape}');
    await expect.element(button('Columns')).toHaveFocus();
    await userEvent.keyboard('{Escape}');
    await expect.element(button('More tools')).toHaveFocus();
    await button('More tools').click();
    await button('Add row').click();
    await expect.element(page.getByRole('textbox', { name: 'Name' })).toHaveFocus();
    await expect.element(page.getByText('Mine')).not.toBeVisible();
  });
});

it('has no column for changes unless rows can be added or deleted', async () => {
  render(table({ onSave() {} }));
  await editingReady();
  await typeIn('Name', 0, 'x{Enter}');
  expect(
    page
      .getByRole('columnheader')
      .elements()
      .map((it) => it.textContent),
  ).toEqual(['Name', 'Count']);
});
