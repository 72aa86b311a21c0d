import { render } from '@testing-library/react';
import { DataTable } from 'colonnade';
import { expect, it } from 'vitest';
import { page, userEvent } from 'vitest/browser';

const item = (name) => page.getByRole('menuitem', { name });

it('starts at the first item when opened by keyboard, and closes on Tab', async () => {
  render(<DataTable label="People" rows={[{ name: 'Ada' }]} />);
  await userEvent.click(page.getByRole('gridcell'));
  await userEvent.keyboard('{ArrowUp}{Alt>}{ArrowDown}{/Alt}');
  await expect.element(item('Sort ascending')).toHaveFocus();
  await userEvent.keyboard('{ArrowDown}');
  await expect.element(item('Sort descending')).toHaveFocus();
  await userEvent.keyboard('{Tab}');
  await expect.element(page.getByRole('menu')).not.toBeInTheDocument();
  await expect.element(page.getByRole('columnheader')).toHaveFocus();
});
