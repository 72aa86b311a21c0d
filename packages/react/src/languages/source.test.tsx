import { render, screen } from '@testing-library/react';
import { ColonnadeProvider, DataTable } from 'colonnade';
import { columnsFor } from 'colonnade/columns';
import { de } from 'colonnade/languages/de';
import { httpSource } from 'colonnade/query';
import { expect, it } from 'vitest';

it("words a source's failure in the table's language", async () => {
  const source = httpSource('/invoices', { fetch: () => Promise.reject(new TypeError('Offline')) });
  render(
    <ColonnadeProvider locale="de-DE" messages={de}>
      <DataTable label="Rechnungen" columns={[columnsFor().text('id')]} source={source} />
    </ColonnadeProvider>,
  );
  const alert = await screen.findByRole('alert', {}, { timeout: 20_000 });
  expect(alert.textContent).toContain('Der Server ist nicht erreichbar.');
});
