import { applyChanges, columnsFor } from 'colonnade/columns';
import { sqlIndexes, sqlSetup, sqlSource } from 'colonnade/server';
import { sql } from 'kysely';
import { afterAll, beforeEach, describe, expect, it } from 'vitest';
import { scratchSchema } from '../samples/scratchSchema';
import { edit } from '../samples/served';
import { isRealPostgres } from '../samples/testDatabase';

const { db, run, open, errors } = await scratchSchema([...sqlSetup(), 'create extension citext']);
afterAll(() => db.destroy());
beforeEach(async () => {
  errors.length = 0;
  await run(
    'truncate colonnade_saves',
    'drop table if exists items, lines, orders cascade',
    'create table orders (id int primary key, name text)',
    'create table lines (order_id int references orders, product text, quantity int, primary key (order_id, product))',
    `insert into orders values (1, 'a'), (2, 'b')`,
    `insert into lines values (1, 'nut', 5), (1, 'b"o,lt', 6), (2, 'nut', 7)`,
  );
});

const col = columnsFor();
const [name, quantity] = [col.text('name'), col.number('quantity')];
const lineColumns = [col.number('orderId'), col.text('product'), quantity];
const rowId = ['orderId', 'product'];
const linesOf = async (response) => (await (await response).text()).trim().split('\r\n').slice(1);

describe('a key of several fields', () => {
  it('is edited, deleted and added by the id that memory gives it', async () => {
    const { ask, save } = open('lines', lineColumns, { rowId });
    const before = (await ask()).rows;
    const changes = {
      edited: [edit('[1,"b\\"o,lt"]', 'quantity', 6, 60)],
      deleted: ['[1,"nut"]'],
      added: [{ id: 'new', row: { orderId: 2, product: 'screw', quantity: 1 } }],
    };
    expect(await save(changes)).toEqual([]);
    const after = (await ask()).rows;
    expect(after.map((row) => row.quantity)).toEqual([60, 7, 1]);
    expect(applyChanges(lineColumns, before, changes, { rowId })).toEqual(after);
    expect(await save({ added: [{ id: 'new', row: { ...changes.added[0].row, quantity: 2 } }] })).toEqual([]);
    expect(await run(`select quantity from lines where product = 'screw'`)).toEqual([[2]]);
  });

  it('cannot be changed, and no malformed id finds a row', async () => {
    const { save } = open('lines', lineColumns, { rowId });
    expect(await save({ edited: [edit('[1,"nut"]', 'product', 'nut', 'x')] })).toMatchObject([{ code: 'readOnly' }]);
    const ids = [1, '[1]', '[1,"nut",3]', '["x","nut"]', '[null,"nut"]', '[1,"\\u0000"]', '[1,'];
    const issues = await save({ edited: ids.map((id) => edit(id, 'quantity', 5, 0)) });
    expect(issues.map(({ code }) => code)).toEqual(ids.map(() => 'missingRow'));
    await expect(save({ deleted: [1] })).rejects.toThrow('Give the table the rowId ["orderId","product"]');
  });

  it.each([[[]], [[{ id: 'quantity', desc: true }]], [[{ id: 'orderId', desc: true }]], [[{ id: 'product' }]]])(
    'pages by cursor as by offset, sorted by %j',
    async (sort) => {
      await run(`insert into lines select n % 2 + 1, 'p' || n / 2, nullif(n % 3, 0) from generate_series(1, 20) as n`);
      await run(...sqlIndexes('lines', lineColumns, { rowId, sort: ['quantity'] }));
      const source = sqlSource(db.selectFrom('lines'), lineColumns, { rowId });
      const rows = [];
      for (let after; after !== null;) {
        const reply = await source({ sort, limit: 4, after });
        rows.push(...reply.rows);
        after = reply.next;
      }
      expect(rows).toEqual((await source({ sort })).rows);
      expect(rows).toHaveLength(23);
    },
  );
});

