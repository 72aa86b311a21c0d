import { totalKindsFor } from '@colonnade/columns/internal';
import { plainQuery } from '@colonnade/query/samples';
import { columnsFor, defineEnum, defineValueType } from 'colonnade/columns';
import type { Grouping, Query } from 'colonnade/query';
import { sqlSource, UnservedColumnError } from 'colonnade/server';
import * as fc from 'fast-check';
import { CompiledQuery, PostgresQueryCompiler, sql } from 'kysely';
import { afterAll, expect, it, vi } from 'vitest';
import { served } from '../samples/served';
import { testDatabase } from '../samples/testDatabase';
import { anyFilter, anyThing, thingColumns, THINGS_TABLE } from '../samples/things';

// Hundreds of statements, on a machine that may be busy.
vi.setConfig({ testTimeout: 180_000 });

const seed = Number(process.env.SEED ?? 20_240_331);
const db = await testDatabase();
afterAll(() => db.destroy());

const MOMENTS = [
  ['1965-10-31T05:30:00.000Z', '1969-12-31T23:59:59.999Z', '1969-12-29T02:00:00.000Z', '2024-04-01T03:30:00.000Z'],
  // In St John's, 7 November 2010 began, and a minute later it was the 6th again.
  ['2010-11-07T02:30:30.000Z', '2010-11-07T03:00:00.000Z', '2010-11-07T03:40:00.000Z', null],
].flat();
const OWNERS = [null, 'Zinc', 'Émile', 'Twin', 'Twin', null];
const things = (await fc.sample(anyThing, { seed, numRuns: 60 })).map((thing, id) => ({
  ...thing,
  id,
  cents: [500, 5, -1250, null, 50_000][id % 5],
  owner: id % 6 || null,
  owner_name: OWNERS[id % 6],
  maker: [2, 10, 1, null][id % 4],
  at: MOMENTS[id % 8],
  naive: MOMENTS[id % 7],
  epoch: Date.parse(MOMENTS[id % 7]!),
  written: ['2024-02-29', '1968-12-31', null][id % 3],
}));
const stored = things.map(({ dueOn, seenAt, ...thing }) => ({ ...thing, due_on: dueOn, seen_at: seenAt }));
await sql.raw(THINGS_TABLE).execute(db);
await sql`alter table things add cents bigint, add owner int, add owner_name text, add maker int, add at timestamptz,
  add naive timestamp, add epoch bigint, add written text`.execute(db);
await sql`insert into things select * from json_populate_recordset(null::things, ${JSON.stringify(stored)}::text::json)`.execute(
  db,
);

const col = columnsFor();
const makers = [
  { id: 1, name: 'Zorn' },
  { id: 2, name: 'Alder' },
];
const columns = [
  ...thingColumns,
  col.number('id'),
  col.currency('cents', { currency: (row) => row.currency, minorUnits: true, total: 'sum' }),
  col.reference('owner', { to: async () => ({ rows: [] }), label: 'name', labelAt: 'owner_name' }),
  col.reference('maker', { to: makers, label: 'name' }),
  col.dateTime('at'),
  col.dateTime('naive'),
  col.dateTime('epoch'),
  col.date('written'),
];
const source = sqlSource(db.selectFrom('things'), columns);
const { rows } = await source();

const PERIODS = [undefined, 'year', 'quarter', 'month', 'week', 'day'] as const;
const WAYS = { number: [undefined, 0.1, 5, 1000], day: PERIODS, instant: PERIODS };
const anyGrouping = fc
  .constantFrom(...columns.filter(({ type }) => type.kind !== 'list'))
  .chain(({ id, type }) => fc.constantFrom(...(WAYS[type.kind] ?? [undefined])).map((by): Grouping => ({ id, by })));
const { condition } = fc.letrec((tie) => ({
  condition: fc.oneof(
    { maxDepth: 2 },
    anyFilter,
    fc.record({ all: fc.array(tie('condition'), { maxLength: 2 }) }),
    fc.record({ any: fc.array(tie('condition'), { maxLength: 3 }) }),
    fc.record({ not: tie('condition') }),
  ),
}));
const anyTotal = fc
  .constantFrom(...columns, ...columns.filter(({ type }) => type.unit))
  .chain((column) => fc.constantFrom(...totalKindsFor(column)).map((kind) => [column.id, kind] as const));
const anyGrouped = fc
  .tuple(fc.array(anyGrouping, { maxLength: 2 }), fc.array(anyTotal, { maxLength: 3 }))
  .chain(([groupBy, totals]) =>
    fc.record({
      groupBy: fc.constant(groupBy),
      totalKinds: fc.constant(Object.fromEntries(totals)),
      totals: fc.subarray(totals.map(([id]) => id)),
      where: fc.option(condition, { nil: undefined, freq: 2 }),
      pivotBy: fc.option(fc.array(anyGrouping, { maxLength: 2 }), { nil: undefined, freq: 2 }),
      counts: fc.subarray(['status', 'paid'], { maxLength: 1 }),
      sort: fc.uniqueArray(
        fc.record({
          id: fc.constantFrom('$count', ...groupBy.map(({ id }) => id), ...totals.map(([id]) => id)),
          desc: fc.boolean(),
        }),
        { maxLength: 2, selector: ({ id }) => id },
      ),
      offset: fc.constantFrom(0, 0, 1),
      limit: fc.constantFrom(3, 100),
    }),
  );
