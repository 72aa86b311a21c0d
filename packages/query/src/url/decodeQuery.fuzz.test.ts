import { columnsFor, defineEnum } from 'colonnade/columns';
import { decodeQuery, encodeQuery, queryRows } from 'colonnade/query';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { cases, damage, LONG, longRun, smallDamage } from '../../../../scripts/fuzzing';

const col = columnsFor();
const Size = defineEnum([0, 1, 'a,b']);
const samples = [
  [col.text('name'), 'Zoë, a\\b'],
  [col.number('count', { total: 'sum' }), -1.5],
  [col.currency('price', { currency: 'EUR', minorUnits: true, total: 'average' }), '9007199254740993'],
  [col.date('day'), '2024-02-29'],
  [col.dateTime('at'), '9999-12-31T09:00:00.000Z'],
  [col.time('opens'), '09:30'],
  [col.duration('took'), 5_400_000],
  [col.boolean('paid'), true],
  [col.enum('size', Size), 0],
  [col.enumList('sizes', Size), 'a,b'],
  [col.tags('tags'), 'red'],
  [col.reference('owner', { to: [{ id: 7, name: 'Ada' }], key: 'id', label: 'name' }), 7],
];
const columns = samples.map(([column]) => column);
const rows = [Object.fromEntries(samples.map(([{ id, type }, value]) => [id, type.item ? [value] : value])), {}];
const ids = fc.subarray(columns.map(({ id }) => id));

const filter = fc
  .constantFrom(...samples)
  .chain(([{ id }, value]) =>
    fc.constantFrom(
      ...['eq', 'ne', 'contains', 'startsWith'].map((op) => ({ id, op, value })),
      ...['in', 'notIn', 'between'].map((op) => ({ id, op, value: [value, value] })),
      { id, op: 'between', value: [null, value] },
      { id, op: 'empty' },
    ),
  );
const link = fc
  .record(
    {
      search: fc.constantFrom('zoe', '29 Feb 2024', '1 hr 30 min', '9:30 -1.5'),
      filters: fc.array(filter, { minLength: 1, maxLength: 3 }),
      sort: ids.map((list) => list.slice(0, 3).map((id, at) => ({ id, desc: at === 1 }))),
      offset: fc.nat(2),
      limit: fc.nat(50),
      searchIn: ids,
      totals: ids,
      counts: ids,
      after: fc.constant('next'),
      partial: fc.boolean(),
    },
    { requiredKeys: ['filters'] },
  )
  .map(encodeQuery);
const context = fc.constantFrom({ locale: 'en-US', timeZone: 'UTC' }, { locale: 'de', timeZone: 'Pacific/Apia' });

const TOKENS = ['%', '%00', '%ED%A0%80', '%5C', '\\,', ',name', '&name.eq=', '&sort=', '&limit=', '.in=', 'e308'];

/** Most damage to a whole link only spoils a name, so one value is damaged by itself as well. */
function damageValue(params, which, edits) {
  const pairs = [...params];
  const pair = pairs[which % pairs.length];
  pair[1] = damage(pair[1], edits);
  return String(new URLSearchParams(pairs));
}

it.each([
  ['a damaged link', smallDamage(TOKENS), 2500],
  ['a link with a long run', longRun(TOKENS), 40],
])('reads %s as a query that can be answered and written again', (_, edits, count) =>
  fc.assert(
    fc.property(link, fc.option(fc.nat(20), { freq: 3 }), edits, context, (params, which, edits, ctx) => {
      const text = which === null ? damage(String(params), edits) : damageValue(params, which, edits);
      const query = decodeQuery(columns, text);
      expect(queryRows(columns, rows, query, ctx).total).toBeLessThanOrEqual(rows.length);
      const written = String(encodeQuery(query));
      // A character of three bytes takes nine once it is escaped.
      expect(written.length).toBeLessThanOrEqual(text.length * 9);
      // An offset of 0 is not written.
      expect({ offset: 0, ...decodeQuery(columns, written) }).toEqual({ offset: 0, ...query });
    }),
    cases(count),
  ),
);

it('gets through a sort that repeats a column after many unknown ones', () => {
  const link = `sort=${'x,'.repeat(LONG)}${'name,'.repeat(LONG)}-name`;
  expect(decodeQuery(columns, link)).toEqual({ sort: [{ id: 'name' }] });
});

it('reads a list item of millions of characters', () => {
  expect(decodeQuery(columns, `name.in=${'a'.repeat(1e7)},b`).filters[0].value).toHaveLength(2);
});
