import { render } from '@testing-library/react';
import axe from 'axe-core';
import { DataTable, DataTableGrid, useDataTable } from 'colonnade';
import { columnsFor } from 'colonnade/columns';
import { queryRows } from 'colonnade/query';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { button } from '../../../samples/onScreen';

const col = columnsFor();
const columns = [col.text('name'), col.text('city')];
const people = (count) =>
  Array.from({ length: count }, (_, at) => ({ id: at + 1, name: `P${at + 1}`, city: at % 10 < 3 ? 'Oslo' : 'Kyoto' }));
const table = (props) => (
  <StrictMode>
    <DataTable label="People" columns={columns} selectable {...(props.source ? {} : { rows: people(50) })} {...props} />
  </StrictMode>
);
const box = (name) => page.getByRole('checkbox', { name: `Select ${name}`, exact: true });
const header = page.getByRole('checkbox', { name: /^Select all rows/ });
const search = page.getByRole('searchbox');
const bar = page.getByRole('group', { name: 'Selected rows' });
const countShown = () => bar.query()?.querySelector('.colonnade-bulk-count')?.textContent;
const ticked = () => [...document.querySelectorAll('[aria-selected=true]')].map((row) => row.children[1].textContent);
const shift = { modifiers: ['Shift' as const] };

function exporter() {
  const got = vi.fn();
  const onSelect = async ({ rows }) => got((await rows()).map(({ id }) => id));
  return { got, bulkActions: [{ label: 'Export', onSelect }] };
}

describe('ticking', () => {
  it('has no checkboxes unless asked', async () => {
    render(table({ selectable: undefined }));
    await expect.element(page.getByText('P1', { exact: true })).toBeVisible();
    expect(page.getByRole('checkbox').elements()).toEqual([]);
  });

  it('keeps ids as they are typed, across pages and searches', async () => {
    const onSelectionChange = vi.fn();
    render(table({ onSelectionChange }));
    await box('P1').click();
    await expect.element(header).toBePartiallyChecked();
    await button('Next page').click();
    await box('P26').click();
    await search.fill('oslo');
    await expect.poll(ticked).toEqual(['P1']);
    await expect.poll(countShown).toBe('2 selected');
    expect(onSelectionChange.mock.calls).toEqual([[{ ids: [1] }], [{ ids: [1, 26] }]]);
  });

  it('extends with Shift across pages, and unticks likewise', async () => {
    render(table({}));
    await box('P24').click();
    await button('Next page').click();
    await box('P28').click(shift);
    await expect.poll(countShown).toBe('5 selected');
    await box('P27').click(shift);
    await expect.poll(ticked).toEqual(['P26']);
  });

  it('extends from the same record after a sort', async () => {
    const { rerender } = render(table({ rows: people(9) }));
    await box('P2').click();
    rerender(table({ rows: people(9), query: { sort: [{ id: 'name', desc: true }] } }));
    await box('P4').click(shift);
    await expect.poll(ticked).toEqual(['P4', 'P3', 'P2']);
  });

  it('extends over a far scroll', async () => {
    render(table({ rows: people(200_000), paging: 'scroll' }));
    await box('P2').click();
    await userEvent.keyboard('{Control>}{End}{/Control}{Shift>} {/Shift}');
    await expect.poll(countShown, { timeout: 20_000 }).toBe('199,999 selected');
  });

  it('works by keyboard, and hands the focus back to the grid when cleared', async () => {
    render(table({}));
    await page.getByText('P1', { exact: true }).click();
    await userEvent.keyboard(' {ArrowDown}{ArrowDown}{Shift>} {/Shift}');
    await expect.poll(countShown).toBe('3 selected');
    await userEvent.keyboard('{Control>}a{/Control}');
    await expect.element(page.getByText('50 rows are selected.')).toHaveAttribute('aria-live', 'polite');
    await userEvent.keyboard('{Shift>}{Tab}{Tab}{/Shift}{Enter}');
    await expect.element(bar).not.toBeInTheDocument();
    await expect.element(page.getByRole('gridcell', { name: 'P3', exact: true })).toHaveFocus();
  });

  it('drops a deleted row, but outlasts an empty array', async () => {
    const onSelectionChange = vi.fn();
    const props = { defaultSelection: { ids: [1, 40] }, onSelectionChange };
    const { rerender } = render(table({ ...props, rows: [] }));
    rerender(table(props));
    await expect.poll(countShown).toBe('2 selected');
    rerender(table({ ...props, rows: people(39) }));
    await expect.poll(countShown).toBe('1 selected');
    expect(onSelectionChange.mock.calls).toEqual([[{ ids: [1] }]]);
  });

  it('follows an inline controlled selection, on a server too', async () => {
    const props = () => ({ selection: { ids: ['2', 99] }, onSelectionChange() {} });
    expect(renderToString(table(props()))).toContain('1 selected');
    render(table(props()));
    await box('P3').click();
    expect(ticked()).toEqual(['P2']);
  });

  it('says what is wrong with a bare list of ids', () => {
    expect(() => renderToString(table({ selection: [1] }))).toThrow('a selection is { ids: [...] }');
  });

  it('gives the rows in the order of the table', async () => {
    const got = vi.fn();
    const options = { rows: people(50), defaultSelection: { ids: [2, 40, 7] } };
    function Own() {
      const state = useDataTable({
        label: 'People',
        columns,
        ...options,
        query: { sort: [{ id: 'name', desc: true }] },
      });
      return (
        <>
          <button onClick={() => state.selectedRows().then(got)}>Get {state.selectedCount}</button>
          <DataTableGrid table={state} />
        </>
      );
    }
    render(<Own />);
    await button('Get 3').click();
    await expect.poll(() => got.mock.lastCall?.[0].map(({ id }) => id)).toEqual([40, 7, 2]);
  });
});

