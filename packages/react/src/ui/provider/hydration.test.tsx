import { DataTable } from 'colonnade';
import { formatNumber } from 'colonnade/formatters';
import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, it, onTestFinished, vi } from 'vitest';
import { invoiceColumns, sampleInvoices } from '../../samples/invoices';
import { cellsOf } from '../../samples/onScreen';

it("hydrates what a server in UTC wrote, then takes the browser's own zone and locale", async () => {
  const inTokyo = { ...new Intl.DateTimeFormat().resolvedOptions(), locale: 'ja-JP', timeZone: 'Asia/Tokyo' };
  vi.spyOn(Intl.DateTimeFormat.prototype, 'resolvedOptions').mockReturnValueOnce(inTokyo);
  formatNumber(1); // The runtime's settings are read once, here.

  const table = (
    <StrictMode>
      <DataTable label="Invoices" columns={invoiceColumns} rows={sampleInvoices(1)} />
    </StrictMode>
  );
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(table);
  expect(cellsOf('Received at')[0]).toMatch(/^Feb 1, 2024, 9:00\sAM$/);

  const onRecoverableError = vi.fn();
  const root = hydrateRoot(container, table, { onRecoverableError });
  onTestFinished(() => {
    root.unmount();
    container.remove();
  });
  await expect.poll(() => cellsOf('Received at')).toEqual(['2024/02/01 18:00']);
  expect(cellsOf('Due on')).toEqual(['2024/03/01']);
  expect(onRecoverableError).not.toHaveBeenCalled();
});
