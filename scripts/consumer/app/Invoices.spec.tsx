// @vitest-environment jsdom
import { cleanup, render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { DataTable } from 'colonnade';
import { afterEach, expect, it, vi } from 'vitest';
import { columns } from './columns.ts';
import { Invoices } from './Invoices.tsx';
import { invoices } from './rows.ts';

const complaints = [vi.spyOn(console, 'error'), vi.spyOn(console, 'warn')];
const patience = { timeout: 30_000 };

afterEach(() => {
  cleanup();
  const said = complaints.flatMap((spy) => spy.mock.calls.splice(0));
  if (said.length > 0) throw new Error(`The console was not quiet: ${said.join('\n')}`);
});

it.each(['pages', 'scroll'] as const)('finds rows by role at once, with paging by %s', (paging) => {
  render(<DataTable label="Invoices" columns={columns} rows={invoices} paging={paging} />);
  expect(screen.getByRole('row', { name: /^INV-1 On hold/ })).toBeTruthy();
  expect(screen.getByRole('gridcell', { name: '€1,201.50' })).toBeTruthy();
});

it('searches, sorts and filters', async () => {
  render(<Invoices />);
  const numbers = () => screen.getAllByText(/^INV-/).map((cell) => cell.textContent);

  await userEvent.type(screen.getByRole('searchbox'), 'oslo');
  await waitFor(() => expect(numbers()).toHaveLength(6), patience);
  await userEvent.dblClick(screen.getByText('Total', { selector: 'thead *' }));
  await userEvent.click(screen.getByRole('button', { name: 'Filter by Status' }));
  await userEvent.click(await screen.findByRole('checkbox', { name: /^On hold/ }, patience));
  await waitFor(() => expect(numbers()).toEqual(['INV-31', 'INV-1']), patience);
});
