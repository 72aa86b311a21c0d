import { render } from '@testing-library/react';
import axe from 'axe-core';
import { ColonnadeProvider, DataTable } from 'colonnade';
import { columnsFor } from 'colonnade/columns';
import { decodeQuery, encodeQuery } from 'colonnade/query';
import { StrictMode, useState } from 'react';
import { describe, expect, it } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { invoiceColumns, sampleInvoices } from '../../../samples/invoices';
import { button } from '../../../samples/onScreen';

const invoices = sampleInvoices(28);
const dialog = page.getByRole('dialog');
const chip = button(/^Advanced filter/);
const part = (name) => dialog.getByRole('group', { name, exact: true });
const select = (within, name) => within.getByRole('combobox', { name, exact: true }).first();
const press = (within, name) => within.getByRole('button', { name, exact: true }).last().click();

const paid = { id: 'status', op: 'in', value: ['P'] };
const large = { id: 'total', op: 'between', value: [100, null] };
const oslo = { id: 'supplier.city', op: 'eq', value: 'Oslo' };

/** Shows a table whose query goes through a link at each change, and gives each `where` that it sent. */
function show(first, { columns = invoiceColumns, ...props } = {}) {
  const sent = [];
  function Owner() {
    const [query, setQuery] = useState(first);
    function change(next) {
      sent.push(next.where);
      setQuery(decodeQuery(columns, encodeQuery(next)));
    }
    return (
      <ColonnadeProvider locale="en-US">
        <DataTable
          label="Rows"
          columns={columns}
          rows={invoices}
          query={query}
          onQueryChange={change}
          advancedFilters
          {...props}
        />
      </ColonnadeProvider>
    );
  }
  render(<Owner />, { wrapper: StrictMode });
  return sent;
}

describe('the chip of a where', () => {
  it.each([
    [
      { any: [paid, { all: [large, { not: oslo }] }] },
      'Status is Paid or (Total is at least €100.00 and City is not Oslo)',
    ],
    [{ not: { any: [paid, oslo] } }, 'not (Status is Paid or City is Oslo)'],
    [{ not: large }, 'not (Total is at least €100.00)'],
    [{ not: { not: { ...paid, value: ['N', 'P'] } } }, 'Status is one of New, Paid'],
    [{ all: [{ any: [] }, { ...oslo, op: 'contains' }] }, 'no row matches and City contains “Oslo”'],
  ])('reads as a sentence: %j', async (where, sentence) => {
    show({ where });
    await expect.element(button(`Advanced filter: ${sentence}`)).toHaveAttribute('title', sentence);
  });

  it('names the records of a reference', async () => {
    const to = async () => ({ rows: [{ id: 'P', name: 'Petra' }] });
    show({ where: paid }, { columns: [columnsFor().reference('status', { to, label: 'name', header: 'Owner' })] });
    await expect.element(chip).toHaveTextContent('Owner is Petra');
  });

  it('unfolds and can be removed without the prop, but opens no editor', async () => {
    const sent = show({ where: paid }, { advancedFilters: false });
    await chip.click();
    await expect.element(chip).toHaveAttribute('aria-expanded', 'true');
    expect(dialog.query()).toBeNull();
    await button('Remove the advanced filter').click();
    expect(sent).toEqual([undefined]);
    await expect.element(button('Filter')).toHaveFocus();
    expect(chip.query()).toBeNull();
  });

  it('goes with "Clear all", and the editor starts afresh', async () => {
    const sent = show({ where: { any: [paid, oslo] } });
    await expect.element(chip).toBeVisible();
    await button('Clear all').click();
    expect(sent).toEqual([undefined]);
    await chip.click();
    await expect.element(part('Condition 1')).toBeVisible();
    expect(part('Condition 2').query()).toBeNull();
  });

  it('holds in the counts of a checklist, also in a grouped query', async () => {
    show({ where: { not: paid }, groupBy: [{ id: 'disputed' }] });
    await button('Filter by Status').click();
    await expect.element(page.getByRole('checkbox', { name: 'Paid' })).toHaveAccessibleDescription('0 rows');
    await expect.element(page.getByRole('checkbox', { name: 'New' })).toHaveAccessibleDescription('7 rows');
  });
});

describe('the editor of a where', () => {
  it('builds nested conditions, and moves the focus as parts come and go', async () => {
    const sent = show({});
    await chip.click();
    await select(dialog, 'Match').selectOptions('any');
    await select(part('Condition 1'), 'Column').selectOptions('Status');
    await press(dialog, 'Values: Select…');
    await dialog.getByRole('checkbox', { name: 'Paid' }).click();
    await press(dialog, 'Add group');
    await expect.element(select(part('Group 2'), 'Match')).toHaveFocus();
    await select(part('Condition 2.1'), 'Column').selectOptions('Total');
    await press(part('Condition 2.1'), 'Not');
    expect(sent).toEqual([paid]);
    await dialog.getByRole('textbox', { name: 'From' }).fill('100');
    await userEvent.keyboard('{Enter}');
    expect(sent.at(-1)).toEqual({ any: [paid, { not: large }] });
    expect((await axe.run(dialog.element())).violations).toEqual([]);

    await press(dialog, 'Remove group');
    await expect.element(select(part('Condition 1'), 'Column')).toHaveFocus();
    await press(dialog, 'Remove condition');
    await expect.element(select(dialog, 'Match')).toHaveFocus();
    expect(sent.at(-1)).toBeUndefined();
  });

  it('keeps an incomplete row out of the query, and keeps its text after closing', async () => {
    const sent = show({ where: paid });
    await chip.click();
    await press(dialog, 'Add condition');
    await select(part('Condition 2'), 'Column').selectOptions('Total');
    await dialog.getByRole('textbox', { name: 'From' }).fill('1,5');
    await userEvent.keyboard('{Escape}');
    await expect.element(chip).toHaveFocus();
    await userEvent.keyboard('{Enter}');
    await expect.element(dialog.getByRole('textbox', { name: 'From' })).toHaveValue('1,5');
    await expect.element(dialog.getByRole('textbox', { name: 'From' })).toBeInvalid();
    expect(sent).toEqual([]);
  });

  it('lists values without counts, and Escape closes only the list', async () => {
    show({ where: paid });
    await chip.click();
    await press(dialog, 'Values: Paid');
    await userEvent.keyboard('{Tab}');
    await expect.element(part('Values')).toHaveTextContent('NewApprovedOn holdPaid');
    await userEvent.keyboard('{Escape}');
    await expect.element(button('Values: Paid')).toHaveFocus();
    expect(part('Values').query()).toBeNull();
  });

  it('keeps the meaning of conditions that it would not make', async () => {
    const odd = { id: 'total', op: 'contains', value: '9' };
    const sent = show({ where: { any: [{ not: { not: odd } }, { not: { all: [] } }, { any: [] }, paid] } });
    await chip.click();
    await expect.element(part('Condition 1').getByText('contains “9”')).toBeVisible();
    await press(part('Group 3'), 'Add condition');
    expect(sent).toEqual([]);
    await press(part('Condition 4'), 'Remove condition');
    expect(sent).toEqual([{ any: [odd, { not: { all: [] } }, { any: [] }] }]);
  });
});
