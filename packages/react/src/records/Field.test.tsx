import { render } from '@testing-library/react';
import { ColonnadeProvider, EnumSelect, Field } from 'colonnade';
import { columnsFor, defineEnum, UnreadText, validateCell } from 'colonnade/columns';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { Controller, useForm } from 'react-hook-form';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';

const col = columnsFor();
const Level = defineEnum([
  { value: 0, label: 'Low' },
  { value: 1, label: 'High' },
]);
const total = col.currency('total', { currency: 'EUR', min: 0 });
const box = page.getByRole('textbox');
const submitted = () => [...new URLSearchParams(new FormData(document.forms[0]))];
const show = (ui, settings = {}) =>
  render(
    <StrictMode>
      <ColonnadeProvider locale="en-US" timeZone="America/Los_Angeles" {...settings}>
        <form onSubmit={(event) => event.preventDefault()}>{ui}</form>
      </ColonnadeProvider>
    </StrictMode>,
  );

test('an amount is typed in the locale, is not rewritten under the caret, and stays decimal text', async () => {
  const heard = vi.fn();
  show(<Field column={total} name="total" defaultValue="5.00" onValueChange={heard} />, { locale: 'de-DE' });
  await box.clear();
  await userEvent.type(box, '1234,50');
  await expect.element(box).toHaveValue('1234,50');
  await expect.element(box).toHaveAccessibleDescription('€');
  await expect.element(box).toHaveAttribute('inputmode', 'decimal');
  expect(heard).toHaveBeenLastCalledWith('1234.50');
  expect(Number(submitted()[0][1])).toBe(1234.5);
});

test('a day does not move in Los Angeles, and a Date stays a Date', async () => {
  const heard = vi.fn();
  show(<Field column={col.date('day')} name="day" defaultValue={new Date('2024-03-01')} onValueChange={heard} />);
  expect(submitted()).toEqual([['day', '2024-03-01']]);
  await box.fill('3/2/2024');
  expect(heard).toHaveBeenLastCalledWith(new Date('2024-03-02'));
});

test('a skipped hour is refused, and a repeated one is explained', async () => {
  show(<Field column={col.dateTime('at')} name="at" />);
  await box.fill('3/10/2024 2:30 AM');
  expect(document.forms[0].checkValidity()).toBe(false);
  await box.fill('11/3/2024 1:30 AM');
  await expect.element(box).toHaveAccessibleDescription(/GMT-08:00/);
  expect(submitted()).toEqual([['at', '2024-11-03T08:30:00.000Z']]);
});

test('unread text is reported as such, blocks a native form, and is explained only once it is left', async () => {
  const heard = vi.fn();
  show([<Field key="a" column={total} defaultValue={5} onValueChange={heard} />, <button key="b">Go</button>]);
  await box.fill('lots');
  expect(heard).toHaveBeenLastCalledWith(expect.any(UnreadText));
  expect(box.element().validity.customError).toBe(true);
  await expect.element(page.getByRole('alert')).not.toBeInTheDocument();
  await userEvent.tab();
  await expect.element(box).toHaveAccessibleDescription(/"lots" is not/);
  await expect.element(box).toHaveValue('lots');
});

test('a late echo loses no key, and another value replaces the text', async () => {
  const column = col.text('name');
  const { rerender } = render(<Field column={column} value="" />);
  await userEvent.type(box, 'abc');
  rerender(<Field column={column} value="a" />);
  await userEvent.keyboard('d');
  await expect.element(box).toHaveValue('abcd');
  rerender(<Field column={column} value="other" />);
  await expect.element(box).toHaveValue('other');
});

test('a native form gets the code 0 and an untouched blank, and its reset is followed', async () => {
  show(
    <>
      <Field column={col.enum('level', Level)} name="level" defaultValue={1} />
      <Field column={col.enumList('tags', Level)} name="tags" defaultValue={[0, 1]} />
      <Field column={col.boolean('done')} name="done" />
      <Field column={col.percent('share')} name="share" defaultValue={0.125} />
      <button type="reset">Reset</button>
    </>,
  );
  const first = submitted();
  expect(first.join(' ')).toBe('level,1 tags,0 tags,1 done, share,0.125');
  await page.getByRole('combobox', { name: 'Level' }).click();
  await page.getByRole('option', { name: 'Low' }).click();
  await page.getByRole('checkbox', { name: 'Done' }).click();
  await box.fill('50');
  expect(submitted().join(' ')).toBe('level,0 tags,0 tags,1 done,true share,0.5');
  await page.getByRole('button', { name: 'Reset' }).click();
  await expect.poll(submitted).toEqual(first);
  await expect.element(box).toHaveValue('12.5');
  await expect.element(page.getByRole('checkbox')).not.toBeChecked();
});

test('text keeps its line breaks, on a server too', async () => {
  const field = <Field column={col.text('note')} defaultValue={'a\nb'} />;
  expect(renderToString(field)).toContain('<textarea');
  show(field);
  await expect.element(box).toHaveValue('a\nb');
});

test("the provider's editor for a type replaces the input", async () => {
  const editors = { number: ({ inputProps }) => <input {...inputProps} type="range" /> };
  show(<Field column={col.number('size')} />, { editors });
  await expect.element(page.getByRole('slider', { name: 'Size' })).toBeVisible();
});

test('the Enter that ends a composition submits nothing', () => {
  show(<Field column={col.text('name')} />);
  const enter = (keyCode) =>
    box
      .element()
      .dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', keyCode, bubbles: true, cancelable: true }));
  expect([enter(229), enter(13)]).toEqual([false, true]);
});

function HookForm({ onSubmit }) {
  const { control, handleSubmit, reset } = useForm({ defaultValues: { total: 5, level: null } });
  return (
    <form noValidate onSubmit={(event) => void handleSubmit((values) => onSubmit(values))(event)}>
      <Controller
        control={control}
        name="total"
        rules={{ validate: (value, row) => validateCell(total, value, row) }}
        render={({ field: { onChange, ...field }, fieldState }) => (
          <Field column={total} {...field} onValueChange={onChange} error={fieldState.error?.message} />
        )}
      />
      <Controller
        control={control}
        name="level"
        rules={{ validate: (value) => value !== null || 'Choose one' }}
        render={({ field: { onChange, ...field }, fieldState }) => (
          <EnumSelect
            label="Level"
            options={Level}
            {...field}
            onValueChange={onChange}
            error={fieldState.error?.message}
          />
        )}
      />
      <button>Send</button>
      <button type="button" onClick={() => reset()}>
        Reset
      </button>
    </form>
  );
}

test('react-hook-form validates, focuses, submits and resets a Field and an EnumSelect', async () => {
  const onSubmit = vi.fn();
  const level = page.getByRole('combobox', { name: 'Level' });
  render(<HookForm onSubmit={onSubmit} />, { wrapper: StrictMode });
  await box.fill('lots');
  await userEvent.tab();
  await expect.element(page.getByRole('alert')).toBeVisible();
  await page.getByRole('button', { name: 'Send' }).click();
  await expect.element(box).toHaveFocus();
  await box.fill('7.5');
  await userEvent.keyboard('{Enter}');
  await expect.element(level).toHaveFocus();
  await level.click();
  await page.getByRole('option', { name: 'Low' }).click();
  await page.getByRole('button', { name: 'Send' }).click();
  await expect.poll(() => onSubmit.mock.calls).toEqual([[{ total: 7.5, level: 0 }]]);
  await page.getByRole('button', { name: 'Reset' }).click();
  await expect.element(box).toHaveValue('5');
});
