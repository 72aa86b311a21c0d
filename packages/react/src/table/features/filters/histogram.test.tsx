import { render } from '@testing-library/react';
import axe from 'axe-core';
import { ColonnadeProvider, DataTable } from 'colonnade';
import { columnsFor } from 'colonnade/columns';
import { queryRows } from 'colonnade/query';
import { describe, expect, it, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { button, nextFrames } from '../../../samples/onScreen';

const col = columnsFor();
const ctx = { locale: 'en-US', timeZone: 'America/New_York' };
const dialog = page.getByRole('dialog');
const plot = dialog.getByRole('img', { name: /^Histogram/ });
const field = (name) => page.getByRole('textbox', { name, exact: true });
const bars = () => [...plot.element().children];
const titles = (some = bars()) => some.map((bar) => bar.title);
const countOf = (bar) => Number(/(\d+) rows?$/.exec(bar.title)[1]);
const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));

/** Opens the filter of a table's one column, and gives the values that the last query keeps. */
async function open(column, values, { dir, ...props } = {}) {
  const rows = values.map((v, id) => ({ id, v, currency: ['EUR', 'JPY', 'KWD'][id % 3] }));
  let query = {};
  render(
    <div dir={dir}>
      <ColonnadeProvider {...ctx}>
        <DataTable
          label="Rows"
          columns={[column]}
          {...(!props.source && { rows })}
          onQueryChange={(next) => (query = next)}
          {...props}
        />
      </ColonnadeProvider>
    </div>,
  );
  await button('Filter').click();
  await dialog.getByRole('button', { name: 'V', exact: true }).click();
  await expect.element(field('From')).toBeVisible();
  return () => queryRows([column], rows, { filters: query.filters }, ctx).rows.map(({ v }) => v);
}

describe('a histogram', () => {
  it.each([
    ['whole numbers', col.number('v'), times(201, (at) => at), '0 – 4: 5 rows'],
    ['ratings', col.number('v'), times(20, (at) => 1 + (at % 5)), '1: 4 rows'],
    ['fractions', col.number('v'), times(200, (at) => (at - 50) * 0.1), '-5 – -4.501: 5 rows'],
    ['percentages', col.percent('v'), times(100, (at) => at / 100), '0% – 4%: 5 rows'],
    [
      'minor units',
      col.currency('v', { currency: 'EUR', minorUnits: true }),
      times(99, (at) => at * 199),
      '€0.00 – €4.99: 3 rows',
    ],
    [
      'several currencies',
      col.currency('v', { currency: (row) => row.currency, minorUnits: true }),
      times(99, (at) => at * 7),
      /./,
    ],
    ['durations', col.duration('v', { unit: 's' }), times(100, (at) => at * 100), /: 3 rows$/],
    ['long numbers', col.number('v'), times(50, (at) => 10n ** 17n + BigInt(at * 100)), /: 2 rows$/],
    ['outliers', col.number('v'), [-1e6, ...times(200, (at) => at), 1e9], /: 1 row$/],
    ['one value', col.number('v'), [7.5, 7.5], '7.5: 2 rows'],
    [
      'days',
      col.date('v'),
      times(200, (at) => new Date(Date.UTC(2024, 0, 1 + at)).toISOString().slice(0, 10)),
      /: 7 rows$/,
    ],
    [
      'days and "never"',
      col.date('v'),
      [...times(28, (at) => `2024-${10 + (at % 3)}-${10 + (at % 20)}`), '9999-12-31'],
      /^Oct 10, 2024/,
    ],
    ['instants', col.dateTime('v'), times(200, (at) => new Date(Date.UTC(2024, 2, 1, at * 3))), 'Feb 29, 2024: 2 rows'],
  ])('of %s has bars that each select just their own rows', async (_, column, values, first) => {
    const kept = await open(column, [...values, null, 'stray', ...(column.type.kind === 'number' ? [Infinity] : [])]);
    await expect.element(plot).toBeVisible();
    expect(titles()[0]).toMatch(first);
    expect(bars().length).toBeLessThan(45);
    const seen = [];
    for (const bar of bars()) {
      const { x, width } = bar.getBoundingClientRect();
      bar.dispatchEvent(new MouseEvent('click', { bubbles: true, clientX: x + width / 2 }));
      await nextFrames(1);
      expect(kept()).toHaveLength(countOf(bar));
      seen.push(...kept());
    }
    expect(seen.map(String).toSorted()).toEqual(values.map(String).toSorted());
  });

  it.each(['ltr', 'rtl'])('fills in the fields from a drag, and shows a typed range (%s)', async (dir) => {
    const kept = await open(
      col.number('v'),
      times(200, (at) => at),
      { dir },
    );
    await expect.element(plot).toBeVisible();
    await userEvent.dragAndDrop(bars()[5], bars()[2]);
    await expect.element(field('From')).toHaveValue('10');
    await expect.element(field('To')).toHaveValue('29');
    expect(kept()).toEqual(times(20, (at) => 10 + at));
    await field('To').fill('15');
    expect(titles(bars().filter((bar) => 'chosen' in bar.dataset))).toEqual(['10 – 14: 5 rows', '15 – 19: 5 rows']);
    expect((await axe.run(dialog.element())).violations).toEqual([]);
  });

  it('counts the rows that the other conditions leave', async () => {
    const defaultQuery = {
      where: { not: { id: 'v', op: 'eq', value: 2 } },
      filters: [{ id: 'v', op: 'between', value: [3, 3] }],
    };
    await open(col.number('v'), [1, 2, 3], { defaultQuery });
    await expect.poll(() => titles()).toEqual(['1: 1 row', '2: 0 rows', '3: 1 row']);
  });

  it('says so when every value is blank', async () => {
    await open(col.number('v'), [null]);
    await expect.element(dialog.getByText('No values to chart')).toBeVisible();
  });

  it.each([false, true])(
    'is asked of a source only with a prop, and goes if it is not served (%s)',
    async (advancedFilters) => {
      const source = vi.fn(async () => ({ rows: [{ id: 1, v: 1 }], total: 1 }));
      await open(col.number('v'), [], { source, advancedFilters });
      await expect.poll(() => dialog.element().querySelector('[aria-busy]')).toBeNull();
      expect(source.mock.calls.some(([query]) => query.totalKinds)).toBe(advancedFilters);
      expect(page.getByRole('alert').query()).toBeNull();
    },
  );
});
