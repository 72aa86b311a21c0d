import { render } from '@testing-library/react';
import { DataTable, ImportDialog } from 'colonnade';
import { exportXlsx } from 'colonnade/files';
import { StrictMode } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { axeFaults } from '../../../samples/axeFaults';
import { invoiceColumns, sampleInvoices } from '../../../samples/invoices';
import { button } from '../../../samples/onScreen';
import { catchDownloads } from '../../../samples/catchDownloads';

const dialog = page.getByRole('dialog');
const field = (name) => page.getByRole('textbox', { name });
const select = (name) => page.getByRole('combobox', { name });
const see = (text) => expect.element(page.getByText(text)).toBeVisible();
const MIXED = 'Number,Total,Due on\nA-1,10,2024-03-01\nA-2,lots,2024-03-02\nA-3,-5,2024-02-31\n';

async function drop(...contents) {
  await expect.element(dialog).toBeVisible();
  const dataTransfer = new DataTransfer();
  for (const content of contents) dataTransfer.items.add(new File([content], 'march.csv'));
  dialog.element().dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
}

function open(props) {
  const handlers = { onImport: vi.fn(), onClose: vi.fn(), ...props };
  render(
    <StrictMode>
      <ImportDialog columns={invoiceColumns} {...handlers} />
    </StrictMode>,
  );
  return handlers;
}

async function review(content, props) {
  const handlers = open(props);
  await drop(content);
  await button('Next').click();
  return handlers;
}

