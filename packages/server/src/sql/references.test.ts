import { columnsFor, defineEnum, extendColumns } from 'colonnade/columns';
import { importRows } from 'colonnade/files';
import { httpSource, queryRows } from 'colonnade/query';
import { createSavesTable, sqlSource } from 'colonnade/server';
import { sql } from 'kysely';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { edit, served } from '../samples/served';
import { testDatabase } from '../samples/testDatabase';

const col = columnsFor();
const db = await testDatabase();
afterAll(() => db.destroy());
beforeAll(async () => {
  await createSavesTable(db);
  for (const statement of `
    create table customers (id int primary key, code text, name text, tenant int);
    insert into customers values (1, '007', 'Zinc', 1), (2, '7', 'Émile', 1), (3, 'x', 'Twin', 1), (4, 'y', 'Twin', 1), (5, 'z', 'Foreign', 2);
    insert into customers select n, 'c' || n, 'Customer ' || n, 1 from generate_series(10, 3009) n;
    create table orders (id int primary key, customer_id int, customer_code text, customer_name text, cents bigint, currency text, city text);
    insert into orders values (1, 1, '007', 'Zinc', 5000, 'JPY', 'a'), (2, 2, '7', 'Émile', 20000, 'EUR', 'a'), (3, 9, 'q', null, 150000, 'KWD', 'a'), (4, null, null, null, null, null, 'a')
  `.split(';'))
    await sql.raw(statement).execute(db);
});

const customerColumns = [col.number('id'), col.text('code'), col.text('name')];
const customers = sqlSource(db.selectFrom('customers').where('tenant', '=', 1), customerColumns);
const overHttp = httpSource('http://shop.test/customers', { fetch: served({ source: customers }).send });
const orders = db.selectFrom('orders');
const ids = ({ rows }) => rows.map(({ id }) => id);
const shownCsv = async ({ client, send }) => (await send(client.exportUrl({}, { format: 'csv' }))).text();

describe.each([
  ['a join', { to: overHttp, labelAt: 'customer.name' }],
  [
    'an array',
    {
      to: [
        { id: 1, name: 'Zinc' },
        { id: 2, name: 'Émile' },
      ],
    },
  ],
])('labels from %s', (_, options) => {
  const columns = [col.reference('customerId', { label: 'name', ...options })];
  const base = orders.leftJoin('customers', 'customers.id', 'orders.customer_id');
  const server = served({
    source: sqlSource(base, columns, options.labelAt && { sql: { 'customer.name': 'customers.name' } }),
  });

  it.each([
    [{ sort: [{ id: 'customerId' }] }, [3, 2, 1, 4]],
    [{ sort: [{ id: 'customerId', desc: true }] }, [1, 2, 3, 4]],
    [{ search: 'emi' }, [2]],
    [{ search: '1' }, []],
    [{ filters: [{ id: 'customerId', op: 'startsWith', value: 'z' }] }, [1]],
    [{ filters: [{ id: 'customerId', op: 'in', value: [1, '9', 'none'] }] }, [1, 3]],
  ])('answer %j as memory does', async (query, expected) => {
    const { rows } = await server.ask();
    expect([ids(await server.ask(query)), ids(queryRows(columns, rows, query))]).toEqual([expected, expected]);
  });

  it('page by a cursor, and are exported', async () => {
    const query = { sort: [{ id: 'customerId' }], limit: 2 };
    expect(ids(await server.ask({ ...query, offset: 2, after: (await server.ask(query)).next }))).toEqual([1, 4]);
    expect(await shownCsv(server)).toBe('Customer ID\r\nZinc\r\nÉmile\r\n9\r\n""\r\n');
  });
});

