import { columnsFor, defineValueType, formatCell, parseCell, validateRow, type Column } from 'colonnade/columns';
import { exportCsv, exportXlsx, importRows } from 'colonnade/files';
import {
  formatCurrency,
  formatDate,
  formatDateTime,
  parseCurrency,
  parseDate,
  parseDateTime,
} from 'colonnade/formatters';
import { decodeQuery, encodeQuery, httpSource, queryRows, type Query } from 'colonnade/query';
import { createHandler, createSavesTable, sqlSource } from 'colonnade/server';
import ExcelJS from 'exceljs';
import { sql } from 'kysely';
import { afterAll, beforeEach, describe, expect, it } from 'vitest';
import { testDatabase } from './samples/testDatabase';

const ctx = { locale: 'de-DE', timeZone: 'Europe/Berlin' };
const ok = (value) => ({ ok: true, value });
const then = (read, make) => (read.ok ? ok(make(read.value)) : read);
const euros = (given) => ({ ...given, currency: 'EUR' });

const cents = defineValueType<number>({
  kind: 'number',
  scale: 2,
  is: Number.isInteger,
  format: (value, given) => formatCurrency(value / 100, euros(given)),
  parse: (text, given) => then(parseCurrency(text, euros(given)), (amount) => Math.round(Number(amount) * 100)),
});

/** Its field is private and it has no `toJSON`, so nothing but its type's conversions can carry it. */
class Box {
  readonly #held: string;
  constructor(held) {
    this.#held = String(held);
  }
  get held() {
    return this.#held;
  }
}
const boxed = { is: (value) => value instanceof Box, toScalar: ({ held }) => held, fromScalar: (it) => new Box(it) };
expect.addEqualityTesters([(a, b) => (a instanceof Box && b instanceof Box ? a.held === b.held : undefined)]);

const money = defineValueType<Box>({
  ...boxed,
  kind: 'number',
  format: ({ held }, given) => formatCurrency(held, euros(given)),
  parse: (text, given) => then(parseCurrency(text, euros(given)), boxed.fromScalar),
});
const email = defineValueType<Box>({
  ...boxed,
  kind: 'text',
  format: ({ held }) => `<${held}>`,
  parse: (text) => (text.includes('@') ? ok(new Box(text.replace(/[<>]/g, ''))) : { ok: false, message: 'No @' }),
});
const dayNumber = defineValueType<number>({
  kind: 'day',
  toScalar: (day) => String(day).replace(/(....)(..)(..)/, '$1-$2-$3'),
  fromScalar: (iso) => Number(iso.replaceAll('-', '')),
  format: (day, given) => formatDate(String(day).replace(/(....)(..)(..)/, '$1-$2-$3'), given),
  parse: (text, given) => then(parseDate(text, given), (iso) => Number(iso.replaceAll('-', ''))),
});
const stamp = defineValueType<Box>({
  ...boxed,
  kind: 'instant',
  format: ({ held }, given) => formatDateTime(held, given),
  parse: (text, given) => then(parseDateTime(text, given), boxed.fromScalar),
});
const two = (count) => String(Math.floor(count)).padStart(2, '0');
const minutes = defineValueType<number>({
  kind: 'time',
  toScalar: (count) => `${two(count / 60)}:${two(count % 60)}`,
  fromScalar: (time) => Number(time.slice(0, 2)) * 60 + Number(time.slice(3, 5)),
  format: (count) => `${Math.floor(count / 60)}h${two(count % 60)}`,
  parse(text) {
    const [, hour, minute] = /^(\d+)h(\d\d)$/.exec(text) ?? [];
    return hour ? ok(Number(hour) * 60 + Number(minute)) : { ok: false, message: 'No time' };
  },
});
const flag = defineValueType<'Y' | 'N'>({
  kind: 'boolean',
  is: (value) => value === 'Y' || value === 'N',
  toScalar: (value) => value === 'Y',
  fromScalar: (isSet) => (isSet ? 'Y' : 'N'),
  format: (value) => (value === 'Y' ? 'on' : 'off'),
  parse: (text) => (/^(on|off)$/.test(text) ? ok(text === 'on' ? 'Y' : 'N') : { ok: false, message: 'On or off' }),
});

