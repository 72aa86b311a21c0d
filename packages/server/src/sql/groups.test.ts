import { plainQuery } from '@colonnade/query/samples';
import { columnsFor, defineEnum, defineValueType } from 'colonnade/columns';
import type { Query } from 'colonnade/query';
import { sqlSource } from 'colonnade/server';
import { CompiledQuery, PostgresQueryCompiler, sql } from 'kysely';
import { afterAll, expect, it, vi } from 'vitest';
import { served } from '../samples/served';
import { testDatabase } from '../samples/testDatabase';

const db = await testDatabase();
afterAll(() => db.destroy());

const col = columnsFor();

const PERIODS = [undefined, 'year', 'quarter', 'month', 'week', 'day'] as const;
const WAYS = { number: [undefined, 0.1, 5, 1000], day: PERIODS, instant: PERIODS };
const staff = sqlSource(
  db.selectFrom(
    sql`(values (1, 'A', 34, 5), (2, null, 24, null), (3, '', 24, 5), (4, 'constructor', 34, 5), (5, 'constructor', 24, null),
      (6, 'constructor', 34, 2), (7, 'constructor', 24, 11))`.as(sql`staff (id, team, age, pay)`),
  ),
  [col.text('team'), col.number('age', { total: 'min' }), col.number('pay', { total: 'average' })],
);

it('puts null and empty text in one blank group, and totals a parent over its rows', async () => {
  const { groups } = await staff({ groupBy: [{ id: 'team' }, { id: 'age' }], totals: ['age', 'pay'] });
  expect(groups!.map(({ key, count, totals }) => [key, count, totals!.age![0]!.value, totals!.pay![0]!.value])).toEqual(
    [
      ['A', 1, 34, 5],
      ['constructor', 4, 24, 6],
      [null, 2, 24, 5],
    ],
  );
});

it('passes over a cursor from another group or condition', async () => {
  const groupBy = [{ id: 'team' }];
  const { next } = await staff({ groupBy, inGroup: ['constructor'], limit: 1 });
  expect((await staff({ groupBy, inGroup: ['constructor'], after: next! })).rows).toHaveLength(3);
  expect((await staff({ groupBy, inGroup: [null], after: next! })).rows).toHaveLength(2);
  expect((await staff({ groupBy, inGroup: ['constructor'], where: { all: [] }, after: next! })).rows).toHaveLength(4);
});

it('reads only the rows of a group in batches', async () => {
  const query: Query = {
    groupBy: [{ id: 'team' }],
    inGroup: ['constructor'],
    where: { not: { id: 'pay', op: 'eq', value: 5 } },
  };
  expect((await Array.fromAsync(staff.batches(query))).flat().map(({ id }) => id)).toEqual([5, 6, 7]);
});

it('pages a long level, and refuses to pivot by it', async () => {
  const { ask } = served({
    source: sqlSource(db.selectFrom(sql`generate_series(1, 5000)`.as(sql`n (id)`)), [col.number('id')]),
  });
  expect(await ask({ groupBy: [{ id: 'id' }], offset: 4999 })).toMatchObject({
    groups: [{ key: 5000 }],
    groupCount: 5000,
  });
  await expect(ask({ pivotBy: [{ id: 'id' }] })).rejects.toMatchObject({
    status: 400,
    message: expect.stringContaining('more than 500 columns'),
  });
});

class Money {
  readonly amount: number;
  constructor(amount: number) {
    this.amount = amount;
  }
}

