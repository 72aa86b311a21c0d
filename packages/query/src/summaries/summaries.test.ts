import { columnsFor, defineEnum } from 'colonnade/columns';
import { decodeQuery, encodeQuery, queryRows } from 'colonnade/query';
import * as fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { Job, planQuery, wholeAnswer, RowEngine, usableQuery } from '../internal';
import { plainQuery } from '../samples/plainQuery';

const col = columnsFor();
const ctx = { locale: 'en-US', timeZone: 'UTC' };
const columns = [
  col.text('city'),
  col.enum('state', defineEnum([0, 1])),
  col.enumList('tags', defineEnum(['a', 'b'])),
  col.currency('amount', { currency: (row) => row.currency, total: 'sum' }),
  col.text('note', { hidden: true }),
  col.text('secret', { omit: ['table'] }),
  col.text('code', { omit: ['search'] }),
];
const rows = [
  { city: 'Oslo', state: 0, tags: ['a', 'b', 'a'], amount: 0.1, currency: 'EUR', note: 'late' },
  { city: 'Oslo', state: '1', tags: ['b'], amount: 0.2, currency: 'EUR', secret: 'late' },
  { city: 'Bern', state: 1, tags: [], amount: 5, currency: 'CHF', code: 'late' },
  { city: '', state: 7 },
];
const pairs = (counts) => counts.map(({ value, count }) => [value, count]);

it('counts each column under every filter but its own', () => {
  const filters = [{ id: 'city', op: 'eq', value: 'Oslo' }];
  const { counts } = queryRows(columns, rows, { filters, counts: ['city', 'state'] });
  expect(pairs(counts.city).join(' ')).toBe('Bern,1 Oslo,2 ,1');
  expect(counts.state).toEqual([0, 1].map((value) => ({ value, count: 1 })));
});

it('counts list items singly, and blanks as null', () => {
  const { counts } = queryRows(columns, rows, { counts: ['tags'] });
  expect(pairs(counts.tags).flat()).toEqual(['a', 1, 'b', 2, null, 2]);
});

it('gives up on a column at its 201st value', () => {
  const accessor = vi.fn((row) => row);
  const count = (length) => queryRows([col.number('n', { accessor })], [...Array(length).keys()], { counts: ['n'] });
  expect(count(5000).counts).toEqual({});
  expect(accessor).toHaveBeenCalledTimes(201);
  expect(count(200).counts.n).toHaveLength(200);
});

it('totals all matching rows exactly, with currencies apart', () => {
  expect(queryRows(columns, rows, { totals: ['amount'], limit: 1 }).totals.amount).toEqual([
    { value: 5, currency: 'CHF' },
    { value: 0.3, currency: 'EUR' },
  ]);
  expect(() => queryRows(columns, rows, { totals: ['city'] })).toThrow('"city", which has no total');
});

it('gives totals and counts that survive JSON', () => {
  const odd = [col.number('__proto__', { total: 'max', accessor: (row) => row.n }), col.date('day', { total: 'min' })];
  const ids = odd.map(({ id }) => id);
  const result = queryRows(odd, [{ n: 2n ** 64n, day: new Date(2024, 2, 1) }], { totals: ids, counts: ids, limit: 0 });
  expect(JSON.parse(JSON.stringify(result))).toEqual(result);
  expect(Object.values(result.totals).flat()).toEqual([{ value: '18446744073709551616' }, { value: '2024-03-01' }]);
});

it('searches the columns of searchIn, but never an omitted one', () => {
  expect(queryRows(columns, rows, { search: 'late' }).total).toBe(0);
  expect(queryRows(columns, rows, { search: 'late', searchIn: ['note', 'secret', 'code'] }).rows).toEqual([rows[0]]);
  expect(queryRows(columns, rows, { search: 'oslo', searchIn: [] }).total).toBe(0);
});

it("carries a request's parts in the URL form, and keeps them out of a table's state", () => {
  const request = { search: 'x', searchIn: [], totals: ['amount'], counts: ['city'], after: 'a,&b', partial: true };
  expect(decodeQuery(columns, String(encodeQuery(request)))).toEqual(request);
  expect(usableQuery(columns, request)).toEqual({ search: 'x' });
  expect(decodeQuery(columns, 'after=2024&totals=amount&partial=true')).toEqual({});
});

it('gives the same answer in steps as at once', async () => {
  const many = Array.from({ length: 5000 }, (_, at) => ({ ...rows[at % 4], note: `n${at}` }));
  const { matcher } = new RowEngine();
  const queries = fc.record({
    search: fc.constantFrom('', 'os', 'n12'),
    searchIn: fc.constantFrom(undefined, ['note']),
    filters: fc.subarray([
      { id: 'city', op: 'ne', value: 'Bern' },
      { id: 'tags', op: 'in', value: ['b'] },
    ]),
    sort: fc.subarray([{ id: 'amount', desc: true }]),
    offset: fc.nat(9),
    limit: fc.constantFrom(0, 5, undefined),
    totals: fc.subarray(['amount']),
    counts: fc.subarray(['city', 'tags', 'note']),
  });
  const property = fc.property(queries, (query) => {
    const job = new Job(wholeAnswer({ matcher, rows: many, plan: planQuery(columns, query, ctx), ctx }));
    expect(job.advance(Infinity).value).toEqual(plainQuery(columns, many, query, ctx));
  });
  await fc.assert(property, { seed: 1, numRuns: 30 });
});
