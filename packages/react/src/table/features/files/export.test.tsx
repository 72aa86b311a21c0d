import { render } from '@testing-library/react';
import { ColonnadeProvider, DataTable } from 'colonnade';
import { columnsFor, extendColumns } from 'colonnade/columns';
import { exportXlsx, importRows } from 'colonnade/files';
import { de } from 'colonnade/languages/de';
import { queryRows } from 'colonnade/query';
import { StrictMode } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { axeFaults } from '../../../samples/axeFaults';
import { invoiceColumns, sampleInvoices } from '../../../samples/invoices';
import { button } from '../../../samples/onScreen';
import { catchDownloads } from '../../../samples/catchDownloads';

const invoices = sampleInvoices(60);
const table = (props) => (
  <StrictMode>
    <DataTable label="Invoices" columns={invoiceColumns} rows={invoices} rowId="number" exportable {...props} />
  </StrictMode>
);
const item = (name) => page.getByRole('menuitem', { name });
async function choose(name) {
  await button('Export').click();
  await item(name).click();
}
const linesOf = async ({ file }) => (await file.text()).trimEnd().split('\r\n');

/** A source whose requests for an export wait for `gate`. */
const gated = (gate) => ({
  rows: undefined,
  source: async (query, { signal }) => {
    if (query.limit > 25) await gate(signal);
    return queryRows(invoiceColumns, invoices, query);
  },
});

it('writes a workbook of many chunks whole in a browser', async () => {
  const columns = [columnsFor().text('name'), columnsFor().number('size')];
  const rows = Array.from({ length: 8000 }, (_, at) => ({ name: `Ż${'東'.repeat(at % 977)}${at}`, size: at }));
  expect((await importRows(columns, await exportXlsx(columns, rows))).rows).toEqual(rows);
});

describe('exporting a table', () => {
  it('has no button unless it is asked for', async () => {
    render(table({ exportable: undefined }));
    await expect.element(button('Columns')).toBeVisible();
    expect(button(/^(Ex|Im)port$/).elements()).toEqual([]);
  });

  it('saves every matching row, in the order on show', async () => {
    const next = catchDownloads();
    const defaultQuery = {
      filters: [{ id: 'status', op: 'in', value: ['N', 'H'] }],
      sort: [{ id: 'number', desc: true }],
    };
    render(table({ include: ['status', 'number'], defaultQuery }));
    await choose('All matching rows as CSV');
    const download = await next();
    const lines = await linesOf(download);
    expect(download.name).toBe('Invoices.csv');
    expect(lines.slice(0, 3)).toEqual(['Status,Number', 'On hold,INV-0059', 'New,INV-0057']);
    expect(lines).toHaveLength(31);
    await expect.element(page.getByText('30 rows were exported.')).toBeInTheDocument();
  });

  it('goes by the columns that the user shows, but never exports one that omits it', async () => {
    const next = catchDownloads();
    const columns = extendColumns(invoiceColumns, { status: { hidden: true }, total: { omit: ['export'] } });
    render(table({ columns, include: ['number', 'status', 'total', 'dueOn'] }));
    await button('Columns').click();
    await page.getByRole('checkbox', { name: 'Status' }).click();
    await page.getByRole('checkbox', { name: 'Due on' }).click();
    await userEvent.keyboard('{Escape}');
    await choose('All matching rows as CSV');
    expect((await linesOf(await next()))[0]).toBe('Number,Status');
  });

  it('writes in the language, locale and zone of the table', async () => {
    const next = catchDownloads();
    render(
      <ColonnadeProvider locale="de-DE" timeZone="Asia/Tokyo" messages={de}>
        {table({ include: ['disputed', 'receivedAt'] })}
      </ColonnadeProvider>,
    );
    await button('Exportieren').click();
    await item('Alle Treffer als CSV').click();
    expect((await linesOf(await next()))[1]).toMatch(/^Nein;.*18:00/);
  });

  it.each([375, 1200])('saves the selected rows as a workbook, at %i px', async (width) => {
    const before = [innerWidth, innerHeight];
    await page.viewport(width, 800);
    const next = catchDownloads();
    render(table({ defaultSelection: { ids: ['INV-0040', 'INV-0002'] } }));
    await button('Export').click();
    await expect.element(item('Selected rows for Excel')).toBeVisible();
    expect(await axeFaults()).toEqual([]);
    await item('Selected rows for Excel').click();
    const { name, file } = await next();
    expect(name).toBe('Invoices.xlsx');
    expect((await importRows(invoiceColumns, file)).rows).toEqual([invoices[1], invoices[39]]);
    await page.viewport(...before);
  });

  it.each([
    ['../Q1/Q2: "open"?', 'Q1 Q2 open.csv'],
    ['report.CSV', 'report.csv'],
    ['nul', 'nul_.csv'],
    ['***', 'table.csv'],
    ['請求書', '請求書.csv'],
  ])('makes the name %s safe', async (fileName, name) => {
    const next = catchDownloads();
    render(table({ exportable: { fileName } }));
    await choose('All matching rows as CSV');
    expect((await next()).name).toBe(name);
  });

  it('shows its progress, and stops asking the source on Cancel', async () => {
    const signals = [];
    render(table(gated((signal) => new Promise(() => signals.push(signal)))));
    await expect.element(page.getByText('INV-0001')).toBeVisible();
    await choose('All matching rows as CSV');
    await expect.element(page.getByText('Rows exported: 0 of 60')).toBeVisible();
    expect(await axeFaults()).toEqual([]);
    await userEvent.keyboard('{Tab}{Enter}');
    await expect.element(page.getByRole('progressbar')).not.toBeInTheDocument();
    await expect.element(button('Export')).toHaveFocus();
    expect(new Set(signals.map(({ aborted }) => aborted))).toEqual(new Set([true]));
  });

  it('stops when the table is unmounted', async () => {
    const signals = [];
    const { unmount } = render(table(gated((signal) => new Promise(() => signals.push(signal)))));
    await choose('All matching rows as CSV');
    await expect.poll(() => signals.some(({ aborted }) => !aborted)).toBe(true);
    unmount();
    expect(signals.every(({ aborted }) => aborted)).toBe(true);
  });

  it('says why a source failed, and tries again', async () => {
    const next = catchDownloads();
    const gate = vi.fn().mockRejectedValue(new Error('The server is busy.'));
    render(table(gated(gate)));
    await choose('All matching rows as CSV');
    await expect.element(page.getByRole('alert')).toHaveTextContent('The export failed. The server is busy.');
    expect(await axeFaults()).toEqual([]);
    gate.mockResolvedValue();
    await button('Retry').click();
    expect(await linesOf(await next())).toHaveLength(61);
  });
});
