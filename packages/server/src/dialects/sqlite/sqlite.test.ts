import { DatabaseSync } from 'node:sqlite';
import Database from 'better-sqlite3';
import { columnsFor } from 'colonnade/columns';
import { queryRows } from 'colonnade/query';
import { createSavesTable, sqlSource } from 'colonnade/server';
import { nodeSqlite, sqlite } from 'colonnade/server/sqlite';
import { Kysely, SqliteDialect, SqliteQueryCompiler } from 'kysely';
import { expect, it, vi } from 'vitest';
import { conformance } from '../../conformance/conformance';
import { edit, served } from '../../samples/served';

function open(driver = 'node:sqlite') {
  const database = driver === 'node:sqlite' ? new DatabaseSync(':memory:') : new Database(':memory:');
  const db = new Kysely({
    dialect: new SqliteDialect({ database: database instanceof DatabaseSync ? nodeSqlite(database) : database }),
  });
  return { database, db, dialect: sqlite(database) };
}

for (const driver of ['node:sqlite', 'better-sqlite3']) {
  await conformance(driver, {
    open: async () => open(driver),
    things: [
      `create table things (id integer primary key, name text collate nocase, status text, labelled text, level int, tags text,
        marks json, units int, amount text, share real, padded numeric, price text, currency text, paid boolean, due_on date,
        seen_at datetime, cents int, owner int, owner_name text, maker int, at text, naive text, epoch int, written text)`,
    ],
    notes: (table, text) => `create table ${table} (id integer primary key, tenant int, ${text} text)`,
    shop: {
      schema: [
        'create table suppliers (id integer primary key, name text)',
        `create table orders (id integer primary key, tenant int not null, number text not null, status text not null default 'N',
          total numeric check (total <> 13), quantity int, supplier_id int references suppliers, approver text, due_on date,
          sent_at datetime, tags text, secret text, unique (tenant, number))`,
        'create table lines (order_id int references orders)',
      ],
      empty: ['delete from lines', 'delete from orders', 'delete from suppliers'],
    },
    locales: ['en-US', 'de-DE', 'sv-SE'],
    differences: ['floatComparison', 'unnamedReference', 'noNumberRange', 'writableRowId'],
  });
}

const columns = [columnsFor().dateTime('at')];

it.each([
  ["'2024-03-01 10:00:00'", "'2024-03-02 00:00:00'", '2024-05-01 08:00:00'],
  ["'2024-03-01T10:00:00Z'", "'2024-03-02T00:00:00Z'", '2024-05-01T08:00:00Z'],
  ['1709287200', '1709337600', 1_714_550_400],
  ["julianday('2024-03-01 10:00')", "julianday('2024-03-02')", 2_460_431.5 + 1 / 3],
  ['1709287200000', '1709337600000', 1_714_550_400_000],
])('reads, filters and saves instants stored as %s', async (first, second, saved) => {
  const { database, db, dialect } = open();
  database.exec(
    `create table events (id integer primary key, at datetime); insert into events values (1, ${first}), (2, ${second})`,
  );
  await createSavesTable(db, { dialect });
  const { ask, save } = served({
    source: sqlSource(db.selectFrom('events'), columns, { dialect }),
    save: { db, table: 'events', user: 1 },
  });
  const at = '2024-03-01T10:00:00.000Z';
  for (const value of ['2024-03-01', at])
    expect((await ask({ filters: [{ id: 'at', op: 'eq', value }] })).rows).toEqual([{ id: 1, at }]);
  expect(await save({ edited: [edit(1, 'at', at, '2024-05-01T08:00:00.000Z')] })).toEqual([]);
  expect(database.prepare('select at from events where id = 1').get().at).toBe(saved);
});

/** A table `events` with these rows, after as many ordinary ones. */
function eventsWith(rows: string, ordinary: number) {
  const { database, db, dialect } = open();
  database.exec(`create table events (id integer primary key, at datetime, n numeric);
    with recursive each (id) as (select 1 union all select id + 1 from each where id < ${ordinary})
    insert into events select id, datetime(1709287200 + id * 3600, 'unixepoch'), id % 9 + 0.5 from each;
    insert into events (at, n) values ${rows}`);
  const all = [columnsFor().dateTime('at', { total: 'min' }), columnsFor().number('n', { total: 'max' })];
  return { all, database, source: sqlSource(db.selectFrom('events'), all, { dialect }) };
}

it('reads dates in several forms if it sees them early, and otherwise refuses them', async () => {
  const odd = "(1709287200, 1), ('2024-03-01T12:30:00+02:00', 1)";
  const query = { sort: [{ id: 'at' }], limit: 3 };
  expect((await eventsWith(odd, 2).source(query)).rows.map(({ id }) => id)).toEqual([3, 4, 1]);
  await expect(eventsWith(odd, 1000).source(query)).rejects.toThrow('more than one form');
  await expect(eventsWith(odd, 1000).source({ totals: ['at'], limit: 0 })).rejects.toThrow('more than one form');
});