describe('importing a file', () => {
  it('goes from the toolbar to the rows, applies nothing early, and hands the focus back', async () => {
    const onImport = vi.fn();
    render(<DataTable label="Invoices" columns={invoiceColumns} rows={[]} onImport={onImport} />);
    await button('Import').click();
    await expect.element(button('Choose a file')).toHaveFocus();
    expect(await axeFaults()).toEqual([]);
    await userEvent.upload(document.querySelector('[type=file]'), new File(['number;SUPPLIER\n007;Zoë'], 'a.csv'));
    await see('Zoë');
    expect(await axeFaults()).toEqual([]);
    await button('Next').click();
    await see('1 row is ready.');
    expect(await axeFaults()).toEqual([]);
    expect(onImport).not.toHaveBeenCalled();
    await button('Import 1 row').click();
    await expect.element(button('Import')).toHaveFocus();
    expect(onImport.mock.calls).toEqual([[[{ number: '007', supplier: { name: 'Zoë' } }]]]);
  });

  it('offers an empty file with the chosen headers', async () => {
    const next = catchDownloads();
    open({ label: 'Invoices', include: ['number', 'supplier'], exclude: ['supplier.city'] });
    await button('Download an empty CSV file').click();
    expect(await (await next()).file.text()).toBe('Number,Supplier\r\n');
    await button('Download an empty Excel file').click();
    expect((await next()).name).toBe('Invoices.xlsx');
  });

  it('names unknown and missing columns, and lets the user map them', async () => {
    const { onImport } = open();
    await drop('Ref,Colour,Total\nA-1,red,5');
    await see('These required columns are missing: Number.');
    await see('These columns will not be imported: Ref and Colour.');
    await expect.element(button('Next')).toBeDisabled();
    await select('Import "Colour" as').selectOptions('Number');
    await select('Import "Ref" as').selectOptions('Number');
    await see('These columns will not be imported: Colour.');
    await button('Next').click();
    await button('Import 1 row').click();
    expect(onImport).toHaveBeenCalledWith([{ number: 'A-1', total: 5 }]);
  });

  it('reads the sheet that the user chooses', async () => {
    const book = await exportXlsx(invoiceColumns, sampleInvoices(3), { sheetRows: 3, sheetName: 'Q' });
    open();
    await drop(book);
    await see('INV-0001');
    await select('Sheet').selectOptions(select('Sheet').element().options[1]);
    await see('INV-0003');
  });

  it('shows how ambiguous columns are read, and switches', async () => {
    const { onImport } = await review('Number;Total;Due on\nA-1;1,234;01/02/2024');
    await see('Jan 2, 2024');
    await see('€1,234.00');
    expect(await axeFaults()).toEqual([]);
    await select('Due on can be read in two ways').selectOptions('Day first (31/12)');
    await select('Total can be read in two ways').selectOptions('Decimal comma (1.234,5)');
    await see('Feb 1, 2024');
    await button('Import 1 row').click();
    expect(onImport).toHaveBeenCalledWith([{ number: 'A-1', total: 1.234, dueOn: '2024-02-01' }]);
  });

  it('reads a mend as the rest of its column is read', async () => {
    const { onImport } = await review('Number,Due on\nA-1,25/02/2024\nA-2,soon');
    await field('Due on, row 3').fill('01/02/2024');
    await button('Import 2 rows').click();
    expect(onImport.mock.calls[0][0][1].dueOn).toBe('2024-02-01');
  });

  it('checks cells as they are mended by keyboard, and keeps the focus in them', async () => {
    const { onImport } = await review(MIXED);
    await see('2 rows have problems, and are left out unless you correct them.');
    expect(await axeFaults()).toEqual([]);
    await userEvent.keyboard('{Tab}{Tab}{Tab}{Tab}-1');
    await expect.element(field('Total, row 3')).toHaveAccessibleDescription(/must be at least/);
    await userEvent.keyboard('{Backspace}{Backspace}7');
    await see('2 rows are ready.');
    await expect.element(field('Total, row 3')).toHaveFocus();
    await userEvent.keyboard('{Tab}5{Tab}2024-02-29');
    await see('3 rows are ready.');
    await userEvent.keyboard('{Tab}{Tab}{Tab}{Enter}');
    expect(onImport.mock.calls[0][0].map(({ total }) => total)).toEqual([10, 7, 5]);
  });

  it('downloads the rejected rows with their reasons and the mends so far', async () => {
    const next = catchDownloads();
    await review(MIXED);
    await field('Total, row 4').fill('55');
    await expect.element(field('Total, row 4')).toHaveAttribute('aria-invalid', 'false');
    await button('Download the rejected rows').click();
    const { name, file } = await next();
    expect(name).toBe('Rejected rows of march.csv');
    expect(await file.text()).toMatch(/not a number.*A-2,lots.*29 days.*A-3,55,2024-02-31/s);
  });

  it('keeps everything when onImport fails, and says why', async () => {
    const onImport = vi.fn().mockRejectedValueOnce(new Error('A-1 is taken.'));
    const { onClose } = await review(MIXED, { onImport });
    await field('Total, row 3').fill('7');
    await button('Import 2 rows').click();
    await expect
      .element(page.getByRole('alert'))
      .toHaveTextContent('The import failed. Your file and corrections are still here. A-1 is taken.');
    await expect.element(field('Total, row 3')).toHaveValue('7');
    expect(await axeFaults()).toEqual([]);
    expect(onClose).not.toHaveBeenCalled();
    await button('Import 2 rows').click();
    await expect.poll(() => onClose.mock.calls).toHaveLength(1);
  });

  it('asks before mends are lost, however often Escape is pressed', async () => {
    const { onClose } = await review(MIXED);
    await field('Total, row 3').fill('7');
    await userEvent.keyboard('{Escape}');
    await expect.element(page.getByRole('alertdialog')).toBeVisible();
    await userEvent.keyboard('{Escape}');
    await expect.element(field('Total, row 3')).toHaveFocus();
    await userEvent.keyboard('{Escape}');
    expect(onClose).not.toHaveBeenCalled();
    await button('Discard').click();
    expect(onClose).toHaveBeenCalledOnce();
  });

  it.each([
    [[''], 'The file is empty.'],
    [['Number\n"A-1'], 'A quotation mark in row 2 is never closed.'],
    [['a', 'b'], 'Drop one file at a time.'],
  ])('says why %j cannot be read, and takes another file', async (contents, message) => {
    open();
    await drop(...contents);
    await expect.element(page.getByRole('alert')).toHaveTextContent(message);
    await drop(MIXED);
    await see('A-1');
    await expect.element(page.getByRole('alert')).not.toBeInTheDocument();
  });

  it('pages through 10,000 bad cells among 100,000 rows', async () => {
    const lines = Array.from({ length: 100_000 }, (_, at) => `N${at},${at % 10 === 9 ? 'x' : at}`);
    await review(['Number,Total', ...lines].join('\n'));
    await see('90,000 rows are ready.');
    expect(page.getByRole('textbox').elements()).toHaveLength(20);
    await button('Last page').click();
    await field('Total, row 100001').fill('1');
    await expect.element(button('Import 90,001 rows')).toBeEnabled();
  });
});

it('shows its guess at an encoding, and reads the file again in another', async () => {
  open();
  await drop(Uint8Array.from('Number\n\xc8\xe2\xe0\xed', (byte) => byte.charCodeAt(0)));
  await expect.element(select('Encoding'), { timeout: 20_000 }).toHaveValue('windows-1251');
  await see(/If "Иван" looks wrong/);
  await select('Encoding').selectOptions('windows-1253');
  await see('Θβΰν');
  expect(page.getByText(/looks wrong/).query()).toBeNull();
});
