import { PGlite } from '@electric-sql/pglite';
import { createHandler, createSavesTable, sqlSetup, sqlSource } from 'colonnade/server';
import { Kysely, PGliteDialect } from 'kysely';
import { columns, type Invoice } from '../../../columns.ts';
import { invoices } from '../../../rows.ts';

async function openDatabase() {
  const pglite = new PGlite();
  for (const statement of sqlSetup()) await pglite.exec(statement);
  await pglite.exec(`create table invoices (
    id int primary key, number text, status text, supplier text, total numeric, created_at timestamptz
  )`);
  const db = new Kysely<{ invoices: Omit<Invoice, 'createdAt'> & { created_at: string } }>({
    dialect: new PGliteDialect({ pglite }),
  });
  const stored = invoices.map(({ createdAt, ...rest }) => ({ ...rest, created_at: createdAt }));
  await db.insertInto('invoices').values(stored).execute();
  await createSavesTable(db);
  return db;
}

// Opened by the first request, since the build loads this module too.
let opening: ReturnType<typeof openDatabase> | undefined;
const database = () => (opening ??= openDatabase());

const handler = createHandler({
  source: async () => sqlSource((await database()).selectFrom('invoices'), columns),
  save: async () => ({ db: await database(), table: 'invoices', user: 'anyone' }),
});

export { handler as GET, handler as POST };
