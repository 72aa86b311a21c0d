import type { Meta, StoryObj } from '@storybook/react-vite';
import { Field } from 'colonnade';
import { columnsFor, type UnreadText } from 'colonnade/columns';
import { useState } from 'react';

const budget = columnsFor<{ budget: number }>().currency('budget', { currency: 'EUR', min: 0 });

export default { title: 'Components/Field' } satisfies Meta;

/** One column's input, for a form of your own. It reads what is typed in the toolbar's locale. */
export const Basic: StoryObj = {
  render: function Budget() {
    const [value, setValue] = useState<number | UnreadText | null>(1200.5);
    return (
      <div style={{ maxWidth: '20rem' }}>
        <Field column={budget} value={value} onValueChange={setValue} />
      </div>
    );
  },
};
