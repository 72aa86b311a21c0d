import { columnsFor, defineEnum } from 'colonnade/columns';
import type { Query } from 'colonnade/query';
import { createHandler, createSavesTable, sqlSource } from 'colonnade/server';
import { clickhouse, clickhouseDriver } from 'colonnade/server/clickhouse';
import { CompiledQuery, Kysely, sql } from 'kysely';
import { afterAll, describe, expect, it } from 'vitest';
import { openChdb } from '../../../../../scripts/installChdb';
import { conformance } from '../../conformance/conformance';
import { served } from '../../samples/served';
import { thingColumns } from '../../samples/things';

const { client, remove } = openChdb();
afterAll(remove);
const sent: CompiledQuery[] = [];
const kept = { query: client.query.bind(client), command: client.command.bind(client), close: async () => {} };
const open = (timeLimit?: number) =>
  new Kysely<Record<string, Record<string, unknown>>>({
    dialect: clickhouseDriver(kept, { timeLimit }),
    log: ({ query }) => void sent.push(query),
  });
const [db, dialect] = [open(), clickhouse()];
const run = (statement: string) => sql.raw(statement).execute(db);

/** Each shard sees half of the rows of `<name>_rows`. */
const sharded = (name: string) => [
  `create view ${name}_shard as select * from ${name}_rows where id % 2 = shardNum() - 1`,
  `create table ${name} as ${name}_rows engine = Distributed(shards, currentDatabase(), ${name}_shard)`,
];

const DECIMAL = 'Nullable(Decimal(60, 25))';
await conformance('ClickHouse on two shards', {
  open: async () => ({ db: open(), dialect }),
  things: [
    `create table things_rows (id UInt64, name Nullable(String), status LowCardinality(Nullable(String)),
      labelled Nullable(Enum8('zed' = 1, 'N' = 2, 'A' = 3, 'H' = 4, 'B' = 5, 'old' = 6, '' = 7)), level Nullable(Int16),
      tags Array(String), marks Array(LowCardinality(String)), units Nullable(Int32), amount ${DECIMAL},
      share Nullable(Float64), padded Nullable(Decimal(18, 8)), price ${DECIMAL}, currency Nullable(FixedString(3)),
      paid Nullable(Bool), due_on Nullable(Date32), seen_at Nullable(DateTime64(3, 'Asia/Tokyo')), cents Nullable(Int64),
      owner Nullable(Int32), owner_name Nullable(String), maker Nullable(UInt8), at Nullable(DateTime64(6, 'America/New_York')),
      naive Nullable(DateTime64(3)), epoch Nullable(Int64), written Nullable(Date32)) engine = MergeTree order by id`,
    ...sharded('things'),
  ],
  insert: (_, table, values) =>
    client.insert({
      table: sql.id(table === 'things' ? 'things_rows' : table).compile(db).sql,
      values,
      format: 'JSONEachRow',
      clickhouse_settings: { date_time_input_format: 'best_effort' },
    }),
  notes: (table, text) =>
    `create table ${table} (id Int32, tenant Int32, ${text} String) engine = MergeTree order by id`,
  locales: ['en-US', 'de-DE', 'sv-SE'],
  differences: ['noTextRange', 'noTextExtremes', 'narrowDates', 'noNullList', 'dayStartsOnce'],
});

const col = columnsFor();
await run(`create table trips_rows engine = MergeTree order by id as
  select number as id, number % 3 as tenant, ['a', 'Z', 'b10', 'b9'][number % 4 + 1] as city, toInt32(number % 7) as n2 from numbers(9000)`);
for (const statement of sharded('trips')) await run(statement);
const tripColumns = [col.number('id'), col.text('city', { total: 'max' }), col.number('n2', { total: 'sum' })];
const trips = (textOrder?: 'bytes') =>
  sqlSource(db.selectFrom('trips').where('tenant', '=', 1), tripColumns, { dialect: clickhouse({ textOrder }) });