const col = columnsFor<Record<string, unknown>>();
const columnsWith = (total) => [
  col.number('id'),
  col.custom('fee', cents, { total, min: 0 }),
  col.custom('price', money, { total, validate: (value) => value === null || value instanceof Box }),
  ...Object.entries({ email, due: dayNumber, sent: stamp, opens: minutes, active: flag }).map(([id, type]) =>
    col.custom(id, type, { total: total === 'min' ? 'min' : 'max' }),
  ),
];
const columns = columnsWith('sum');
const ids = columns.slice(1).map(({ id }) => id);
const column = (id): Column<Record<string, unknown>> => columns.find((each) => each.id === id);
const rowOf = (id, fee, price, mail, due, sent, opens, active) => ({
  id,
  fee,
  price: new Box(price),
  email: new Box(mail),
  due,
  sent: new Box(sent),
  opens,
  active,
});
const rows = [
  rowOf(1, 1250, '100.1', 'zoë@b.no', 20240301, '2024-03-01T23:30:00.000Z', 570, 'Y'),
  rowOf(2, 999, '9.2', 'al@a.no', 20231231, '2024-03-01T08:00:00.000Z', 1020, 'N'),
  rowOf(3, 100_000, '1234.56', 'bo@b.no', 20240229, '2023-07-01T10:00:00.000Z', 0, 'Y'),
  { id: 4, ...Object.fromEntries(ids.map((id) => [id, null])) },
];

const db = await testDatabase();
const run = async (text) => (await sql.raw(text).execute(db)).rows;
await createSavesTable(db);
await run(`create table items (id int generated always as identity primary key, fee int, price numeric(30, 2),
  email text, due date, sent timestamptz, opens time, active boolean)`);
afterAll(() => db.destroy());
beforeEach(async () => {
  await run('truncate items, colonnade_saves restart identity');
  await run(`insert into items (fee, price, email, due, sent, opens, active) values
    (1250, 100.10, 'zoë@b.no', '2024-03-01', '2024-03-01 23:30Z', '09:30', true),
    (999, 9.20, 'al@a.no', '2023-12-31', '2024-03-01 08:00Z', '17:00', false),
    (100000, 1234.56, 'bo@b.no', '2024-02-29', '2023-07-01 10:00Z', '00:00', true),
    (null, null, null, null, null, null, null)`);
});

function sources(these = columns) {
  const source = sqlSource(db.selectFrom('items'), these);
  const handler = createHandler({ source, save: { db, table: 'items', user: 'ann', add: true } });
  const fetch = (url, init) => handler(new Request(new URL(url, 'http://shop.test'), init));
  return { source, fetch, client: httpSource('/items', { ...ctx, fetch, columns: these }) };
}

/** The answer in memory, once SQL and the handler have been seen to give the same. */
async function answer(query: Query, these = columns) {
  const { source, client } = sources(these);
  const inMemory = queryRows(these, rows, query, ctx);
  expect(await source(query, ctx)).toMatchObject(inMemory);
  expect(await client(query, {})).toMatchObject(inMemory);
  return inMemory;
}
const idsOf = async (query: Query) => (await answer(query)).rows.map(({ id }) => id);

describe('in memory, in SQL and through a handler, a type with a kind', () => {
  it.each([
    ['fee', [2, 1, 3]],
    ['price', [2, 1, 3]],
    ['email', [2, 3, 1]],
    ['due', [2, 3, 1]],
    ['sent', [3, 2, 1]],
    ['opens', [3, 1, 2]],
    ['active', [2, 1, 3]],
  ])('sorts %s by its scalar, from page to page', async (id, order) => {
    expect(await idsOf({ sort: [{ id }] })).toEqual([...order, 4]);
    const { client } = sources();
    const { next } = await client({ sort: [{ id }], limit: 1 }, {});
    const second = await client({ sort: [{ id }], offset: 1, limit: 1, after: next }, {});
    expect(second.rows[0].id).toBe(order[1]);
  });

  it.each([
    ['fee', 'between', [1000, 2000], [1]],
    ['fee', 'eq', 999, [2]],
    ['price', 'between', [new Box('9.21'), null], [1, 3]],
    ['price', 'in', [9.2, '1234.56'], [2, 3]],
    ['price', 'ne', new Box('9.20'), [1, 3, 4]],
    ['email', 'contains', 'ZOE@', [1]],
    ['email', 'startsWith', 'al', [2]],
    ['email', 'in', [new Box('al@a.no'), 'bo@b.no'], [2, 3]],
    ['due', 'between', ['2024-01-01', 20240229], [3]],
    ['sent', 'eq', '2024-03-02', [1]],
    ['sent', 'between', [null, new Box('2024-03-01T08:00:00.000Z')], [2, 3]],
    ['opens', 'between', [0, 570], [1, 3]],
    ['opens', 'eq', '17h00', [2]],
    ['active', 'in', ['N'], [2]],
    ['active', 'empty', undefined, [4]],
  ])('filters %s with %s %o', async (id, op, value, found) => {
    expect(await idsOf({ filters: [{ id, op, value }] })).toEqual(found);
  });

  it('finds text and days in a search', async () => {
    expect(await idsOf({ search: 'b.no' })).toEqual([1, 3]);
    expect(await idsOf({ search: '31.12.2023' })).toEqual([2]);
    expect((await sources().source()).unserved).toEqual({
      sort: [],
      group: [],
      filter: [],
      search: ['fee', 'price', 'opens'],
    });
  });

  it.each([
    ['sum', [102_249, 1343.86, 'zoë@b.no', 20240301, '2024-03-01T23:30:00.000Z', 1020, 'Y']],
    ['min', [999, 9.2, 'al@a.no', 20231231, '2023-07-01T10:00:00.000Z', 0, 'N']],
  ])('gives the %s', async (total, values) => {
    const { totals } = await answer({ totals: ids }, columnsWith(total));
    expect(ids.map((id) => totals[id][0].value)).toEqual(values);
  });

  it('rounds a mean to a value that the type takes', async () => {
    const query = { totals: ['fee', 'price'], filters: [{ id: 'id', op: 'in', value: [1, 2] }] };
    const { totals } = await answer(query, columnsWith('average'));
    expect(totals).toEqual({ fee: [{ value: 1125 }], price: [{ value: 54.65 }] });
  });

  it('counts its values', async () => {
    const { counts } = await answer({ counts: ids });
    expect(counts.price.map(({ value }) => value)).toEqual([9.2, 100.1, 1234.56, null]);
    expect(counts.active.map(({ value, count }) => `${value} ${count}`)).toEqual(['N 1', 'Y 2', 'null 1']);
  });
});

