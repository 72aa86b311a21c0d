import { render } from '@testing-library/react';
import { DataTable } from 'colonnade';
import { columnsFor } from 'colonnade/columns';
import { StrictMode } from 'react';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { page } from 'vitest/browser';
import { button } from '../../samples/onScreen';

const col = columnsFor();
const columns = [col.text('name', { header: 'Name' }), col.text('city', { header: 'City' })];
const rows = [{ id: 1, name: 'Ada', city: 'Oslo' }];
const filters = [
  { id: 'name', op: 'contains', value: 'a' },
  { id: 'city', op: 'contains', value: 'o' },
];
const search = page.getByRole('searchbox');
const remove = (header) => page.getByRole('button', { name: new RegExp(`^Remove.*${header}`) }).click();

function owner(query) {
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
  onTestFinished(() => clock.mockRestore());
  const heard = vi.fn();
  const table = (given) => (
    <StrictMode>
      <DataTable label="People" columns={columns} rows={rows} query={given} onQueryChange={heard} />
    </StrictMode>
  );
  const { rerender } = render(table(query));
  return { clock, sent: (at = -1) => heard.mock.calls.at(at)[0], give: (next) => rerender(table(next)) };
}

it('builds a change on those that the owner has yet to echo', async () => {
  const { sent, give } = owner({ filters });
  await search.fill('ad');
  await remove('Name');
  expect(sent()).toEqual({ search: 'ad', filters: [filters[1]] });
  give(sent(0));
  await remove('City');
  expect(sent()).toEqual({ search: 'ad' });
});

it('forgets a change that the owner never echoes', async () => {
  const { sent, clock } = owner({ filters });
  await remove('Name');
  clock.mockReturnValue(3000);
  await search.fill('ad');
  expect(sent()).toEqual({ search: 'ad', filters });
});

it("lets the owner's own query overrule what is waiting", async () => {
  const { sent, give } = owner({});
  await search.fill('ad');
  give({ search: 'os' });
  await button('Name').click();
  expect(sent()).toEqual({ search: 'os', sort: [{ id: 'name' }] });
});

describe('an owner that has echoed nothing yet', () => {
  const people = ['Ada', 'Bo', 'Cy'].map((name, id) => ({ id, name, city: 'Oslo' }));
  function silent(props) {
    const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
    onTestFinished(() => clock.mockRestore());
    render(<DataTable label="People" columns={[...columns, col.number('id')]} rows={people} {...props} />);
  }

  it('is told of every tick', async () => {
    const onSelectionChange = vi.fn();
    silent({ selection: { ids: [] }, onSelectionChange });
    for (const name of ['Ada', 'Bo', 'Cy', 'Bo']) await page.getByRole('checkbox', { name: `Select ${name}` }).click();
    expect(onSelectionChange.mock.calls.map(([{ ids }]) => ids)).toEqual([[0], [0, 1], [0, 1, 2], [0, 2]]);
  });

  it('is taken through the whole sort cycle', async () => {
    const onQueryChange = vi.fn();
    silent({ query: {}, onQueryChange });
    for (let click = 0; click < 3; click++) await button('Name').click();
    expect(onQueryChange.mock.calls.map(([{ sort }]) => sort)).toEqual([
      [{ id: 'name' }],
      [{ id: 'name', desc: true }],
      undefined,
    ]);
  });

  it('is told of every column that was hidden', async () => {
    const onLayoutChange = vi.fn();
    silent({ layout: {}, onLayoutChange });
    await button('Columns').click();
    for (const name of ['Name', 'City']) await page.getByRole('checkbox', { name }).click();
    expect(onLayoutChange).toHaveBeenLastCalledWith({ shown: { name: false, city: false } });
  });
});
