// The recipes of docs/databases.md and docs/server.md.
import { columnsFor, defineEnum } from 'colonnade/columns';
import { createSavesTable, sqlSource } from 'colonnade/server';
import { sql as drizzleSql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { date, integer, numeric, pgTable, text } from 'drizzle-orm/pg-core';
import { Kysely, PostgresDialect, sql } from 'kysely';
import { Pool } from 'pg';
import { afterAll, expect, it } from 'vitest';
import { edit, served } from './samples/served';

const schema = `recipes_${crypto.randomUUID().slice(0, 8)}`;
const pool = new Pool({ connectionString: process.env.TEST_DATABASE_URL, options: `-c search_path=${schema}` });
const db = new Kysely({ dialect: new PostgresDialect({ pool }) });
await pool.query(`create schema ${schema}`);
await createSavesTable(db);
afterAll(() => pool.query(`drop schema ${schema} cascade`).finally(() => db.destroy()));

const col = columnsFor();

it('shares a pool with Drizzle', async () => {
  const invoices = pgTable('invoices', {
    id: integer().primaryKey().generatedAlwaysAsIdentity(),
    number: text().notNull(),
    total: numeric({ precision: 12, scale: 2 }),
    dueOn: date('due_on'),
  });
  const orm = drizzle(pool);
  await orm.execute(drizzleSql`create table invoices (
    id int primary key generated always as identity, number text not null, total numeric(12, 2), due_on date)`);
  await orm.insert(invoices).values({ number: 'Å-1', total: '10.50', dueOn: '2024-02-29' });

  const columns = [col.text('number'), col.number('total'), col.date('dueOn')];
  const { ask, save } = served({
    source: sqlSource(db.selectFrom('invoices'), columns),
    save: { db, table: 'invoices', user: 1 },
  });
  expect((await ask({ search: 'a-1' })).rows).toEqual([{ id: 1, number: 'Å-1', total: 10.5, dueOn: '2024-02-29' }]);
  expect(await save({ edited: [edit(1, 'dueOn', '2024-02-29', '2024-03-01')] })).toEqual([]);
  expect(await orm.select().from(invoices)).toEqual([{ id: 1, number: 'Å-1', total: '10.50', dueOn: '2024-03-01' }]);
});

it('reads and saves tables shaped as Prisma makes them', async () => {
  await pool.query(`
    create type "Status" as enum ('NEW', 'PAID');
    create table "Invoice" (
      "id" text not null, "number" text not null, "status" "Status" not null default 'NEW', "labels" "Status"[],
      "total" decimal(65, 30) not null, "dueOn" timestamp(3),
      "createdAt" timestamp(3) not null default current_timestamp, "updatedAt" timestamp(3) not null,
      constraint "Invoice_pkey" primary key ("id"));
    create unique index "Invoice_number_key" on "Invoice" ("number")`);
  const Status = defineEnum(['NEW', 'PAID']);
  const columns = [
    col.text('number'),
    col.enum('status', Status),
    col.enumList('labels', Status),
    col.number('total', { total: 'sum' }),
    col.date('dueOn'),
    col.dateTime('updatedAt', { readOnly: true }),
  ];
  const updatedAt = sql`now() at time zone 'UTC'`;
  const { ask, save } = served({
    source: sqlSource(db.selectFrom('Invoice'), columns, { naming: 'asWritten' }),
    save: {
      db,
      table: 'Invoice',
      user: 1,
      add: true,
      onAdd: () => ({ id: crypto.randomUUID(), updatedAt }),
      onEdit: () => ({ updatedAt }),
    },
  });

  const row = { number: 'A-1', labels: ['PAID'], total: 19.99, dueOn: '2024-02-29' };
  expect(
    await save({
      added: [
        { id: 'a', row },
        { id: 'b', row: { ...row, number: 'A-2', dueOn: null } },
      ],
    }),
  ).toEqual([]);
  expect(await save({ added: [{ id: 'c', row }] })).toMatchObject([{ column: 'number', code: 'unique' }]);
  await pool.query(`update "Invoice" set "updatedAt" = '2020-01-01', "dueOn" = "dueOn" + time '15:00'`);
  const query = { filters: [{ id: 'dueOn', op: 'eq', value: '2024-02-29' }], totals: ['total'] };
  const { rows, totals } = await ask(query);
  expect([rows, totals]).toMatchObject([[{ ...row, status: 'NEW' }], { total: [{ value: 19.99 }] }]);
  expect(await save({ edited: [edit(rows[0].id, 'status', 'NEW', 'PAID')] })).toEqual([]);
  const [edited] = (await ask(query)).rows;
  expect([edited.status, edited.updatedAt > rows[0].updatedAt]).toEqual(['PAID', true]);
});