it.each([5, 1000])("takes '' for a blank in numbers and dates, after %i other rows", async (ordinary) => {
  const { all, source } = eventsWith("('', ''), (null, null)", ordinary);
  const { rows } = await source();
  expect(rows.at(-2)).toEqual({ id: ordinary + 1, at: null, n: null });
  for (const [id, value] of [
    ['n', 3.5],
    ['at', '2024-03-01'],
  ]) {
    for (const query of [
      { filters: [{ id, op: 'empty' }] },
      { filters: [{ id, op: 'between', value: [value, null] }] },
      { filters: [{ id, op: 'between', value: [null, value] }] },
      { filters: [{ id, op: 'ne', value }] },
      { totals: [id], limit: 0 },
      { totals: [id], totalKinds: { [id]: id === 'n' ? 'average' : 'count' }, limit: 0 },
      { groupBy: [{ id }], inGroup: [null] },
      { groupBy: [{ id, by: id === 'n' ? 2 : 'year' }] },
      ...(ordinary < 1000 ? [{ sort: [{ id }] }, { sort: [{ id, desc: true }] }] : []),
    ])
      expect(await source(query, { timeZone: 'UTC' })).toMatchObject(queryRows(all, rows, query, { timeZone: 'UTC' }));
  }
});

it.each([
  ['1709287200', "julianday('2024-03-02')", '2024-03-02T00:00:00.000Z'],
  ["julianday('2024-03-02')", '1709287200', '2024-03-01T10:00:00.000Z'],
  ['1709287200000', '31536000000', '1971-01-01T00:00:00.000Z'],
])('after %s, reads %s as %s', async (first, second, at) => {
  const { database, db, dialect } = open();
  database.exec(`create table events (id int, at); insert into events values (1, ${first}), (2, ${second})`);
  const source = sqlSource(db.selectFrom('events'), columns, { dialect });
  expect((await source({ filters: [{ id: 'at', op: 'eq', value: at }] })).rows).toEqual([{ id: 2, at }]);
});

it("sorts an '' that is stored later as a blank, and takes a zero date for one", async () => {
  const { database, source } = eventsWith("('0000-00-00 00:00:00', 1)", 2);
  expect((await source({ filters: [{ id: 'at', op: 'empty' }] })).total).toBe(1);
  database.exec("update events set n = '' where id = 1");
  expect((await source({ sort: [{ id: 'n', desc: true }] })).rows.map(({ id }) => id)).toEqual([2, 3, 1]);
});

it('names the fix when node:sqlite is given to Kysely as it is', async () => {
  const { database, dialect } = open();
  database.exec('create table events (id int, at)');
  const db = new Kysely({ dialect: new SqliteDialect({ database }) });
  await expect(sqlSource(db.selectFrom('events'), columns, { dialect })()).rejects.toThrow('nodeSqlite(database)');
});

it('names the fix when the dialect is left out', async () => {
  const { db } = open();
  await expect(sqlSource(db.selectFrom('events'), columns)()).rejects.toThrow('dialect: sqlite(database)');
  await expect(createSavesTable(db)).rejects.toThrow('the dialect is PostgreSQL');
});

it('shows and adds long decimals in text exactly, but compares them as floats', async () => {
  const { database, db, dialect } = open();
  const amounts = ['0.10000000000000000002', '0.10000000000000000001'];
  database.exec(
    `create table fees (id int, amount text); insert into fees values (1, '${amounts[0]}'), (2, '${amounts[1]}')`,
  );
  const source = sqlSource(db.selectFrom('fees'), [columnsFor().number('amount', { total: 'sum' })], { dialect });
  const { rows, totals } = await source({ sort: [{ id: 'amount' }], totals: ['amount'] });
  expect(rows.map(({ amount }) => amount)).toEqual(amounts);
  expect(totals).toEqual({ amount: [{ value: '0.20000000000000000003' }] });
});

it.each([
  ['at', '2024-03-01'],
  ['n', 5],
  ['id', 1],
])('sorts and filters %s by a plain index', async (id, value) => {
  const { database, db, dialect } = open('better-sqlite3');
  database.exec(`create table events (id integer primary key, at datetime, n real); create index by_at on events (at);
    create index by_n on events (n); insert into events values (1, '2024-03-01 10:00:00', 5)`);
  const source = sqlSource(db.selectFrom('events'), [...columns, columnsFor().number('n'), columnsFor().number('id')], {
    dialect,
  });
  using compile = vi.spyOn(SqliteQueryCompiler.prototype, 'compileQuery');
  await source({ sort: [{ id }], filters: [{ id, op: 'between', value: [value, null] }], limit: 5 });
  const { sql: text, parameters } = compile.mock.results.findLast((each) => each.value.sql.includes('checked')).value;
  const plan = database.prepare(`explain query plan ${text}`).all(parameters);
  expect(JSON.stringify(plan)).toMatch(/SEARCH events USING (INDEX|INTEGER PRIMARY KEY)/);
});