describe('all matching', () => {
  it('selects exactly the 15 of 50 that match, also once the search has gone', async () => {
    const { got, bulkActions } = exporter();
    const onSelectionChange = vi.fn();
    render(table({ bulkActions, onSelectionChange, defaultQuery: { search: 'oslo', limit: 10 } }));
    await header.click();
    await button('Select all 15 matching').click();
    await expect.element(bar).toHaveFocus();
    await box('P2').click();
    expect(onSelectionChange).toHaveBeenLastCalledWith({
      ids: [],
      matching: { query: { search: 'oslo' }, except: [2] },
    });
    await search.fill('');
    await expect.poll(ticked).toEqual(['P1', 'P3']);
    await expect.poll(countShown).toBe('14 selected');
    await box('P4').click();
    await expect.poll(countShown).toBe('15 selected');
    await button('Export').click();
    await expect.poll(() => got.mock.lastCall?.[0]).toEqual([1, 3, 4, 11, 12, 13, 21, 22, 23, 31, 32, 33, 41, 42, 43]);
  });

  it('keeps a row that was ticked outside the query', async () => {
    render(table({ paging: 'scroll', defaultSelection: { ids: [1, 4] }, defaultQuery: { search: 'oslo' } }));
    await header.click();
    await expect.poll(countShown).toBe('16 selected');
    await header.click();
    await expect.poll(countShown).toBe('1 selected');
  });

  it('counts right when rows are deleted or move into the query', async () => {
    const defaultSelection = { ids: [4], matching: { query: { search: 'oslo' }, except: [1] } };
    const rows = people(50).slice(2).with(1, { id: 4, name: 'P4', city: 'Oslo' });
    render(table({ defaultSelection, rows }));
    await expect.poll(countShown).toBe('14 selected');
  });

  it('selects nothing by a query whose column has gone', async () => {
    const query = { filters: [{ id: 'gone', op: 'empty' }] };
    render(table({ defaultSelection: { ids: [5], matching: { query, except: [] } } }));
    await expect.poll(countShown).toBe('1 selected');
    expect(ticked()).toEqual(['P5']);
  });
});