it('keeps a plain value in a link as the row holds it, and an instance as its scalar', () => {
  const link = 'fee.between=1000%2C2000&price.eq=100.1&active.eq=Y';
  const query = decodeQuery(columns, link);
  expect(query.filters.map(({ value }) => value)).toEqual([[1000, 2000], 100.1, 'Y']);
  expect(String(encodeQuery(query))).toBe(link);
  expect(queryRows(columns, rows, query, ctx).rows).toEqual([rows[0]]);
});

it('reads text in a filter as people see it, never as minor units', () => {
  const query = decodeQuery(columns, 'fee.eq=12.50');
  expect(queryRows(columns, rows, query, { locale: 'en' }).rows).toEqual([rows[0]]);
});

it('shows a row that came as JSON to a client with no columns', async () => {
  const [row] = (await httpSource('/items', { fetch: sources().fetch })({}, {})).rows;
  expect(row).toMatchObject({ fee: 1250, price: 100.1, email: 'zoë@b.no' });
  expect(columns.map((each) => formatCell(each, row, ctx))).toEqual(
    columns.map((each) => formatCell(each, rows[0], ctx)),
  );
});

it('takes the columns from a table that asks, and keeps them for its saves', async () => {
  const client = httpSource('/asked', { fetch: sources().fetch });
  expect((await client({ limit: 1 }, { columns })).rows).toEqual([rows[0]]);
  const fields = { price: { from: rows[0].price, to: new Box(7) } };
  await client.save({ key: 'k', added: [], edited: [{ id: 1, fields }], deleted: [] });
  expect(await run('select price::text from items where id = 1')).toEqual([{ price: '7.00' }]);
});

it('refuses to add up what is no number', () => {
  expect(() => col.custom('opens', minutes, { total: 'sum' })).toThrow('"opens" has no sum: its kind is time');
});

it('names the fault in a definition', () => {
  const base = { format: String, parse: ok };
  expect(() => defineValueType({ ...base, kind: 'numbre' })).toThrow('Did you mean "number"?');
  expect(() => defineValueType({ ...base, kind: 'number', toScalar: Number })).toThrow('Give both or neither');
  expect(() => defineValueType({ ...base, kind: 'text', scale: 2 })).toThrow("needs kind: 'number'");
});

it('shows a limit as a value of the type', () => {
  const limited = [col.custom('price', money, { max: 50 }), col.custom('sent', stamp, { max: '2024-03-01' })];
  const messages = validateRow(limited, rows[0], ctx).map(({ message }) => message);
  expect(messages).toEqual([expect.stringContaining('50,00'), expect.stringContaining('01.03.2024, 23:59')]);
});

