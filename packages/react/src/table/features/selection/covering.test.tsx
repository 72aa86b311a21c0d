import { render } from '@testing-library/react';
import { DataTable } from 'colonnade';
import { columnsFor } from 'colonnade/columns';
import { expect, it, onTestFinished } from 'vitest';
import { cdp, page } from 'vitest/browser';

const col = columnsFor();
const ids = ['first', 'second', 'third', 'fourth', 'fifth'];
const columns = ids.map((id) => col.text(id));
const rows = [{ id: 1, ...Object.fromEntries(ids.map((id) => [id, 'something'])) }];
const filters = ids.map((id) => ({ id, op: 'contains', value: 'something' }));
const isShown = (element) => element.checkVisibility({ visibilityProperty: true });
const chips = () => [...document.querySelectorAll('.colonnade-chip')];

async function select() {
  render(
    <DataTable
      label="Wrapped"
      columns={columns}
      rows={rows}
      selectable
      defaultQuery={{ filters }}
      style={{ width: 700 }}
    />,
  );
  await page.getByRole('checkbox', { name: /^Select all rows/ }).click();
  return page.getByRole('group', { name: 'Selected rows' }).element();
}

it('hides only the line of a wrapped toolbar that the bulk bar lies on', async () => {
  const { top } = (await select()).getBoundingClientRect();
  const elsewhere = chips().filter((chip) => chip.getBoundingClientRect().top !== top);
  expect(elsewhere).not.toHaveLength(0);
  expect(chips().filter(isShown)).toEqual(elsewhere);
});

it('prints the filters in force while rows are selected', async () => {
  await select();
  onTestFinished(async () => {
    await cdp().send('Emulation.setEmulatedMedia', { media: '' });
  });
  await cdp().send('Emulation.setEmulatedMedia', { media: 'print' });
  expect(chips().filter(isShown)).toHaveLength(ids.length);
});
