import { columnsFor, defineEnum } from 'colonnade/columns';
import { createSavesTable, sqlSource } from 'colonnade/server';
import { mysql } from 'colonnade/server/mysql';
import { CompiledQuery, Kysely, MysqlDialect, sql } from 'kysely';
import { createPool } from 'mysql2';
import { afterAll, describe, expect, it } from 'vitest';
import { startMariadb } from '../../../../../scripts/startMariadb';
import { conformance } from '../../conformance/conformance';
import { edit, served } from '../../samples/served';
import type { Tables } from '../Saving';
import { quoteText } from './text';

const { socketPath, stop } = await startMariadb();
afterAll(stop);
const dialect = mysql();
const sent: string[] = [];

function connect(database?: string, settings = "time_zone = '+00:00'"): Tables {
  return new Kysely({
    dialect: new MysqlDialect({
      pool: createPool({ socketPath, user: 'root', ...(database && { database }) }),
      async onCreateConnection(connection) {
        await connection.executeQuery(
          CompiledQuery.raw(`set sql_mode = 'TRADITIONAL,ONLY_FULL_GROUP_BY', ${settings}`),
        );
      },
    }),
    log: ({ query }) => void (sent[0] = query.sql),
  });
}

async function open(name: string, settings?: string) {
  await using server = connect();
  await sql`create database ${sql.id(name)} character set utf8mb4`.execute(server);
  return connect(name, settings);
}

function stored(name: string, value: unknown) {
  if (Array.isArray(value)) return JSON.stringify(value);
  const isMoment = typeof value === 'string' && ['seen_at', 'at', 'naive'].includes(name);
  return isMoment ? value.replace('T', ' ').replace('Z', '') : value;
}

await conformance('MariaDB', {
  open: async () => ({ db: await open('conformance'), dialect }),
  things: [
    `create table things (id int primary key, name varchar(40), status varchar(9), labelled text character set latin1,
      level smallint, tags text, marks json, units int, amount decimal(50, 25), share double, padded decimal(20, 8),
      price decimal(50, 25), currency char(3), paid boolean, due_on date, seen_at datetime(3), cents bigint, owner int,
      owner_name text, maker int unsigned, at datetime(6), naive datetime(3), epoch bigint, written text)`,
  ],
  insert: (db, table, rows) =>
    db
      .insertInto(table)
      .values(
        rows.map((row) => Object.fromEntries(Object.entries(row).map(([name, value]) => [name, stored(name, value)]))),
      )
      .execute(),
  notes: (table, text) => `create table ${table} (id int primary key, tenant int, ${text} text)`,
  shop: {
    schema: [
      'create table suppliers (id int primary key, name text)',
      `create table orders (id int auto_increment primary key, tenant int not null, number varchar(20) not null,
        status enum('N', 'A') not null default 'N', total decimal(30, 2) check (total <> 13), quantity bigint,
        supplier_id int references suppliers (id), approver text, due_on date, sent_at timestamp(3) null,
        tags set('a', 'b'), secret text, unique (tenant, number))`,
      'create table `lines` (order_id int references orders (id))',
    ],
    empty: [
      'delete from `lines`',
      'delete from orders',
      'delete from suppliers',
      'alter table orders auto_increment = 1',
    ],
  },
  differences: ['writableRowId'],
});