describe('an id', () => {
  it.each([
    ['numeric(10, 2)', 'number', 5, '5.0'],
    ['uuid', 'text', 'A0EEBC99-9C0B-4EF8-BB6D-6BB9BD380A11', 'A0EEBC999C0B4EF8BB6D6BB9BD380A11'],
    ['citext', 'text', 'Ada', 'ADA'],
    ['char(5)', 'text', 'AB', 'AB '],
    ['bigint', 'number', '9007199254740993', '9007199254740993'],
    ['date', 'date', '2024-02-29', '2024-02-29'],
    ['timestamptz', 'dateTime', '2024-02-29T10:00:00.123456Z', '2024-02-29T10:00:00.123Z'],
  ])('of type %s is compared as the database does', async (type, builder, id, other) => {
    await run(`create table items (id ${type} primary key, name text)`);
    const { save } = open('items', [col[builder]('id'), name]);
    expect(await save({ added: [{ id: 'new', row: { id, name: 'a' } }] })).toEqual([]);
    expect(await save({ edited: [edit(other, 'name', 'a', 'b')], deleted: ['2024-02-31', 'x'] })).toEqual([]);
    expect(await run('select name from items')).toEqual([['b']]);
  });

  it('is made by the database or by the app, whatever the client sent', async () => {
    await run('create table items (id uuid primary key default gen_random_uuid(), name text)');
    const added = (at) => ['a', 'b'].map((it) => ({ id: it + at, row: { id: 1, name: it } }));
    expect(await open('items', [name]).save({ added: added(1) })).toEqual([]);
    await run('alter table items alter id drop default');
    const save = { onAdd: () => ({ id: crypto.randomUUID() }) };
    expect(await open('items', [col.text('id'), name], { save }).save({ added: added(2) })).toEqual([]);
    expect(await run('select count(*)::int from items')).toEqual([[4]]);
  });

  it('that is not unique fails a page and a save, with its name and value', async () => {
    const { ask, save } = open('lines', lineColumns, { rowId: 'orderId' });
    await expect(ask()).rejects.toMatchObject({ status: 500 });
    await expect(save({ deleted: [1] })).rejects.toMatchObject({ status: 500 });
    expect(errors.map(String)).toEqual(Array(2).fill(expect.stringContaining('more than one row has 1 as "orderId"')));
  });

  it('that only microseconds tell apart fails a page, unless it is no column', async () => {
    await run(
      `create table items as select timestamptz '2024-01-01' + n * interval '1 microsecond' as id from generate_series(1, 2) as n`,
    );
    await expect(open('items', [col.dateTime('id')]).ask()).rejects.toMatchObject({ status: 500 });
    expect(String(errors)).toContain('name a field that is no column');
    expect(new Set((await open('items', []).ask()).rows.map(({ id }) => id)).size).toBe(2);
  });

  it('that repeats just where a batch ends fails the download', async () => {
    await run(`create table items as select n - (n > 4000)::int as id from generate_series(1, 5000) as n`);
    await expect(linesOf(open('items', [col.number('id')]).download())).rejects.toThrow('went wrong');
    expect(String(errors)).toContain('must be unique');
  });

  it.each([[[]], [[{ id: 'id', desc: true }]], [[{ id: 'quantity' }]]])(
    'that is blank is still exported, sorted by %j',
    async (sort) => {
      await run(`create table items as select nullif(n, 7) as id, 1 as quantity from generate_series(1, 2500) as n`);
      expect(await linesOf(open('items', [col.number('id'), quantity]).download({ sort }))).toHaveLength(2500);
    },
  );
});

describe('a base', () => {
  const joined = db.selectFrom('orders').innerJoin('lines', 'lines.order_id', 'orders.id');
  const grouped = joined
    .selectAll('orders')
    .select(sql`sum(quantity)`.as('quantity'))
    .groupBy('orders.id');

  it.each([
    ['a group by', grouped, 'orders'],
    [
      'a distinct',
      joined
        .selectAll('orders')
        .select(sql`11`.as('quantity'))
        .distinct(),
      'orders',
    ],
    ['a view', db.selectFrom('summary'), 'orders'],
    ['a view that a trigger writes', db.selectFrom('summary'), 'summary'],
  ])('with %s can be edited', async (_, base, table) => {
    await run(
      `create view summary as ${grouped.compile().sql}`,
      `create or replace function rename() returns trigger language plpgsql as
        $$ begin update orders set name = new.name where id = old.id; return new; end $$`,
      'create trigger rename instead of update on summary for each row execute function rename()',
    );
    const { ask, save } = open(table, [name, quantity], { base });
    expect(await save({ edited: [edit(1, 'name', 'a', 'z')] })).toEqual([]);
    expect(await save({ edited: [edit(1, 'quantity', 11, 0)] })).toMatchObject([{ id: 1, column: 'quantity' }]);
    expect((await ask()).rows[0]).toEqual({ id: 1, name: 'z', quantity: 11 });
  });

  it("that is a view does not write a computed value into the table's column of its name", async () => {
    await run(
      'create table items (id int primary key, quantity numeric(6, 1), name text)',
      `insert into items values (1, 120, 'a')`,
    );
    await run('create view hours as select id, quantity / 60 as quantity, name from items');
    const { save } = open('items', [col.number('id'), quantity, name], { base: db.selectFrom('hours') });
    const added = [{ id: 'new', row: { id: 2, quantity: 1 } }];
    expect(await save({ edited: [edit(1, 'quantity', 2, 3)], added })).toMatchObject([
      { id: 1, column: 'quantity', code: 'notAllowed' },
      { id: 'new', column: 'quantity', code: 'notAllowed' },
    ]);
    expect(await save({ edited: [edit(1, 'name', 'a', 'b')] })).toEqual([]);
  });

  it('that groups by a blank pages to it', async () => {
    await run('insert into orders values (3, null)');
    const source = sqlSource(db.selectFrom('orders').select('name').groupBy('name'), [], { rowId: 'name' });
    expect((await source({ after: (await source({ limit: 2 })).next })).rows).toEqual([{ name: null }]);
  });

  it.runIf(isRealPostgres)('with a join has its row deleted, though the joined key was changing', async () => {
    await run('create table items (id int primary key, order_id int)', 'insert into items values (1, 1)');
    const base = db.selectFrom('items').innerJoin('orders', 'orders.id', 'items.order_id');
    const waiting = `select 1 from pg_stat_activity where wait_event_type = 'Lock' and datname = current_database()`;
    const { saving } = await db.transaction().execute(async (trx) => {
      await sql`update items set order_id = 2`.execute(trx);
      const started = open('items', [], { base }).save({ deleted: [1] });
      await expect.poll(() => run(waiting), { timeout: 20_000 }).toHaveLength(1);
      return { saving: started };
    });
    expect([await saving, await run('select id from items')]).toEqual([[], []]);
  });
});
