import { render } from '@testing-library/react';
import axe from 'axe-core';
import { DataTable, type DataTableProps } from 'colonnade';
import { columnsFor } from 'colonnade/columns';
import { StrictMode } from 'react';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { button } from '../../../samples/onScreen';

const rows = [{ id: 1, name: 'Ada', city: 'Oslo', age: 36 }];
type Person = (typeof rows)[number];
const col = columnsFor<Person>();
const columns = [col.text('name'), col.text('city', { group: 'Address' }), col.number('age', { hidden: true })];

const show = (props?: Partial<DataTableProps<Person>>) =>
  render(<DataTable label="People" columns={columns} rows={rows} {...props} />, { wrapper: StrictMode });
const box = (name: string) => page.getByRole('checkbox', { name, exact: true });
const listed = () =>
  page
    .getByRole('checkbox')
    .elements()
    .map((each) => each.parentElement!.textContent.trim());
const shown = () => [...document.querySelectorAll('th[data-column]')].map((header) => header.ariaLabel);

test('it lists every column as the grid orders them, with its group, and passes axe', async () => {
  const { container } = show({ defaultLayout: { order: ['city', 'name', 'age'], pinned: { age: 'start' } } });
  await button('Columns').click();
  await expect.poll(listed).toEqual(['Age', 'City Address', 'Name']);
  const { violations } = await axe.run({ include: [container], exclude: ['[data-base-ui-focus-guard]'] });
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
});

test('it works by keyboard alone, and the last shown column cannot be hidden', async () => {
  show();
  button('Columns').element().focus();
  await userEvent.keyboard('{Enter}');
  await expect.element(box('Name')).toHaveFocus();
  await userEvent.keyboard(' {ArrowDown} ');
  expect(shown()).toEqual(['City']);
  const rowHeight = () => document.querySelector('tbody tr')!.clientHeight;
  const normal = rowHeight();
  await userEvent.keyboard('{Tab}{ArrowLeft}');
  await expect.poll(rowHeight).toBeLessThan(normal);
  await userEvent.keyboard('{Tab}{Enter}');
  expect(shown()).toEqual(['Name', 'City', 'Age']);
  await userEvent.keyboard('{Escape}');
  await expect.element(button('Columns')).toHaveFocus();
});

test('reset goes back to the default layout', async () => {
  const onLayoutChange = vi.fn();
  show({ defaultLayout: { shown: { city: false } }, onLayoutChange });
  await button('Columns').click();
  await box('Age').click();
  await page.getByRole('radio', { name: 'Comfortable' }).click();
  await button('Reset layout').click();
  expect(shown()).toEqual(['Name']);
  expect(onLayoutChange).toHaveBeenLastCalledWith({ shown: { city: false } });
});

test('500 columns can be searched', async () => {
  show({
    columns: Array.from({ length: 500 }, (_, at) => col.number(`c${at}`, { header: `Été ${at}`, accessor: () => at })),
  });
  await button('Columns').click();
  await expect.element(page.getByRole('searchbox', { name: 'Search columns' })).toHaveFocus();
  const list = page.getByRole('group', { name: 'Shown columns' }).element();
  expect(list.scrollHeight).toBeGreaterThan(list.clientHeight);
  await expect.element(button('Reset layout')).toBeInViewport();
  await userEvent.keyboard('ete 499{ArrowDown} ');
  expect(listed()).toEqual(['Été 499']);
  await expect.element(box('Été 499')).not.toBeChecked();
});

test.each([
  'null',
  '"wide"',
  '{"order":7,"shown":[],"pinned":null,"widths":"x","density":"huge"}',
  '{"order":[null,"gone","gone"],"shown":{"name":0},"pinned":{"name":"top"},"widths":{"name":-1,"__proto__":"x"}}',
])('the layout %s breaks nothing', async (text) => {
  show({ layout: JSON.parse(text) });
  await button('Columns').click();
  await expect.element(page.getByRole('radio', { name: 'Normal' })).toBeChecked();
  expect(shown()).toEqual(['Name', 'City']);
});

test('a layout that hides everything keeps its one column as another is shown', async () => {
  show({ defaultLayout: { shown: { name: false, city: false } } });
  await button('Columns').click();
  await box('Age').click();
  expect(shown()).toEqual(['Name', 'Age']);
});
