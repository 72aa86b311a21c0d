import type { Meta, StoryObj } from '@storybook/react-vite';
import { EnumSelect, type EnumSelectProps } from 'colonnade';
import { defineEnum } from 'colonnade/columns';

const Status = defineEnum({
  draft: { label: 'Draft', tone: 'neutral', description: 'Not yet sent' },
  sent: { label: 'Sent', tone: 'info' },
  paid: { label: 'Paid', tone: 'success' },
  overdue: { label: 'Overdue', tone: 'danger', description: 'Past its due date' },
  void: { label: 'Void', disabled: true },
});

const timeZones = Intl.supportedValuesOf('timeZone').map((value) => ({ value, label: value.replaceAll('_', ' ') }));

export default {
  title: 'Components/EnumSelect',
  component: EnumSelect,
  args: { label: 'Status', options: Status },
  argTypes: { options: { control: false } },
  decorators: [
    (Story) => (
      <div style={{ maxWidth: 280 }}>
        <Story />
      </div>
    ),
  ],
} satisfies Meta<EnumSelectProps>;

type Story = StoryObj<EnumSelectProps>;

export const Basic: Story = {};
export const Multiple: Story = { args: { multiple: true, defaultValue: ['sent', 'overdue'] } };
export const LongList: Story = { args: { label: 'Time zone', options: timeZones, defaultValue: 'Europe/Zurich' } };
export const Invalid: Story = {
  args: { required: true, description: 'Shown to the supplier.', error: 'Status is required' },
};
export const Disabled: Story = { args: { disabled: true, defaultValue: 'paid' } };
export const RightToLeft: Story = {
  ...Multiple,
  render: (args: EnumSelectProps) => (
    <div dir="rtl">
      <EnumSelect {...args} />
    </div>
  ),
};
