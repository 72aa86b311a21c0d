import { render } from '@testing-library/react';
import { DataTable } from 'colonnade';
import { columnsFor } from 'colonnade/columns';
import { expect, it, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';

const col = columnsFor();
const columns = [col.text('name'), col.text('note')];
const controlsOf = (header) => page.getByRole('columnheader', { name: new RegExp(header) }).getByRole('button');

it('offers no sort, filter or search on a column that the source cannot serve', async () => {
  const unserved = { sort: ['note'], filter: ['note'], search: ['note'] };
  const source = vi.fn(async () => ({ rows: [{ id: 1, name: 'Alder', note: 'late' }], total: 1, unserved }));
  const query = { sort: [{ id: 'note' }], filters: [{ id: 'note', op: 'notEmpty' }] };
  render(<DataTable label="Suppliers" columns={columns} source={source} defaultQuery={query} />);
  await expect.element(page.getByText('late')).toBeVisible();
  expect(controlsOf('Note').elements().length).toBeLessThan(controlsOf('Name').elements().length);

  await userEvent.fill(page.getByRole('searchbox'), 'a');
  await expect.poll(() => source.mock.lastCall[0].searchIn).toEqual(['name']);
  expect(source.mock.lastCall[0]).not.toHaveProperty('sort');
  expect(source.mock.lastCall[0]).not.toHaveProperty('filters');
});
