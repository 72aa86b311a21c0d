import { columnsFor, defineValueType } from 'colonnade/columns';
import { SqlSetupError, sqlSetup, sqlSource, UnservedColumnError } from 'colonnade/server';
import { CamelCasePlugin, sql } from 'kysely';
import { afterAll, expect, it } from 'vitest';
import { isRealPostgres, testDatabase } from '../samples/testDatabase';

const db = await testDatabase([
  ...sqlSetup(),
  `create table suppliers (id int primary key, name text)`,
  `create table invoices (id int primary key, tenant int, supplier_id int, due_on date, "Paid Sum" numeric, at timestamp)`,
  `insert into suppliers values (1, 'Alder'), (2, 'Birch')`,
  `insert into invoices values
    (1, 1, 2, '2024-03-01', 5, '2024-03-01 10:00:00.000003'), (2, 1, null, null, 7, '2024-03-01 10:00:00.000002'),
    (3, 1, 1, '2024-01-01', null, '2024-03-01 10:00:00.000001'), (4, 2, 1, '2024-02-01', 9, null)`,
]);
afterAll(() => db.destroy());

const col = columnsFor<{ id: number; dueOn: string; paid: number; at: string; supplier: { name: string } | null }>();
const dueOn = col.date('dueOn');
const supplier = col.text('supplier.name');
const invoices = db.selectFrom('invoices');
const own = invoices.where('tenant', '=', 1);
const joined = own.leftJoin('suppliers', 'suppliers.id', 'invoices.supplier_id');
const ids = async (reply: Promise<{ rows: { id: number }[] }>) => (await reply).rows.map(({ id }) => id);

it.each([
  ['a mapping', joined, { sql: { 'supplier.name': 'suppliers.name' } }],
  ['an expression', joined, { sql: { 'supplier.name': sql`trim(suppliers.name)` } }],
  ['an alias', joined.selectAll('invoices').select('suppliers.name as supplier_name'), {}],
  ['a table of its name', own.leftJoin('suppliers as supplier', 'supplier.id', 'invoices.supplier_id'), {}],
  [
    'a schema',
    db
      .withSchema('public')
      .selectFrom('invoices')
      .leftJoin('suppliers', 'suppliers.id', 'invoices.supplier_id')
      .where('tenant', '=', 1)
      .select('suppliers.name as supplierName'),
    {},
  ],
  [
    'camel case',
    joined.withPlugin(new CamelCasePlugin({ underscoreBeforeDigits: true })).select('suppliers.name as supplierName'),
    {},
  ],
  [
    'a CTE',
    db.with('named', () => joined.selectAll('invoices').select('name as supplier_name')).selectFrom('named'),
    {},
  ],
  ['a distinct', joined.selectAll('invoices').select('name as supplier_name').distinct(), {}],
])('nests a joined value found by %s, and sends only what is declared', async (_, base, options) => {
  // The bases differ only in their types.
  const source = sqlSource(base as typeof invoices, [supplier, dueOn], options);
  expect((await source({ sort: [{ id: 'supplier.name' }] })).rows).toEqual([
    { id: 3, dueOn: '2024-01-01', supplier: { name: 'Alder' } },
    { id: 1, dueOn: '2024-03-01', supplier: { name: 'Birch' } },
    { id: 2, dueOn: null, supplier: null },
  ]);
});

it('keeps a raw OR in the base apart from the filters', async () => {
  const source = sqlSource(invoices.where(sql<boolean>`id = 1 or id = 2`), [dueOn]);
  expect(await ids(source({ filters: [{ id: 'dueOn', op: 'empty' }] }))).toEqual([2]);
});

it('maps a name with spaces, whatever the plugins', async () => {
  const source = sqlSource(own.withPlugin(new CamelCasePlugin()), [col.number('paid')], { sql: { paid: 'Paid Sum' } });
  expect(await ids(source({ sort: [{ id: 'paid', desc: true }] }))).toEqual([2, 1, 3]);
  expect(source.sqlName('paid')).toBe('Paid Sum');
});

it('keeps microseconds in a cursor, and falls back to the offset for a bad one', async () => {
  const source = sqlSource(own, [col.dateTime('at')]);
  const query = { sort: [{ id: 'at' }], limit: 1 };
  const { rows, next } = await source(query);
  expect(rows).toEqual([{ id: 3, at: '2024-03-01T10:00:00.000Z' }]);
  expect(await ids(source({ ...query, after: next! }))).toEqual([2]);
  expect(await ids(source({ ...query, after: `x${next}`, offset: 2 }))).toEqual([1]);
  expect(await ids(source({ ...query, sort: [{ id: 'at', desc: true }], after: next!, offset: 2 }))).toEqual([3]);
});

it('pages by an id that is text, and builds paths that objects inherit', async () => {
  const base = db.selectFrom(sql`(values ('a"1', 1), ('b', 2), ('c', 3))`.as(sql`t (code, n)`));
  const odd = columnsFor<{ constructor: number; __proto__: number }>();
  const source = sqlSource(base, [odd.number('constructor'), odd.number('__proto__')], {
    rowId: 'code',
    sql: { constructor: 'n', ['__proto__']: 'n' },
  });
  const { next } = await source({ limit: 1 });
  const { rows } = await source({ limit: 1, after: next! });
  expect(JSON.stringify(rows)).toBe('[{"constructor":2,"__proto__":2,"code":"b"}]');
});

