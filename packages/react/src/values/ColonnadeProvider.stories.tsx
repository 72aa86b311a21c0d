import type { Meta, StoryObj } from '@storybook/react-vite';
import { ColonnadeProvider, DataTable } from 'colonnade';
import { invoiceColumns, sampleInvoices } from '../samples/invoices';

const meta = {
  title: 'Settings/ColonnadeProvider',
  component: ColonnadeProvider,
  render: (args) => (
    <ColonnadeProvider {...args}>
      <DataTable label="Invoices" columns={invoiceColumns} rows={sampleInvoices(7)} />
    </ColonnadeProvider>
  ),
} satisfies Meta<typeof ColonnadeProvider>;
export default meta;
type Story = StoryObj<typeof meta>;

/** "Received at" is an instant and moves with the zone. "Due on" is a calendar day and does not. */
export const LocaleAndTimeZone: Story = { args: { locale: 'de-CH', timeZone: 'Pacific/Honolulu' } };

export const OwnWording: Story = {
  args: { messages: { search: 'Find an invoice', rowCount: { one: 'One invoice', other: '{count} invoices' } } },
};

/** One cell for every column of a value type. */
export const CellsByType: Story = { args: { cells: { boolean: ({ text }: { text: string }) => <em>{text}</em> } } };
