// Takes every built-in type through each link of the chain that needs a browser. conformance.test.ts has the others.
import { render } from '@testing-library/react';
import { DataTable, RecordForm } from 'colonnade';
import { columnsFor } from 'colonnade/columns';
import { describe, expect, it, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { axeFaults } from './samples/axeFaults';
import { builtInTypes, rowsOf } from './samples/builtInTypes';
import { cellAt, editingReady, paste } from './samples/editOnScreen';
import { button, cellsOf } from './samples/onScreen';

describe.each(Object.entries(builtInTypes))('%s', (name, sample) => {
  const { column, values, shown } = sample;
  const columns = [columnsFor().number('id'), column];
  const rows = rowsOf(sample).toSorted((a, b) => a.id - b.id);
  const isChosen = column.type.filter === 'options';

  it('is shown, typed in and pasted into a cell', async () => {
    const onSave = vi.fn();
    render(<DataTable label="Things" {...{ columns, rows, onSave }} />);
    await editingReady();
    const cell = cellAt('It', 1);
    const text = cell.querySelector('img')?.getAttribute('src') ?? cell.textContent.replace('\u202f', ' ');
    expect(text).toBe(name === 'tags' ? 'late paid, in part' : shown);
    expect(await axeFaults()).toEqual([]);

    cellAt('It', 3).focus();
    await userEvent.keyboard(`{Delete}{F2}${shown}{Enter}`);
    await userEvent.keyboard('{ArrowUp}{ArrowUp}{ArrowUp}');
    paste(shown);
    await button('Save').click();
    await expect
      .poll(() => onSave.mock.lastCall?.[0].edited.map(({ fields }) => fields.it.to))
      .toEqual([values[1], values[1]]);
  });

  it('has a field', async () => {
    const onSubmit = vi.fn();
    render(<RecordForm columns={[column]} onSubmit={onSubmit} />);
    if (name === 'boolean') await page.getByRole('checkbox').click();
    else if (!isChosen) await page.getByRole('textbox', { name: 'It' }).fill(shown);
    else {
      await page.getByRole('combobox', { name: 'It' }).click();
      await page.getByRole('option', { name: shown }).click();
      await userEvent.keyboard('{Escape}');
    }
    await button('Save').click();
    await expect.poll(() => onSubmit.mock.lastCall?.[0]).toEqual({ it: values[1] });
  });

  it('has a filter', async () => {
    render(<DataTable label="Things" {...{ columns, rows }} />);
    await button('Filter').click();
    await page.getByRole('dialog').getByText('It', { exact: true }).click();
    if (isChosen) await page.getByRole('checkbox', { name: shown }).click();
    else {
      await page.getByRole('combobox', { name: 'Condition' }).selectOptions('eq');
      await page.getByRole('textbox', { name: 'Value' }).fill(name === 'tags' ? values[1][1] : shown);
      await userEvent.keyboard('{Enter}');
    }
    await expect.poll(() => cellsOf('ID')).toEqual(['2']);
  });
});