it('groups, opens and totals whatever type a value is stored in', async () => {
  for (const statement of `create extension citext; create type mood as enum ('sad', 'odd', 'ok');
    create table kinds (id int, nick citext, mood mood, code char(3), ticket uuid, ratio real, far float8, cash money,
      fee numeric, opens time, day timestamp, ends date, flag int, doc jsonb, wait interval);
    insert into kinds values
      (1, 'Al', 'ok', 'a', gen_random_uuid(), 0.1, 'Infinity', 1.5, 1.0, '09:00', '2024-01-01 10:00', 'infinity', 2, '"x"', '1 day'),
      (2, 'al', 'odd', '', null, 0.3, 1e20, 1.5, 1.00, '09:00:00.0001', '2024-01-01 11:00', '1962-01-01', 0, '""', '24 hours'),
      (3, '', 'sad', 'a', null, 0.3, -0.05, null, 2.25, null, null, null, 1, null, null)`.split(';'))
    await sql.raw(statement).execute(db);
  const text = { format: String, parse: (value: string) => ({ ok: true, value }) as const };
  const Fee = defineValueType<Money>({
    kind: 'number',
    toScalar: ({ amount }) => amount,
    fromScalar: (amount) => new Money(Number(amount)),
    is: (value) => value instanceof Money,
    format: ({ amount }) => String(amount),
    parse: (amount) => ({ ok: true, value: new Money(Number(amount)) }),
  });
  const kinds = [
    ...['nick', 'code', 'ticket', 'doc', 'wait'].map((id) => col.text(id, { total: 'distinct' })),
    ...['ratio', 'cash'].map((id) => col.number(id, { total: 'median' })),
    ...['day', 'ends'].map((id) => col.date(id, { total: 'distinct' })),
    col.number('far'),
    col.enum('mood', defineEnum({ ok: 'Fine', sad: 'Sad', gone: 'Gone' }), { total: 'distinct' }),
    col.boolean('flag'),
    col.custom('fee', Fee, { total: 'median' }),
    col.custom('opens', defineValueType<string>({ kind: 'time', ...text })),
  ];
  const stores = sqlSource(db.selectFrom('kinds'), kinds);
  const [{ rows: all }, { ask }] = [await stores(), served({ source: stores })];
  const totals = kinds.filter(({ total }) => total).map(({ id }) => id);
  for (const { id, type } of kinds) {
    for (const by of WAYS[type.kind]?.slice(0, 2) ?? [undefined]) {
      const query = { groupBy: [{ id, by }], totals };
      const { groups } = plainQuery(kinds, all, query, { locale: 'en', timeZone: 'UTC' });
      expect((await ask(query)).groups, `${id} ${by}`).toEqual(groups);
      for (const { key, count } of groups!) {
        expect((await ask({ ...query, inGroup: [key] })).total, `${id} ${by} ${String(key)}`).toBe(count);
      }
    }
  }
});

it('reads the base once for a level, and opens a group by an index', async () => {
  await sql`create table visits as select id, 'p' || id % 500 as page, to_timestamp(id * 40000) as at
    from generate_series(1, 5000) as id`.execute(db);
  for (const each of ['create index on visits (page)', 'create index on visits (at)', 'analyze visits'])
    await sql.raw(each).execute(db);
  const visits = sqlSource(db.selectFrom('visits'), [
    col.number('id', { total: 'average' }),
    col.text('page'),
    col.dateTime('at'),
  ]);
  const spy = vi.spyOn(PostgresQueryCompiler.prototype, 'compileQuery');
  async function scansOf(query: Query) {
    await visits(query, { timeZone: 'America/New_York' });
    const { sql: text, parameters } = spy.mock.results.findLast(({ value }) => value.sql.includes('with parts'))!.value;
    const { rows: plan } = await db.executeQuery(CompiledQuery.raw(`explain analyze ${text}`, [...parameters]));
    const run = plan.filter((line) => !JSON.stringify(line).includes('never executed'));
    return JSON.stringify(run).match(/\w+ Scan( using \w+)? on visits\b/g);
  }
  const byIndex = [expect.stringMatching(/^(Heap|Index|Only) Scan/)];
  const groupBy = [{ id: 'page' }, { id: 'at', by: 'month' }] as const;
  expect(await scansOf({ groupBy, totals: ['id'], sort: [{ id: 'id' }] })).toEqual(['Seq Scan on visits']);
  expect(await scansOf({ groupBy, inGroup: ['p7'] })).toEqual(byIndex);
  expect(await scansOf({ groupBy: groupBy.toReversed(), inGroup: ['1972-03-01'] })).toEqual(byIndex);
  spy.mockRestore();
});
