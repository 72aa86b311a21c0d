import { render } from '@testing-library/react';
import { RecordForm } from 'colonnade';
import { columnsFor, extendColumns, SaveError } from 'colonnade/columns';
import { StrictMode } from 'react';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { z } from 'zod';
import { axeFaults } from '../samples/axeFaults';
import { invoiceColumns, sampleInvoices } from '../samples/invoices';

const col = columnsFor();
const row = Object.freeze({ ...sampleInvoices(4)[3], id: 7, receivedAt: new Date(1e12 + 1234), disputed: null });
const box = (name) => page.getByRole('textbox', { name });
const save = page.getByRole('button', { name: 'Save' });
const alert = page.getByRole('alert');

function show(props) {
  const onSubmit = vi.fn(props.onSubmit);
  const form = (more) => <RecordForm columns={invoiceColumns} {...props} {...more} onSubmit={onSubmit} />;
  const { rerender } = render(form({}), { wrapper: StrictMode });
  return { onSubmit, sent: () => onSubmit.mock.lastCall?.[0], update: (more) => rerender(form(more)) };
}

test('an edit changes only what was typed, and makes missing parents', async () => {
  const { onSubmit, sent } = show({ row: { ...row, status: 'retired' }, exclude: ['total'] });
  await userEvent.type(box('Received at'), 'x{Backspace}');
  await userEvent.type(box('Supplier'), 'Alder{Enter}');
  await expect.poll(sent).toEqual({ ...row, status: 'retired', supplier: { name: 'Alder' } });
  expect(onSubmit.mock.lastCall[1]).toEqual({ fields: { 'supplier.name': { from: null, to: 'Alder' } } });
});

test('a submit focuses the first error, and the form passes axe', async () => {
  const { onSubmit } = show({ columns: extendColumns(invoiceColumns, { total: { group: 'Money' } }) });
  await box('Total').fill('-1');
  await save.click();
  await expect.element(box('Number')).toHaveFocus();
  await expect.element(box('Number')).toHaveAccessibleDescription('Number is required');
  await expect.element(page.getByRole('group', { name: 'Money' }).getByRole('alert')).toBeVisible();
  expect(onSubmit).not.toHaveBeenCalled();
  await page.getByRole('combobox').click();
  await expect.element(page.getByRole('listbox')).toBeVisible();
  expect(await axeFaults()).toEqual([]);
});

test('a field is checked when it is left, and again when another one changes', async () => {
  const columns = [col.number('low', { validate: (low, { high }) => low < high || 'Too high' }), col.number('high')];
  show({ columns, defaultValues: { high: 2 } });
  await box('Low').fill('5');
  await userEvent.tab();
  await expect.element(alert).toHaveTextContent('Too high');
  await userEvent.keyboard('9{Tab}');
  await expect.element(alert).not.toBeInTheDocument();
});

test('a submit waits for a rule, and an answer about an old value counts for nothing', async () => {
  const answers = { old: Promise.withResolvers(), new: Promise.withResolvers() };
  const { onSubmit, sent } = show({ columns: [col.text('name', { validate: (name) => answers[name]?.promise })] });
  await userEvent.type(box('Name'), 'old{Enter}');
  await box('Name').fill('new');
  answers.old.resolve('Taken');
  await expect.element(save).toHaveAttribute('aria-disabled', 'true');
  expect(onSubmit).not.toHaveBeenCalled();
  answers.new.resolve(true);
  await expect.poll(sent).toEqual({ name: 'new' });
  await expect.element(alert).not.toBeInTheDocument();
});

test('one submit is out at a time, and a failure loses nothing', async () => {
  const reply = Promise.withResolvers();
  const { onSubmit } = show({ row, onSubmit: () => reply.promise });
  await userEvent.type(box('City'), 'Oslo{Enter}{Enter}');
  reply.reject(new Error('Offline'));
  await expect.element(page.getByText(/Saving failed.*Offline/)).toBeVisible();
  await expect.element(box('City')).toHaveValue('Oslo');
  expect(onSubmit).toHaveBeenCalledOnce();
});

test("a server's issue stays on its field until that changes, and a conflict can be written over", async () => {
  const issues = [{ id: 7, column: 'total', message: 'Changed', current: 3 }];
  const { onSubmit } = show({ row, onSubmit: () => Promise.reject(new SaveError(issues)) });
  await box('Total').fill('1');
  await box('City').click();
  await save.click();
  await expect.element(box('Total')).toHaveFocus();
  await expect.element(alert).toHaveTextContent('Changed');
  await box('Total').fill('2');
  await expect.element(alert).not.toBeInTheDocument();
  await save.click();
  await expect.poll(() => onSubmit.mock.lastCall[1].fields).toEqual({ total: { from: 3, to: 2 } });
});

test('an issue of the row, or of a field that is not shown, is said', async () => {
  const columns = [col.text('name'), col.text('code', { required: true, omit: ['form'] })];
  show({ columns, schema: z.object({}).refine(() => false, 'Not today') });
  await save.click();
  await expect.poll(() => alert.elements().map((it) => it.textContent)).toEqual(['Code is required', 'Not today']);
});

test('a refetch updates untouched fields and keeps typed ones, and another record starts afresh', async () => {
  const { update } = show({ row });
  await box('City').fill('Oslo');
  update({ row: { ...row, total: 9, supplier: { city: 'Bern' } } });
  await expect.element(box('Total')).toHaveValue('9');
  await expect.element(box('City')).toHaveValue('Oslo');
  update({ row: { ...row, id: 8 } });
  await expect.element(box('City')).toHaveValue('');
});

test('a saved field follows the row again', async () => {
  const form = show({ row, onSubmit: () => form.update({ row: { ...row, supplier: { city: 'OSLO' } } }) });
  await userEvent.type(box('City'), 'oslo{Enter}');
  await expect.element(box('City')).toHaveValue('OSLO');
});

test('a stored id is only shown, and a computed field follows the typing', async () => {
  const columns = [col.number('id'), col.number('n'), col.number('twice', { accessor: ({ n }) => n * 2 })];
  show({ columns, row: { id: 1, n: 2 } });
  await page.getByRole('textbox').fill('21');
  await expect.element(page.getByRole('status', { name: 'Twice' })).toHaveTextContent('42');
  await expect.element(page.getByRole('status', { name: 'ID' })).toHaveTextContent('1');
});

test('in a dialog, Escape closes a list and leaves the dialog open', async () => {
  render(
    <dialog ref={(dialog) => dialog?.showModal()}>
      <RecordForm columns={invoiceColumns} row={row} onSubmit={() => {}} />
    </dialog>,
  );
  await page.getByRole('combobox').click();
  await page.getByRole('option', { name: 'New' }).hover();
  await userEvent.keyboard('{Escape}');
  await expect.element(page.getByRole('combobox')).toHaveFocus();
  await expect.element(page.getByRole('dialog')).toBeVisible();
});