describe('labels that are looked up', () => {
  const shared = [col.reference('customerId', { to: overHttp, label: 'name', header: 'Customer' })];
  const own = extendColumns(shared, { customerId: { to: customers } });
  const save = { db, table: 'orders', user: 1, add: true };

  it('are never sorted by key', async () => {
    const query = { sort: [{ id: 'customerId' }] };
    expect(() => queryRows(shared, [], query)).toThrow(/Give it labelAt/);
    await expect(served({ source: sqlSource(orders, shared) }).ask(query)).rejects.toThrow(/cannot be sorted/);
  });

  it.each([undefined, { db }])('are exported, also in a transaction (%#)', async (transaction) => {
    expect(await shownCsv(served({ source: sqlSource(orders, own), transaction }))).toMatch(
      /^Customer\r\nZinc\r\nÉmile\r\n9\r/,
    );
  });

  it("fail an export, with the remedy, when the server has only the browser's source", async () => {
    const onError = vi.fn();
    const { client, send } = served({ source: sqlSource(orders, shared), onError });
    expect((await send(client.exportUrl({}, { format: 'csv' }))).status).toBe(500);
    expect(onError.mock.lastCall[0].message).toMatch(/no labels for "customerId".*extendColumns/);
  });

  it('keep text keys as text', async () => {
    const columns = [col.reference('customerCode', { to: customers, key: 'code', label: 'name' })];
    const server = served({ source: sqlSource(orders, columns) });
    const { rows } = await server.ask({ filters: [{ id: 'customerCode', op: 'in', value: ['007', '7'] }] });
    expect(rows.map((row) => row.customerCode)).toEqual(['007', '7']);
  });

  it("are checked against the user's own records in a save", async () => {
    const server = served({ source: sqlSource(orders, own), save });
    const refused = { column: 'customerId', message: 'Customer cannot be "5" in this row' };
    expect(await server.save({ edited: [edit(4, 'customerId', null, 5)] })).toMatchObject([refused]);
    expect(await server.save({ added: [{ id: 'new', row: { customerId: 5 } }] })).toMatchObject([refused]);
    expect(await server.save({ edited: [edit(4, 'customerId', null, { id: 1 })] })).toMatchObject([{ code: 'type' }]);
    expect(await server.save({ edited: [edit(4, 'customerId', null, 3)] })).toEqual([]);
    expect(await server.save({ edited: [edit(4, 'customerId', 3, null)] })).toEqual([]);
  });

  it("are not checked through the browser's source, which is said, and a label's own column is left alone", async () => {
    using warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const columns = [
      col.reference('customerId', { to: overHttp, label: 'name', labelAt: 'customerName' }),
      col.text('customerName'),
    ];
    const server = served({ source: sqlSource(orders, columns), save });
    expect(await server.save({ edited: [edit(1, 'customerId', 1, 5)] })).toEqual([]);
    expect((await server.ask()).rows[0]).toEqual({ id: 1, customerId: 5, customerName: 'Zinc' });
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/"customerId" are not checked/)]]);
    await server.save({ edited: [edit(1, 'customerId', 5, 1)] });
  });
});

describe.each([
  ['a path', 'name'],
  ['a function', ({ name }) => name],
])('an import, with %s for a label', (_, label) => {
  const to = vi.fn(overHttp);
  const read = (lines) =>
    importRows([col.reference('customer', { to, label })], new Blob([['Customer', ...lines].join('\n')]));

  it('reads labels and keys, and reports what is unknown, shared or out of reach', async () => {
    const { rows, issues } = await read(['Zinc', ' emile', '4', 'Twin', 'Nobody', 'Foreign']);
    expect(rows).toEqual([{ customer: 1 }, { customer: 2 }, { customer: 4 }]);
    expect(issues.map(({ line, message }) => [line, message])).toEqual([
      [5, '"Twin" fits more than one option: Twin (3), Twin (4).'],
      [6, 'Nothing called "Nobody" can be chosen here.'],
      [7, 'Nothing called "Foreign" can be chosen here.'],
    ]);
  });

  it('asks in batches', async () => {
    to.mockClear();
    const keys = Array.from({ length: 1000 }, (_unused, at) => at + 10);
    expect((await read(keys.map((key) => `Customer ${key}`))).rows.map(({ customer }) => customer)).toEqual(keys);
    expect(to.mock.calls.length).toBeLessThanOrEqual(10);
  });
});

it.each([
  [{ sort: [{ id: 'cents' }] }, [3, 2, 1, 4]],
  [{ filters: [{ id: 'cents', op: 'between', value: [16_000, null] }] }, [1, 2]],
  [{ search: '150.000' }, [3]],
  [{ search: '200.00' }, [2]],
])("compares minor units of each row's own currency as whole units: %j", async (query, expected) => {
  const columns = [col.currency('cents', { currency: (row) => row.currency, minorUnits: true })];
  const { ask } = served({ source: sqlSource(orders, columns) });
  expect([ids(await ask(query)), ids(queryRows(columns, (await ask()).rows, query, { locale: 'en' }))]).toEqual([
    expected,
    expected,
  ]);
});

it('refuses a code that the row does not allow, in a save and in an import', async () => {
  const City = defineEnum({ a: 'Paris', b: 'Paris', c: 'Lyon' });
  const columns = [
    col.enum('city', City, { allowed: ({ currency }) => (currency === 'EUR' ? ['a', 'c'] : ['b']) }),
    col.text('currency'),
  ];
  const { save } = served({ source: sqlSource(orders, columns), save: { db, table: 'orders', user: 1 } });
  expect(await save({ edited: [edit(2, 'currency', 'EUR', 'USD')] })).toMatchObject([{ column: 'city' }]);
  const { rows, issues } = await importRows(columns, new Blob(['City,Currency\nParis,EUR\nParis,USD\nLyon,USD']));
  expect(rows.map(({ city }) => city)).toEqual(['a', 'b']);
  expect(issues).toMatchObject([{ line: 4, message: 'City cannot be "Lyon" in this row' }]);
});