describe('on shards', () => {
  it.each<[string, Query, string]>([
    ['a page', { sort: [{ id: 'n2' }], limit: 5, partial: true }, 'Sorting'],
    ['totals', { totals: ['n2'], limit: 0 }, 'Aggregating'],
    ['a median', { totals: ['n2'], totalKinds: { n2: 'median' }, limit: 0 }, 'Aggregating'],
    ['counts', { counts: ['n2'], limit: 0 }, 'Aggregating'],
    ['a pivot', { groupBy: [{ id: 'city' }], pivotBy: [{ id: 'n2' }], totals: ['n2'] }, 'Aggregating'],
  ])('filters and reduces %s on each shard, in one scan', async (_, query, step) => {
    await trips()({ ...query, filters: [{ id: 'city', op: 'ne', value: 'a' }] });
    const { sql: text, parameters } = sent.findLast((each) => !each.sql.includes('toTypeName(any'))!;
    const { rows } = await db.executeQuery<{ explain: string }>(CompiledQuery.raw(`explain ${text}`, [...parameters]));
    // The branches of the last union are the shards.
    const shards = rows
      .map(({ explain }) => explain)
      .join('\n')
      .split(/\bUnion\b/)
      .at(-1)!;
    expect(shards.match(/ReadFromMergeTree/g)).toHaveLength(2);
    expect(shards.match(new RegExp(`\\b${step}\\b`, 'g'))!.length).toBeGreaterThanOrEqual(2);
    expect(shards.match(/filter column:.*city/gi)!.length).toBeGreaterThanOrEqual(2);
  });

  it('exports in order from one statement', async () => {
    const file = await served({ source: trips() }).download({ sort: [{ id: 'id', desc: true }] });
    const ids = (await file.text())
      .trim()
      .split('\r\n')
      .slice(1)
      .map((line) => parseInt(line));
    expect(ids).toEqual(Array.from({ length: 3000 }, (_, at) => 8998 - 3 * at));
  });
});

it('orders text by bytes when asked, and only then has its greatest', async () => {
  const keys = async (order?: 'bytes') =>
    (await trips(order)({ groupBy: [{ id: 'city' }] })).groups!.map(({ key }) => key);
  expect([await keys(), await keys('bytes')]).toEqual([
    ['a', 'b9', 'b10', 'Z'],
    ['Z', 'a', 'b10', 'b9'],
  ]);
  expect((await trips()({ totals: ['city'], limit: 0 })).totals).toEqual({});
  expect((await trips('bytes')({ totals: ['city'], limit: 0 })).totals).toEqual({ city: [{ value: 'b9' }] });
});

it('refuses ranges of text, and saves', async () => {
  await expect(trips()({ filters: [{ id: 'city', op: 'between', value: ['a', 'b'] }] })).rejects.toThrow(
    'no ranges of text',
  );
  await expect(createSavesTable(db, { dialect })).rejects.toThrow('ClickHouse is only read');
  expect(() => createHandler({ source: trips(), save: { db, table: 'trips', user: 'a' } })).toThrow('only read');
});