describe('a save', () => {
  const typed = {
    fee: '19,99',
    price: '12.345.678.901.234.567,89',
    email: 'new@c.no',
    due: '5.6.2025',
    sent: '5.6.2025 12:00',
    opens: '8h05',
    active: 'off',
  };
  const values = Object.fromEntries(ids.map((id) => [id, parseCell(column(id), typed[id], ctx).value]));
  const stored = async (id) =>
    Object.values(
      (
        await run(
          `select fee, price::text, email, due::text, sent = '2025-06-05 10:00Z' as sent, opens::text, active from items where id = ${id}`,
        )
      )[0],
    );
  const scalars = [1999, '12345678901234567.89', 'new@c.no', '2025-06-05', true, '08:05:00', false];
  const edit = (fields) => ({ key: crypto.randomUUID(), added: [], edited: [{ id: 1, fields }], deleted: [] });

  it('stores the scalar of each edited value, and gives the value back', async () => {
    const { client } = sources();
    await client.save(edit(Object.fromEntries(ids.map((id) => [id, { from: rows[0][id], to: values[id] }]))));
    expect(await stored(1)).toEqual(scalars);
    expect((await client({ limit: 1 }, {})).rows).toEqual([{ id: 1, ...values }]);
  });

  it('adds a row once, and takes a later change to it as an edit', async () => {
    const { client } = sources();
    const add = (key, row) => client.save({ key, added: [{ id: 'new', row }], edited: [], deleted: [] });
    await add('first', { ...values, price: new Box(1) });
    await add('second', values);
    expect(await stored(5)).toEqual(scalars);
    expect(await run('select id from items where id > 5')).toEqual([]);
  });

  it('reports a conflict with the current scalar', async () => {
    await expect(sources().client.save(edit({ price: { from: new Box(1), to: new Box(2) } }))).rejects.toMatchObject({
      issues: [{ code: 'conflict', current: 100.1 }],
    });
  });

  it.each([
    ['fee', 12.5, 'type'],
    ['fee', -1, 'min'],
    ['price', {}, 'type'],
    ['price', 'lots', 'type'],
    ['opens', 1500, 'type'],
  ])('refuses %s of %o', async (id, to, code) => {
    await expect(sources().client.save(edit({ [id]: { from: rows[0][id], to } }))).rejects.toMatchObject({
      issues: [{ column: id, code }],
    });
  });
});

describe('a file', () => {
  async function sheetOf(blob) {
    const book = await new ExcelJS.Workbook().xlsx.load(await blob.arrayBuffer());
    return book.worksheets[0];
  }

  it('is a workbook of real numbers, dates and booleans, which comes back whole', async () => {
    const blob = await exportXlsx(columns, rows, { ...ctx, totals: true });
    const sheet = await sheetOf(blob);
    const [day, clock, time] = ['2024-03-01T00:00Z', '2024-03-02T00:30Z', '1899-12-30T09:30Z'].map(
      (it) => new Date(it),
    );
    expect(sheet.getRow(2).values.slice(1)).toEqual([1, 12.5, 100.1, '<zoë@b.no>', day, clock, time, true]);
    expect(sheet.getCell('B2').numFmt).toBe('#,##0.00');
    expect(['B7', 'C7'].map((ref) => sheet.getCell(ref).result)).toEqual([1022.49, 1343.86]);
    expect(await importRows(columns, blob, ctx)).toMatchObject({ rows, issues: [] });
  });

  it('is the same from a handler', async () => {
    const { client, fetch } = sources();
    const query = { filters: [{ id: 'price', op: 'eq', value: new Box('9.2') }] };
    const sheet = await sheetOf(await fetch(client.exportUrl(query, { format: 'xlsx' })));
    expect(sheet.getRow(2).values.slice(1, 4)).toEqual([2, 9.99, 9.2]);
  });

  it('holds plain scalars as raw CSV, with minor units as decimals', async () => {
    const text = await new Response(await exportCsv(columns, rows, { ...ctx, values: 'raw' })).text();
    expect(text.split('\r\n')[1]).toBe('1,12.5,100.1,<zoë@b.no>,2024-03-01,2024-03-01T23:30:00.000Z,09:30:00,true');
  });

  it.each(['raw', 'shown'])('comes back from %s CSV, whole or a column at a time', async (values) => {
    for (const these of [columns, ...ids.map((id) => [column('id'), column(id)])]) {
      const blob = new Blob([await exportCsv(these, rows, { ...ctx, values })]);
      const read = await importRows(these, blob, ctx);
      expect(read.issues).toEqual([]);
      expect(rows).toMatchObject(read.rows);
    }
  });

  it('rounds what a formula left beyond the minor unit', async () => {
    const amounts = [0.1 + 0.2, 1.005, -2.675].map((fee) => ({ fee }));
    const blob = await exportXlsx([col.number('fee')], amounts, ctx);
    const read = await importRows([col.custom('fee', cents)], blob, ctx);
    expect(read.rows.map(({ fee }) => fee)).toEqual([30, 101, -268]);
  });
});
