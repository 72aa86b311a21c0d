import { expect, it, jest } from '@jest/globals';
import { render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import 'colonnade/styles.css';
import { Invoices } from './Invoices.tsx';

const complaints = [jest.spyOn(console, 'error'), jest.spyOn(console, 'warn')];
const patience = { timeout: 30_000 };
const numbers = () => screen.getAllByText(/^INV-/).map((cell) => cell.textContent);

it('searches, sorts, filters in a popup and edits a cell', async () => {
  render(<Invoices />);
  expect(numbers()).toHaveLength(25);

  await userEvent.type(screen.getByRole('searchbox'), 'oslo');
  await waitFor(() => expect(numbers()).toHaveLength(6), patience);

  await userEvent.dblClick(screen.getByText('Total', { selector: 'thead *' }));
  await waitFor(() => expect(numbers()[0]).toBe('INV-51'), patience);

  await userEvent.click(screen.getByRole('button', { name: 'Filter by Status' }));
  await userEvent.click(await screen.findByRole('checkbox', { name: /^On hold/ }, patience));
  await waitFor(() => expect(numbers()).toEqual(['INV-31', 'INV-1']), patience);
  await userEvent.keyboard('{Escape}');

  await waitFor(() => expect(screen.getByRole('grid').getAttribute('aria-readonly')).toBe('false'), patience);
  await userEvent.dblClick(screen.getByRole('gridcell', { name: '€1,230.50' }));
  const editor = await screen.findByRole('textbox', {}, patience);
  await userEvent.clear(editor);
  await userEvent.type(editor, '1000.25{Enter}');
  await userEvent.click(await screen.findByRole('button', { name: 'Save' }, patience));
  // The sort goes by saved values alone.
  await waitFor(() => expect(numbers()).toEqual(['INV-1', 'INV-31']), patience);
  screen.getByRole('gridcell', { name: '€1,000.25' });
  expect(complaints.flatMap((spy) => spy.mock.calls)).toEqual([]);
});