it('reads and finds a value of each other type', async () => {
  const row = {
    id: 1,
    uuid: '61f0c404-5cb3-11e7-907b-a6006ad3dba0',
    big: '18446744073709551615',
    day: '2024-02-29',
    at: '2024-11-03T06:30:00.000Z',
    code: 'ab',
    state: 'on',
    part: 0.1,
    flag: true,
  };
  await run(`create table kinds engine = Memory as select 1 as id, toUUID('${row.uuid}') as uuid, toUInt64('${row.big}') as big,
    toDate('${row.day}') as day, toDateTime(1730615400, 'America/New_York') as at, toFixedString('ab', 4) as code,
    cast('on', 'Enum16(''on'' = 300)') as state, toFloat32(0.1) as part, 1 as flag, nan as odd`);
  const columns = [
    col.text('uuid'),
    col.number('big'),
    col.date('day'),
    col.dateTime('at'),
    col.text('code'),
    col.enum('state', defineEnum({ on: 'On' })),
    col.number('part'),
    col.boolean('flag'),
    col.number('odd'),
  ];
  const source = sqlSource(db.selectFrom('kinds'), columns, { dialect });
  const filters = Object.entries(row)
    .slice(1)
    .map(([id, value]) => ({ id, op: 'eq' as const, value }));
  expect((await source({ filters })).rows).toEqual([{ ...row, odd: null }]);
  const instants = Array.from({ length: 60 }, (_, at) => new Date(Date.parse(row.at) + at * 1000).toISOString());
  expect((await source({ filters: [{ id: 'at', op: 'in', value: instants }] })).total).toBe(1);
  await expect(sqlSource(db.selectFrom('kinds'), [col.date('code')], { dialect })()).rejects.toThrow('FixedString(4)');
});

it('has blanks where a left join finds nothing, and no sum of no rows', async () => {
  await run('create table fees engine = Memory as select toUInt64(0) as trip, 5 as fee');
  const base = db.selectFrom('trips_rows').leftJoin('fees', 'fees.trip', 'trips_rows.id');
  const source = sqlSource(base, [col.number('fee', { total: 'sum' })], { dialect, sql: { fee: 'fees.fee' } });
  expect((await source({ limit: 2 })).rows).toEqual([
    { id: 0, fee: 5 },
    { id: 1, fee: null },
  ]);
  const none = await trips()({ filters: [{ id: 'city', op: 'eq', value: 'x' }], totals: ['n2'] });
  expect([none.total, none.totals]).toEqual([0, { n2: [] }]);
});

it("keeps a scope on columns that are named like the statement's aliases", async () => {
  await run('create table clash engine = Memory as select number as id, number % 2 as c0, 7 as n from numbers(6)');
  const source = sqlSource(db.selectFrom('clash').where('clash.c0', '=', 1), [col.number('n')], { dialect });
  expect(await source({ counts: ['n'] })).toMatchObject({ total: 3, counts: { n: [{ value: 7, count: 3 }] } });
  const bare = sqlSource(db.selectFrom('clash').where('c0', '=', 1), [col.number('n')], { dialect });
  await expect(bare()).rejects.toThrow('Name it with its table');
});

it('starts a day once where clocks went back across midnight', async () => {
  const source = sqlSource(db.selectFrom('things').where('id', '=', 4), [col.dateTime('at')], { dialect });
  const { groups } = await source({ groupBy: [{ id: 'at', by: 'day' }] }, { timeZone: 'America/St_Johns' });
  expect(groups).toEqual([{ key: '2010-11-06', count: 1 }]);
});

it('ends a statement at its time limit', async () => {
  await expect(sql`select sum(sipHash64(number)) from numbers(1e10)`.execute(open(0.2))).rejects.toThrow(
    'Timeout exceeded',
  );
});

it('finds the earliest instant before 1970, however often it is asked', async () => {
  const source = sqlSource(db.selectFrom('things'), thingColumns, { dialect });
  for (let round = 0; round < 8; round++) {
    const { totals } = await source({ totals: ['price', 'seenAt'], limit: 0 });
    expect(totals!.seenAt).toEqual([{ value: '1901-01-01T00:00:00.001Z' }]);
  }
});

it('reads a grouped base whose aggregate keeps the name of its column', async () => {
  const base = db
    .selectFrom('trips')
    .select(['city', sql`sum(n2)`.as('n2')])
    .where('id', '<', 8)
    .groupBy('city');
  const source = sqlSource(base, [col.number('n2')], { dialect, rowId: 'city' });
  expect((await source({ sort: [{ id: 'n2', desc: true }], limit: 1 })).rows).toEqual([{ city: 'b10', n2: 8 }]);
});
