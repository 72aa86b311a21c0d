import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { Reference } from './Reference.tsx';

export default { title: 'Reference', component: Reference, tags: ['!autodocs', 'tool'] } satisfies Meta;

type Story = StoryObj<typeof Reference>;

export const Everything: Story = { args: { title: 'Every export' } };

export const DataTable: Story = { name: 'DataTable', args: { title: 'DataTable', only: ['DataTable'] } };

export const UseDataTable: Story = { name: 'useDataTable', args: { title: 'useDataTable', only: ['useDataTable'] } };

export const Columns: Story = { args: { title: 'Columns', only: ['columnsFor', 'ColumnOptions'] } };

export const Searched: Story = {
  ...Everything,
  tags: ['!dev'],
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByRole('searchbox'), 'DataTableProps onSave');
    await waitFor(() => expect(canvas.getAllByRole('group')).toHaveLength(1));
    await userEvent.click(canvas.getAllByRole('button', { name: 'ChangeSet' })[0]!);
    await expect(canvas.getByText('edited', { selector: 'dt code' })).toBeVisible();
  },
};
