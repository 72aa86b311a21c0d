import { render } from '@testing-library/react';
import { DataTable } from 'colonnade';
import { columnsFor } from 'colonnade/columns';
import { StrictMode } from 'react';
import { expect, it, onTestFinished, vi } from 'vitest';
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