describe('a schema of MySQL types', async () => {
  const db = await open('types', "time_zone = '+00:00', sql_mode = 'STRICT_ALL_TABLES,NO_BACKSLASH_ESCAPES'");
  afterAll(() => db.destroy());
  const run = async (text: string) => (await sql.raw<Record<string, unknown>>(text).execute(db)).rows;
  const col = columnsFor();
  const columns = [
    col.number('id'),
    col.text('name'),
    col.boolean('flag'),
    col.boolean('bit'),
    col.enum('size', defineEnum(['s', 'm'])),
    col.enumList('tags', defineEnum(['a', 'b'])),
    col.number('ratio', { total: 'median' }),
    col.dateTime('at'),
  ];
  await run(`create table items (id bigint unsigned auto_increment primary key, name varchar(20) character set latin1,
    flag tinyint(1), bit bit(1), size enum('s', 'm'), tags set('a', 'b'), ratio float, at datetime not null default '2024-01-01',
    index (name), index (at))`);
  await run(`insert into items values (1, 'é', 2, 1, 'm', 'a,b', 0.1, '1960-07-01 04:30'), (2, 'É', 0, 0, 's', '', 0.2, '2040-07-01 04:30'),
    (3, 'é ', null, null, null, null, null, '2400-07-01 04:30'), (18446744073709551000, 'z', 0, 0, 's', 'b', 1, '0000-00-00')`);
  await createSavesTable(db, { dialect });
  const sourceOn = (on: Tables) => sqlSource(on.selectFrom('items'), columns, { dialect });
  const source = sourceOn(db);
  const saveOn = (on: Tables) =>
    served({ source: sourceOn(on), save: { db: on, table: 'items', user: 1, add: true } }).save;
  const named = async (value: string) => (await source({ filters: [{ id: 'name', op: 'eq', value }] })).rows;

  it('reads each type, and shows a zero date as it is and sorts it first', async () => {
    const { rows } = await source({ sort: [{ id: 'at' }], limit: 2 });
    expect(rows).toMatchObject([
      { id: '18446744073709551000', at: '0000-00-00T00:00:00.000Z' },
      { flag: true, bit: true, size: 'm', tags: ['a', 'b'], ratio: 0.1, at: '1960-07-01T04:30:00.000Z' },
    ]);
  });

  it.each([false, true])('pages past a zero date once (desc: %s)', async (desc) => {
    const sort = [{ id: 'at', desc }];
    const { next } = await source({ sort, limit: 1 });
    expect((await source({ sort, after: next })).rows).toHaveLength(3);
  });

  it('compares text exactly, whatever its collation', async () => {
    expect(await named('é')).toMatchObject([{ id: 1 }]);
    expect(await named('東')).toEqual([]);
    expect((await source({ groupBy: [{ id: 'name' }] })).groupCount).toBe(4);
  });

  it("sorts by the server's rules for a language, and by the start of a long text", async () => {
    const long = 'x'.repeat(250);
    await run('create table words (id int primary key, name text)');
    await run(`insert into words values (1, 'Ärm'), (2, 'Zorn'), (3, 'Œuvre'), (4, '${long}b'), (5, '${long}a')`);
    const words = sqlSource(db.selectFrom('words'), [col.text('name')], { dialect });
    // In memory it is 5, 4, 2, 1, 3.
    expect((await words({ sort: [{ id: 'name' }] }, { locale: 'sv' })).rows).toMatchObject(
      [3, 4, 5, 2, 1].map((id) => ({ id })),
    );
  });

  it('has summer time in any year, and no period for a zero date', async () => {
    const { groups } = await source({ groupBy: [{ id: 'at', by: 'day' }] }, { timeZone: 'America/New_York' });
    expect(groups!.map(({ key }) => key)).toEqual(['1960-07-01', '2040-07-01', '2400-07-01', null]);
  });

  it('saves quotes and backslashes where backslashes do not escape', async () => {
    const name = "a\\'b?";
    expect(await saveOn(db)({ added: [{ id: 'new', row: { name, tags: ['b'], bit: true, ratio: 0.3 } }] })).toEqual([]);
    expect(await named(name)).toMatchObject([{ id: '18446744073709551001', tags: ['b'], bit: true, ratio: 0.3 }]);
    expect(await saveOn(db)({ edited: [edit(1, 'name', 'é', '東')] })).toMatchObject([
      { column: 'name', code: 'range' },
    ]);
  });

  it("does not overwrite a change made since the app's transaction began", async () => {
    await db.transaction().execute(async (trx) => {
      await sourceOn(trx)();
      await run(`update items set name = ${quoteText('new')} where id = 2`);
      await expect(saveOn(trx)({ edited: [edit(2, 'name', 'É', 'mine')] })).rejects.toMatchObject({ status: 500 });
    });
    expect(await named('new')).toHaveLength(1);
  });

  it.each(["time_zone = '+02:00'", "time_zone = '+00:00', group_concat_max_len = 8"])(
    'refuses to be wrong with %s',
    async (settings) => {
      await using other = connect('types', settings);
      await expect(sourceOn(other)({ totals: ['ratio'] })).rejects.toThrow('onCreateConnection');
    },
  );

  it.each(['float(7, 2)', 'double(9, 2)'])('reads %s as it is shown', async (type) => {
    await run(`create or replace table fees (id int primary key, fee ${type})`);
    await run('insert into fees values (1, 13.86), (2, 0.99), (3, 1.98)');
    const fees = sqlSource(db.selectFrom('fees'), [col.number('fee')], { dialect });
    const id = 'fee';
    expect((await fees({ filters: [{ id, op: 'in', value: [13.86, 0.99] }] })).total).toBe(2);
    expect((await fees({ search: '13.86' })).total).toBe(1);
    expect((await fees({ groupBy: [{ id, by: 0.99 }] })).groups!.map(({ key }) => key)).toEqual([0.99, 1.98, 13.86]);
  });

  it('follows a change of type', async () => {
    await run('create table moved (id int primary key, at bigint, share double)');
    await run('insert into moved values (1, null, 0.1)');
    const moved = sqlSource(db.selectFrom('moved'), [col.dateTime('at'), col.number('share')], { dialect });
    await moved();
    await run('alter table moved modify at datetime');
    await run("update moved set at = '2024-03-01 10:00'");
    expect((await moved()).rows).toMatchObject([{ at: '2024-03-01T10:00:00.000Z' }]);
    await run('alter table moved modify share float');
    expect((await moved({ groupBy: [{ id: 'share', by: 0.1 }] })).groups).toMatchObject([{ key: 0.1 }]);
  });

  it('refuses epoch seconds for an instant, and a connection that would lose letters', async () => {
    await run('create table posts select 1 as id, 1709287200 as at');
    const posts = (options = {}) => sqlSource(db.selectFrom('posts'), [col.dateTime('at')], { dialect, ...options })();
    await expect(posts()).rejects.toThrow('epoch seconds');
    expect((await posts({ sql: { at: sql`from_unixtime(at)` } })).rows).toEqual([
      { id: 1, at: '2024-03-01T10:00:00.000Z' },
    ]);
    await using latin = connect('types', "time_zone = '+00:00', names latin1");
    await expect(sourceOn(latin)()).rejects.toThrow('utf8mb4');
  });

  it('filters text and sorts by plain indexes', async () => {
    await run(`create table many (id int primary key, name varchar(9) character set latin1, at datetime not null, index (name), index (at))
      select seq as id, seq as name, '2024-01-01' + interval seq minute as at from seq_1_to_5000`);
    await run('analyze table many');
    const many = sqlSource(db.selectFrom('many'), [col.text('name'), col.dateTime('at')], { dialect });
    const plan = async () => (await run(`explain ${sent[0]}`)).find(({ table }) => table === 'many');
    await many({ filters: [{ id: 'name', op: 'eq', value: '7' }], sort: [{ id: 'at' }], limit: 1, partial: true });
    await many({ filters: [{ id: 'name', op: 'in', value: ['7', '8'] }], limit: 1, partial: true });
    expect(await plan()).toMatchObject({ key: 'name' });
    await many({ sort: [{ id: 'at' }], limit: 5, partial: true });
    expect(await plan()).toMatchObject({ key: 'at' });
  });

  it.skipIf(process.env.KYSELY === 'lowest')('cancels a statement on abort', async () => {
    const slow = sqlSource(db.selectFrom('items').where(sql<boolean>`sleep(id * 60) = 0`), columns, { dialect });
    const sleeping = async () =>
      (await run("select 1 from information_schema.processlist where state = 'User sleep'")).length;
    const controller = new AbortController();
    const reply = slow({}, { signal: controller.signal });
    await expect.poll(sleeping).toBe(1);
    controller.abort();
    await expect(reply).rejects.toThrow(/abort/i);
    await expect.poll(sleeping).toBe(0);
  });
});
