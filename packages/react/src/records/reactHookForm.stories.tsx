import type { Meta, StoryObj } from '@storybook/react-vite';
import { EnumSelect, Field, useColonnade } from 'colonnade';
import { columnsFor, validateCell } from 'colonnade/columns';
import { useState } from 'react';
import { Controller, useForm } from 'react-hook-form';
import { Status, type Invoice } from '../samples/invoices';

export default { title: 'Recipes/React Hook Form' } satisfies Meta;

type Values = Pick<Invoice, 'total' | 'status'>;

const total = columnsFor<Values>().currency('total', { currency: 'EUR', required: true, min: 0 });

function HookForm() {
  const ctx = useColonnade();
  const { control, handleSubmit } = useForm<Values>({ defaultValues: { total: 120, status: 'N' } });
  const [sent, setSent] = useState<Values>();
  return (
    <form
      className="colonnade"
      style={{ display: 'grid', gap: 12, maxWidth: 320 }}
      noValidate
      onSubmit={(event) => void handleSubmit(setSent)(event)}
    >
      <Controller
        control={control}
        name="total"
        rules={{ validate: (value, row) => validateCell(total, value, row, ctx) }}
        render={({ field: { onChange, ...field }, fieldState }) => (
          <Field column={total} {...field} onValueChange={onChange} error={fieldState.error?.message} />
        )}
      />
      <Controller
        control={control}
        name="status"
        render={({ field: { onChange, ...field } }) => (
          <EnumSelect label="Status" options={Status} required {...field} onValueChange={onChange} />
        )}
      />
      <button className="colonnade-button" data-look="primary">
        Send
      </button>
      <output>{JSON.stringify(sent)}</output>
    </form>
  );
}

/** `Field` and `EnumSelect` in a `Controller`. `validateCell` gives react-hook-form the column's rules. */
export const Basic: StoryObj = { render: () => <HookForm /> };
