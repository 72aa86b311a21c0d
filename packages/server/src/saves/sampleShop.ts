import { columnsFor, defineEnum } from 'colonnade/columns';
import { createSavesTable, sqlSource, type HandlerOptions, type SaveOptions, type SqlDialect } from 'colonnade/server';
import { sql } from 'kysely';
import type { Tables } from '../dialects/Saving';
import { served } from '../samples/served';
import { testDatabase } from '../samples/testDatabase';

export interface Order {
  id: number;
  number: string;
  status: 'N' | 'A';
  total: number | string;
  quantity: number | bigint;
  tenant: number;
  supplierId: number;
  supplier: { name: string } | null;
  approver: string;
  dueOn: string | Date;
  sentAt: string | Date;
  tags: ('a' | 'b')[];
  secret: string;
}

const col = columnsFor<Order>();
export const orderColumns = [
  col.number('id'),
  col.text('number', { required: true }),
  col.enum('status', defineEnum({ N: 'New', A: 'Approved' })),
  col.number('total', { min: 0, total: 'sum' }),
  col.number('quantity', { hidden: true }),
  col.number('tenant', { hidden: true }),
  col.number('supplierId', { hidden: true }),
  col.text('supplier.name', { hidden: true }),
  col.text('approver', { readOnly: true, omit: ['export'] }),
  col.date('dueOn', { hidden: true }),
  col.dateTime('sentAt', { hidden: true }),
  col.enumList('tags', defineEnum(['a', 'b']), { hidden: true }),
  col.number('double', { hidden: true, accessor: ({ total }) => Number(total) * 2 }),
];

const SCHEMA = [
  'create table suppliers (id int primary key, name text)',
  `create table orders (
    id int generated always as identity primary key, tenant int not null, number text not null,
    status text not null default 'N', total numeric(30, 2) check (total <> 13), quantity bigint,
    supplier_id int references suppliers, approver text, due_on date, sent_at timestamptz, tags text[], secret text,
    unique (tenant, number))`,
  'create table lines (order_id int references orders)',
];
export const POSTGRES_SHOP = { schema: SCHEMA, empty: ['truncate suppliers, orders, lines restart identity'] };
const ROWS = [
  'delete from colonnade_saves',
  `insert into suppliers values (1, 'Alder'), (2, 'Birch')`,
  `insert into orders (tenant, number, total, approver, secret)
    values (1, 'A-1', 10, 'Ann', 'hush'), (1, 'A-2', 20, null, null), (2, 'B-1', 500, null, null)`,
];

/** For tests: two tenants' orders behind a handler. */
export async function sampleShop(
  on?: Record<'schema' | 'empty', readonly string[]> & { db: Tables; dialect: SqlDialect | undefined },
) {
  const { db, dialect, schema, empty } = on ?? { ...POSTGRES_SHOP, db: await testDatabase(), dialect: undefined };
  const run = async (text: string) => (await sql.raw<Record<string, unknown>>(text).execute(db)).rows;
  for (const statement of schema) await run(statement);
  await createSavesTable(db, { dialect });
  const errors: unknown[] = [];

  const sourceOf = (tenant: number, columns = orderColumns) =>
    sqlSource(
      db
        .selectFrom('orders')
        .leftJoin('suppliers as supplier', 'supplier.id', 'orders.supplier_id')
        .where('tenant', '=', tenant),
      columns,
      { dialect },
    );

  function as(tenant: number, save?: Partial<SaveOptions<Order>>, options?: Partial<HandlerOptions<Order>>) {
    return served({
      source: () => sourceOf(tenant),
      save: { db, table: 'orders', user: tenant, add: true, delete: true, fixed: { tenant }, ...save },
      onError: (error) => errors.push(error),
      ...options,
    });
  }

  return {
    db,
    run,
    errors,
    as,
    sourceOf,
    numbers: async () => (await run('select number from orders order by id')).map(({ number }) => number),
    async reset() {
      errors.length = 0;
      for (const statement of [...empty, ...ROWS]) await run(statement);
    },
  };
}