describe('the bar', () => {
  it.for([1280, 375])('leaves the grid in place and the tools within reach at %i px', async (width) => {
    await page.viewport(width, 800);
    onTestFinished(() => page.viewport(1280, 800));
    const { container } = render(table({ bulkActions: exporter().bulkActions }));
    const top = () => page.getByRole('grid').element().getBoundingClientRect().top;
    const before = top();
    await header.click();
    await expect.poll(countShown).toBe('25 selected');
    expect(top()).toBe(before);
    expect(bar.element().scrollWidth).toBe(bar.element().clientWidth);
    expect((await axe.run(container)).violations).toEqual([]);
    await search.click();
    await button('Show filters and tools').click();
    expect(container.querySelector('.colonnade-toolbar-end')).toBeVisible();
  });
});

describe('with a source', () => {
  function server(count, { hasTotal = true, shown = columns } = {}) {
    const data = { rows: people(count) };
    const source = async (query) => {
      const { rows, total } = queryRows(shown, data.rows, query);
      return hasTotal ? { rows, total } : { rows };
    };
    const remove = ({ id }) => (data.rows = data.rows.filter((row) => row.id !== id));
    return { source, columns: shown, rowActions: [{ label: 'Remove', onSelect: remove }] };
  }
  async function remove(name) {
    await button(`Actions for ${name}`).click();
    await page.getByRole('menuitem').click();
  }

  it.for([
    ['a small source', 60, columns],
    ['a large source', 5000, columns],
    ['a source with an id column', 5000, [...columns, col.number('id')]],
  ] as const)('ticks nothing on the next page, and drops a deleted row of %s', async ([, count, shown]) => {
    render(table(server(count, { shown: [...shown] })));
    await box('P1').click();
    await button('Next page').click();
    await expect.element(box('P26')).toBeVisible();
    expect(ticked()).toEqual([]);
    await box('P26').click();
    await box('P27').click();
    await expect.poll(countShown).toBe('3 selected');

    await remove('P27');
    await expect.poll(countShown).toBe('2 selected');
  });

  it('fetches the rows of a range, and of a bulk action', async () => {
    const { got, bulkActions } = exporter();
    render(table({ ...server(60), bulkActions, defaultQuery: { limit: 3 } }));
    await box('P3').click();
    await button('Last page').click();
    await box('P58').click(shift);
    await expect.poll(countShown).toBe('56 selected');
    await button('Export').click();
    await expect.poll(() => got.mock.lastCall?.[0]).toEqual(Array.from({ length: 56 }, (_, at) => at + 3));
  });

  it('counts the stored query after the search changes and a row is deleted', async () => {
    render(table({ ...server(100), defaultQuery: { search: 'oslo' } }));
    await box('P1').click();
    await userEvent.keyboard('{Control>}a{/Control}');
    await search.fill('');
    await expect.element(box('P4')).not.toBeChecked();
    await expect.poll(countShown).toBe('30 selected');
    await remove('P2');
    await expect.poll(countShown).toBe('29 selected');
  });

  it('counts right after an unticked row is deleted', async () => {
    render(table(server(5000)));
    await box('P1').click();
    await userEvent.keyboard('{Control>}a{/Control}');
    await box('P2').click();
    await remove('P2');
    await expect.element(box('P2')).not.toBeInTheDocument();
    await box('P3').click();
    await remove('P4');
    await expect.element(box('P4')).not.toBeInTheDocument();
    await expect.poll(countShown).toBe('4,997 selected');
  });

  it('makes up no count for an unknown total', async () => {
    render(table(server(500, { hasTotal: false })));
    await expect.element(box('P1')).toBeVisible();
    await header.click();
    await button('Select all matching').click();
    await expect.poll(countShown).toBe('All matching selected');
    await box('P1').click();
    await expect.poll(countShown).toBe('All but 1 selected');
  });
});
