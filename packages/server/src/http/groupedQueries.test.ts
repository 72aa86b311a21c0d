import { columnsFor, defineEnum } from 'colonnade/columns';
import { queryRows, type Query } from 'colonnade/query';
import { expect, it } from 'vitest';
import { served } from '../samples/served';

const col = columnsFor();
const columns = [
  col.number('id', { total: 'sum' }),
  col.text('name'),
  col.text('note', { omit: ['filter'] }),
  col.enumList('tags', defineEnum({ a: 'A' })),
];
const rows = Array.from({ length: 600 }, (_, id) => ({ id, name: `n${id % 3}` }));
const source = Object.assign(async (query: Query) => queryRows(columns, rows, query), { columns });
const where = (condition: unknown) => `_where=${encodeURIComponent(JSON.stringify(condition))}`;
const many = (length: number, part: unknown) => ['any', ...Array.from({ length }, () => part)];

it.each([
  ['_where=', '_where must be JSON'],
  [where(['xor', ['id.eq', '1']]), '_where must be JSON'],
  [`_where=${'["not",'.repeat(40)}["id.eq","1"]${']'.repeat(40)}`, 'at most 32 deep'],
  [where(['all', ['id.gt', '1']]), '"id.gt"'],
  [where(['not', ['secret.eq', '1']]), '"secret", which is not a column'],
  [where(['note.eq', 'x']), 'cannot be filtered'],
  [where(['id.eq', 'abc']), 'cannot be filtered by "abc"'],
  [where(['id.in', '1,'.repeat(1001)]), 'at most 1,000'],
  [`id.ne=1&${where(many(100, ['id.eq', '1']))}`, 'at most 100'],
  [where(many(101, ['all'])), 'at most 100'],
  ['_groupBy=secret', 'not a column'],
  ['_groupBy=tags', 'cannot be grouped'],
  ['_groupBy=id:0', 'cannot be grouped by "0"'],
  ['_pivotBy=name:month', 'cannot be grouped by "month"'],
  [`_groupBy=${'id,'.repeat(10)}id`, 'at most 10'],
  ['_inGroup=["a"]', 'more keys'],
  ['_groupBy=id&_inGroup=[1]', 'list of texts'],
  ['_totalKinds=name:sum', '"sum"'],
  ['_totalKinds=id:min,id:max', 'twice'],
  ['_totalKinds=id:none&_totals=id', 'has no total'],
  ['sort=-$count', 'needs _groupBy'],
  ['_pivotBy=id', 'more than 500 columns'],
])('refuses a request with its cause (%#)', async (params, cause) => {
  const response = await served({ source }).send(`/orders?${params}`);
  expect([response.status, (await response.json()).message]).toEqual([400, expect.stringContaining(cause)]);
});

it('holds a pivot to the limits that it was given', async () => {
  const query = { groupBy: [{ id: 'id' }], pivotBy: [{ id: 'name' }], limit: 50 };
  const { groups, groupCount } = await served({ source, limits: { pivotGroups: 7 } }).ask(query);
  expect([groups!.length, groupCount]).toEqual([7, 600]);
  await expect(served({ source, limits: { pivotColumns: 2 } }).ask(query)).rejects.toThrow('more than 2 columns');
  expect(() => served({ source, limits: { pivotColumns: 501 } })).toThrow('at most 500');
});

it('passes on no rows from a source that ignored where', async () => {
  const { ask, download } = served({ source: Object.assign(async () => ({ rows, total: 600 }), { columns }) });
  const query: Query = { where: { id: 'id', op: 'eq', value: 1 } };
  await expect(ask(query)).rejects.toMatchObject({
    status: 501,
    message: expect.stringContaining('does not serve where'),
  });
  expect([(await download(query)).status, (await download()).status]).toEqual([501, 200]);
});