const anyZone = fc.constantFrom('America/New_York', 'America/St_Johns', 'Pacific/Kiritimati', 'UTC', '+05:30');

it('answers each level, and the rows below it, as the plain reference does', async () => {
  await fc.assert(
    fc.asyncProperty(anyGrouped, anyZone, fc.nat(), async (top, timeZone, pick) => {
      const ctx = { locale: 'en-US', timeZone };
      for (let query: Query = top; ;) {
        const expected = plainQuery(columns, rows, query, ctx);
        const { next: _, unserved: __, ...reply } = await source(query, ctx);
        expect(reply).toEqual(expected);
        if (!expected.groups?.length) return;
        const { key } = expected.groups[pick % expected.groups.length]!;
        query = { ...query, inGroup: [...(query.inGroup ?? []), key] };
      }
    }),
    { seed, numRuns: Number(process.env.RUNS ?? 200), endOnFailure: true },
  );
});

it.each([
  ['at', 'day', '2010-11-06'],
  ['at', 'day', '2010-11-07'],
  ['at', 'month', '2010-11-02'],
  ['at', 'month', 'never'],
  ['units', 5, 7],
  ['share', undefined, '1e400'],
  ['owner', undefined, '01'],
  ['owner', undefined, 'x'],
  ['name', undefined, '\0'],
] as const)('opens %s by %s at the key %j as the reference does', async (id, by, key) => {
  const [query, ctx] = [{ groupBy: [{ id, by }], inGroup: [key] }, { timeZone: 'America/St_Johns' }];
  expect((await source(query, ctx)).rows).toEqual(plainQuery(columns, rows, query, ctx).rows);
});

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

it.each([
  ['America/New_York', '2024-01-01'],
  ['UTC', '2024-04-01'],
])('puts 31 March 23:30 of New York in the quarter of %s', async (timeZone, key) => {
  const query: Query = { filters: [{ id: 'id', op: 'eq', value: 3 }], groupBy: [{ id: 'at', by: 'quarter' }] };
  expect((await source(query, { timeZone })).groups).toEqual([{ key, count: 1 }]);
});

it('passes over a cursor from another group or condition', async () => {
  const groupBy = [{ id: 'team' }];
  const { next } = await staff({ groupBy, inGroup: ['constructor'], limit: 1 });
  expect((await staff({ groupBy, inGroup: ['constructor'], after: next! })).rows).toHaveLength(3);
  expect((await staff({ groupBy, inGroup: [null], after: next! })).rows).toHaveLength(2);
  expect((await staff({ groupBy, inGroup: ['constructor'], where: { all: [] }, after: next! })).rows).toHaveLength(4);
});

it.each<Query>([
  { where: { not: { id: 'twice', op: 'eq', value: 2 } } },
  { groupBy: [{ id: 'twice' }] },
  { groupBy: [{ id: 'twice' }], inGroup: [2] },
  { pivotBy: [{ id: 'twice' }] },
  { groupBy: [{ id: 'id' }], sort: [{ id: 'twice' }] },
])('refuses %j on a column that the database lacks', async (query) => {
  const twice = col.number('twice', { accessor: ({ id }) => id * 2, total: 'sum' });
  await expect(sqlSource(db.selectFrom('things'), [col.number('id'), twice])(query)).rejects.toThrow(
    UnservedColumnError,
  );
});

it('gives the same pivot, and each of its groups, through httpSource', async () => {
  const { ask } = served({ source });
  const ctx = { locale: 'en', timeZone: 'UTC' };
  for (const grouping of [
    { id: 'level' },
    { id: 'owner' },
    { id: 'paid' },
    { id: 'at', by: 'week' },
    { id: 'amount', by: 0.1 },
  ] as const) {
    const query: Query = {
      where: { not: { any: [{ id: 'status', op: 'eq', value: 'N' }] } },
      groupBy: [grouping],
      pivotBy: [{ id: 'owner' }],
      totalKinds: { id: 'median' },
      totals: ['id', 'price'],
      sort: [{ id: '$count', desc: true }],
    };
    const expected = plainQuery(columns, rows, query, ctx);
    expect(await ask(query)).toMatchObject(expected);
    for (const { key, count } of expected.groups!) {
      expect((await ask({ where: query.where, groupBy: [grouping], inGroup: [key] })).rows).toHaveLength(count);
    }
  }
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
    const { rows: plan } = await db.executeQuery(CompiledQuery.raw(`explain ${text}`, [...parameters]));
    return JSON.stringify(plan).match(/\w+ Scan( using \w+)? on visits\b/g);
  }
  const byIndex = [expect.stringMatching(/^(Heap|Index|Only) Scan/)];
  const groupBy = [{ id: 'page' }, { id: 'at', by: 'month' }] as const;
  expect(await scansOf({ groupBy, totals: ['id'], sort: [{ id: 'id' }] })).toEqual(['Seq Scan on visits']);
  expect(await scansOf({ groupBy, inGroup: ['p7'] })).toEqual(byIndex);
  expect(await scansOf({ groupBy: groupBy.toReversed(), inGroup: ['1972-03-01'] })).toEqual(byIndex);
  spy.mockRestore();
});
