import { columnsFor, defineValueType } from 'colonnade/columns';
import * as fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { Totaller } from './Totaller';

const col = columnsFor();

function totalOf(column, rows) {
  const totaller = new Totaller(column, { locale: 'en-US', timeZone: 'UTC' });
  for (const row of rows) totaller.add(row);
  return totaller.result();
}

it.each([
  ['sum', [0.1, 0.2, null, 'n/a'], 0.3],
  ['sum', ['9007199254740993', 1n, 1e-7], '9007199254740994.0000001'],
  ['average', [0.5, 0.25, 0.25, null], 0.3333],
  ['average', [-1, -2], -1.5],
  ['min', [3, null, -1], -1],
  ['max', ['9', '10'], '10'],
  ['count', [0, null, ''], 1],
])('works out an exact %s (%#)', (total, values, value) => {
  const rows = values.map((a) => ({ a }));
  expect(totalOf(col.number('a', { total }), rows)).toEqual([{ value }]);
});

it('never adds one currency to another', () => {
  const rows = ['USD', 'EUR', 'USD'].map((currency) => ({ a: 1, currency }));
  expect(totalOf(col.currency('a', { total: 'sum', currency: (row) => row.currency }), rows)).toEqual([
    { value: 1, currency: 'EUR' },
    { value: 2, currency: 'USD' },
  ]);
});

it('adds any amounts to the cent', async () => {
  const property = fc.property(fc.array(fc.integer(), { minLength: 1 }), (cents) => {
    const rows = cents.map((amount) => ({ a: amount / 100 }));
    const value = cents.reduce((a, b) => a + b) / 100;
    expect(totalOf(col.number('a', { total: 'sum' }), rows)).toEqual([{ value }]);
  });
  await fc.assert(property, { seed: 1 });
});

it('leaves out a row whose accessor throws', () => {
  const column = col.number('a', { total: 'sum', accessor: (row) => row.lines.length });
  expect(totalOf(column, [{ lines: [1, 2] }, {}])).toEqual([{ value: 2 }]);
});

it('says why a type of objects with no kind has no sum', () => {
  using warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const money = defineValueType({ format: ({ cents }) => String(cents), parse: () => ({ ok: false, message: 'No' }) });
  expect(totalOf(col.custom('a', money, { total: 'sum' }), [{ a: { cents: 1 } }, { a: { cents: 2 } }])).toEqual([]);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/"a" has no sum.*kind: 'number'/)]]);
});