it('gives the same instants whatever the zone and date style of the session', async () => {
  const instants = ['1890-01-01T00:00:00.120Z', '2024-03-10T07:00:00.000Z'];
  const base = sql`(select 1 as id, ${instants[0]}::timestamptz as at union select 2, ${instants[1]}::timestamptz)`;
  const rows = await db.transaction().execute(async (trx) => {
    await sql`select set_config('timezone', 'America/St_Johns', true), set_config('datestyle', 'SQL, DMY', true)`.execute(
      trx,
    );
    const source = sqlSource(trx.selectFrom(base.as('times')), [col.dateTime('at')]);
    const first = await source({ sort: [{ id: 'at' }], limit: 1 });
    return [...first.rows, ...(await source({ sort: [{ id: 'at' }], after: first.next! })).rows];
  });
  expect(rows.map(({ at }) => at)).toEqual(instants);
});

it('puts off the count of a partial request, unless the page tells it', async () => {
  const source = sqlSource(own, [dueOn]);
  const first = await source({ limit: 2, partial: true });
  expect([first.total, first.partial]).toEqual([undefined, true]);
  expect(await source({ limit: 5, partial: true })).toMatchObject({ total: 3, next: null });
  expect(await source({ limit: 0 })).toEqual({ rows: [], total: 3 });
  expect(await source({ offset: 9 })).toMatchObject({ rows: [], total: 3 });
});

it('says which columns it cannot serve, and refuses to sort or filter by them', async () => {
  const cents = defineValueType<number>({ format: String, parse: (text) => ({ ok: true, value: Number(text) }) });
  const columns = [col.number('age', { accessor: () => 1, total: 'sum' }), col.custom('paid', cents), dueOn];
  const source = sqlSource(own, columns, { sql: { paid: 'Paid Sum', dueOn: false } });
  const all = ['age', 'paid', 'dueOn'];
  const { rows, unserved, totals } = await source({ limit: 1, totals: ['age'] });
  expect([rows, totals, unserved]).toEqual([
    [{ id: 1, paid: 5 }],
    {},
    { sort: all, filter: all, search: all, group: all },
  ]);
  await expect(source({ sort: [{ id: 'age' }] })).rejects.toThrow(UnservedColumnError);
  await expect(source({ filters: [{ id: 'paid', op: 'eq', value: 5 }] })).rejects.toThrow('cannot filter on "paid"');
});

it('asks for the field of a currency that it cannot find', () => {
  const paid = col.currency('paid', { currency: (row) => row.supplier?.name.toUpperCase() });
  expect(() => sqlSource(own, [paid])).toThrow(`currency: { "paid": 'currencyCode' }`);
});

it('sorts a locale with no collation in root order, unless it is the one it was given', async () => {
  const options = { sql: { 'supplier.name': 'suppliers.name' } };
  const query = { sort: [{ id: 'supplier.name' }] };
  expect(await ids(sqlSource(joined, [supplier], options)(query, { locale: 'sv' }))).toEqual([3, 1, 2]);
  await expect(sqlSource(joined, [supplier], { ...options, locale: 'sv' })(query)).rejects.toThrow("locales: ['sv']");
  await expect(sqlSource(joined, [supplier], options)(query, { locale: '"; --' })).rejects.toThrow(RangeError);
});

it('searches when the set-up is missing, and says what to map when a column is', async () => {
  const attempt = db.transaction().execute(async (trx) => {
    await sql`drop function colonnade_fold`.execute(trx);
    return sqlSource(trx.selectFrom('suppliers'), [supplier], { sql: { 'supplier.name': 'name' } })({ search: 'a' });
  });
  expect(await ids(attempt)).toEqual([1]);
  await expect(sqlSource(own, [supplier])({})).rejects.toThrow(SqlSetupError);
});

it('finds only rows in scope, and passes over ids that cannot be', async () => {
  const source = sqlSource(joined, [dueOn]);
  const found = await (await source.finder())(['3', 4, 'x', 2 ** 40, 1]);
  expect([...found.values()].map(({ row }) => row.id).toSorted((a, b) => a - b)).toEqual([1, 3]);
});

it('gives every row in batches', async () => {
  const base = db.selectFrom(sql<{ id: number }>`(select generate_series(1, 4500) as id)`.as('numbers'));
  const batches = [];
  for await (const rows of sqlSource(base, [col.number('id')]).batches({ sort: [{ id: 'id', desc: true }] })) {
    batches.push([rows[0]!.id, rows.length]);
  }
  expect(batches).toEqual([
    [4500, 2000],
    [2500, 2000],
    [500, 500],
  ]);
});

it('answers under a signal, and rejects once it is aborted', async () => {
  const source = sqlSource(own, [dueOn]);
  expect(await ids(source({}, { signal: new AbortController().signal }))).toEqual([1, 2, 3]);
  await expect(source({}, { signal: AbortSignal.abort(new Error('gone')) })).rejects.toThrow('gone');
});

// Kysely can cancel from 0.29.
it.runIf(isRealPostgres && process.env.KYSELY !== 'lowest')('stops a running statement on abort', async () => {
  const sleeping = async () =>
    (
      await sql`select 1 from pg_stat_activity where wait_event = 'PgSleep' and datname = current_database()`.execute(
        db,
      )
    ).rows.length;
  const controller = new AbortController();
  const reply = sqlSource(own.where(sql<boolean>`pg_sleep(100) is not null`), [dueOn])({}, controller);
  await expect.poll(sleeping, { timeout: 20_000 }).toBe(1);
  controller.abort(new Error('gone'));
  await expect(reply).rejects.toThrow('gone');
  await expect.poll(sleeping, { timeout: 20_000 }).toBe(0);
});
