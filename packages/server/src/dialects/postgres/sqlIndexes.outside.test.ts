import { columnsFor, defineEnum } from 'colonnade/columns';
import { sqlIndexes, sqlSetup, sqlSource } from 'colonnade/server';
import { CompiledQuery, type KyselyPlugin } from 'kysely';
import { afterAll, expect, it } from 'vitest';
import { testDatabase } from '../../samples/testDatabase';

const col = columnsFor<{ id: number; origin: string; delay: number; at: string; state: 'N' | 'A' }>();
const columns = [
  col.number('id'),
  col.text('origin'),
  col.number('delay'),
  col.dateTime('at'),
  col.enum('state', defineEnum({ N: 'New', A: 'Away' })),
];
const sort = ['origin', 'delay', 'at', 'state'];

const db = await testDatabase([
  ...sqlSetup(),
  `create table flights (id int primary key, origin text, delay int, at timestamptz, state text)`,
  `insert into flights select n, left(md5((n * 7919 % 3001)::text), 8), nullif(n * 31 % 50, 0),
    timestamptz '2024-01-01' + n * 13 % 60000 * interval '1 minute', (array['N', 'A', null])[n % 3 + 1]
    from generate_series(1, 60000) as n`,
  ...sqlIndexes('flights', columns, { sort, filter: ['origin'], search: ['origin'] }),
  'vacuum analyze flights',
]);
afterAll(() => db.destroy());

type Query = Parameters<typeof source>[0];
const source = sqlSource(db.selectFrom('flights'), columns);

/** The plan of the first statement that reads rows, with the rows that each step really met. */
async function planOf(query: Query): Promise<string> {
  const statements: CompiledQuery[] = [];
  const base = db.selectFrom('flights');
  const withPlugin = base.withPlugin.bind(base);
  base.withPlugin = (plugin: KyselyPlugin) => (statements.push(withPlugin(plugin).compile()), withPlugin(plugin));
  await sqlSource(base, columns)({ ...query, limit: 50, partial: true });
  const { sql, parameters } = statements.find((each) => each.sql.includes(' as checked'))!;
  const { rows } = await db.executeQuery<object>(
    CompiledQuery.raw(`explain (analyze, costs off, timing off) ${sql}`, [...parameters]),
  );
  return rows.flatMap((row) => Object.values(row)).join('\n');
}

const mostRowsMet = (plan: string) =>
  Math.max(...[...plan.matchAll(/(?:rows=|Filter: )(\d+)/g)].map(([, rows]) => Number(rows)));

it.each(['id', ...sort].flatMap((id) => [false, true].map((desc) => ({ id, desc }))))(
  'reads little more than a page, first or far down, by $id with desc $desc',
  async (order) => {
    const { next } = await source({ sort: [order], offset: 30_000, limit: 1, partial: true });
    for (const after of [undefined, next!]) {
      const plan = await planOf({ sort: [order], after });
      expect(plan).not.toContain('Seq Scan');
      expect(mostRowsMet(plan)).toBeLessThan(200);
    }
  },
);

it('filters and searches by index', async () => {
  expect(await planOf({ filters: [{ id: 'origin', op: 'eq', value: 'c4ca4238' }] })).toContain('flights_origin_filter');
  expect(await planOf({ filters: [{ id: 'delay', op: 'between', value: [7, 9] }], sort: [{ id: 'delay' }] })).toMatch(
    /Index Cond: \(\(delay >=/,
  );
  expect(await planOf({ search: 'C4CA42', searchIn: ['origin'] })).toContain('flights_origin_search');
});
