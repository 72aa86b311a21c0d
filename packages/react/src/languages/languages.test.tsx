import { render } from '@testing-library/react';
import { ColonnadeProvider, DataTable } from 'colonnade';
import { ar } from 'colonnade/languages/ar';
import { de } from 'colonnade/languages/de';
import { en } from 'colonnade/languages/en';
import { afterEach, expect, it } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { axeFaults } from '../samples/axeFaults';
import { invoiceColumns, sampleInvoices } from '../samples/invoices';
import { button, cellsOf } from '../samples/onScreen';

const table = <DataTable label="2024" columns={invoiceColumns} rows={sampleInvoices(14)} rowId="number" />;
const dialog = page.getByRole('dialog');
const startOf = (name) => page.getByRole('columnheader', { name, exact: true }).element().getBoundingClientRect().x;

afterEach(() => document.documentElement.removeAttribute('dir'));

it('is searched and filtered in German', async () => {
  render(
    <ColonnadeProvider locale="de-DE" messages={de}>
      {table}
    </ColonnadeProvider>,
  );
  expect(cellsOf('Disputed').slice(3, 5)).toEqual(['Nein', 'Ja']);

  await button('Filtern').click();
  await dialog.getByRole('button', { name: 'Total', exact: true }).click();
  await dialog.getByRole('textbox', { name: 'Von', exact: true }).fill('viel');
  await userEvent.keyboard('{Enter}');
  await expect.element(dialog.getByText(/^„viel“ ist keine Zahl\./)).toBeVisible();
  expect(await axeFaults()).toEqual([]);
  await userEvent.keyboard('{Escape}');

  await page.getByRole('searchbox', { name: '2024 durchsuchen' }).fill('xyz');
  await expect.element(button('Suche und Filter zurücksetzen')).toBeVisible();
});

it('runs right to left in Arabic, and counts two rows in the dual', async () => {
  document.documentElement.dir = 'rtl';
  render(
    <ColonnadeProvider locale="ar-EG" messages={ar}>
      {table}
    </ColonnadeProvider>,
  );
  expect(startOf('Number')).toBeGreaterThan(startOf('Status'));

  await button('تصفية').click();
  await dialog.getByRole('button', { name: 'Disputed', exact: true }).click();
  await dialog.getByRole('checkbox', { name: 'نعم', exact: true }).click();
  await expect.poll(() => cellsOf('Disputed')).toEqual(['نعم', 'نعم']);
  await expect.element(dialog.getByRole('checkbox', { name: 'نعم', exact: true })).toHaveAccessibleDescription('صفان');
  expect(await axeFaults()).toEqual([]);
});

it('goes back to English inside another language', async () => {
  render(
    <ColonnadeProvider locale="de-DE" messages={de}>
      <ColonnadeProvider locale="en-US" messages={en}>
        {table}
      </ColonnadeProvider>
    </ColonnadeProvider>,
  );
  await expect.element(button('Columns')).toBeVisible();
  expect(cellsOf('Disputed').slice(3, 5)).toEqual(['No', 'Yes']);
});
