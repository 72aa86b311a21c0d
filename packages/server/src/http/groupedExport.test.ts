import { columnsFor } from 'colonnade/columns';
import { importRows } from 'colonnade/files';
import { encodeQuery, queryRows, type Query, type QueryResult, type SourceReply } from 'colonnade/query';
import { createHandler } from 'colonnade/server';
import { expect, it } from 'vitest';

const sales = [
  { region: 'West', year: 2024, amount: 10 },
  { region: 'East', year: 2024, amount: 20 },
  { region: 'West', year: 2023, amount: 30 },
];
type Sale = (typeof sales)[number];
const col = columnsFor<Sale>();
const columns = [col.text('region'), col.number('year', { format: '0' }), col.number('amount', { total: 'sum' })];
const groupBy = [{ id: 'region' }];

function download(query: Query, format = 'csv', rows = sales, edit = (it: QueryResult<Sale>): SourceReply<Sale> => it) {
  // It caps its pages, as a source may.
  const ask = async (asked: Query) => edit(queryRows(columns, rows, { ...asked, limit: Math.min(asked.limit!, 1) }));
  const handler = createHandler({ source: Object.assign(ask, { columns }) });
  return handler(new Request(`http://localhost/sales?${encodeQuery(query)}&_export=${format}&_locale=en-US`));
}
const linesOf = async (reply: Promise<Response>) => (await (await reply).text()).trimEnd().split('\r\n');

it("exports records in their groups' order", async () => {
  const query = { groupBy: [...groupBy, { id: 'year' }], sort: [{ id: 'amount', desc: true }] };
  expect((await linesOf(download(query))).slice(1)).toEqual(['West,2023,30', 'West,2024,10', 'East,2024,20']);
});

it('exports a workbook with subtotals of the chosen kind', async () => {
  const file = await (await download({ groupBy, totalKinds: { amount: 'average' } }, 'xlsx')).blob();
  const { rows } = await importRows([col.number('amount')], file);
  expect(rows.map(({ amount }) => amount)).toEqual([20, 20, 20, 10, 30, 20]);
});

it('exports a pivot of the rows that meet a condition', async () => {
  const where = { not: { id: 'amount', op: 'eq', value: 10 } } as const;
  expect(await linesOf(download({ groupBy, pivotBy: [{ id: 'year' }], where }))).toEqual([
    'Region,Amount / 2023,Amount / 2024,Amount / All',
    'East,,20,20',
    'West,30,,30',
    'Total,30,20,50',
  ]);
  expect(await linesOf(download({ where }))).toHaveLength(3);
});

it.each([
  ['groupBy', { groupBy }],
  ['where', { where: { not: { id: 'amount', op: 'empty' } } }],
] as const)('refuses a source that does not say it served %s', async (part, query) => {
  const reply = await download(query, 'csv', sales, (it) => ({ ...it, served: undefined }));
  expect([reply.status, (await reply.json()).message]).toEqual([501, expect.stringContaining(part)]);
});

it('refuses too many groups over all levels before the first byte', async () => {
  const rows = Array.from({ length: 10_000 }, (_, year) => ({ region: year % 2 ? 'West' : 'East', year, amount: 1 }));
  const reply = await download({ groupBy: [...groupBy, { id: 'year' }] }, 'xlsx', rows);
  expect([reply.status, (await reply.json()).message]).toEqual([413, expect.stringContaining('10,000 groups')]);
});
