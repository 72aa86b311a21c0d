import { PGlite } from '@electric-sql/pglite';
import { citext } from '@electric-sql/pglite/contrib/citext';
import { pg_trgm } from '@electric-sql/pglite/contrib/pg_trgm';
import { Kysely, PGliteDialect, PostgresDialect, sql } from 'kysely';
import { Client, Pool } from 'pg';
import { sqlSetup } from 'colonnade/server';

const url = process.env.TEST_DATABASE_URL;

/** Whether the tests run on a PostgreSQL server, not on PGlite. */
export const isRealPostgres = !!url;

/** A Kysely on an empty database with the set-up run. `destroy()` drops the database. */
export async function testDatabase<Tables = Record<string, Record<string, unknown>>>(
  setup: readonly string[] = sqlSetup(),
  encoding = 'UTF8',
): Promise<Kysely<Tables>> {
  const dialect = url
    ? await onServer(url, encoding)
    : new PGliteDialect({ pglite: new PGlite({ extensions: { citext, pg_trgm } }) });
  const db = new Kysely<Tables>({ dialect });
  for (const statement of setup) await sql.raw(statement).execute(db);
  return db;
}

async function onServer(server: string, encoding: string): Promise<PostgresDialect> {
  async function administer(statement: string) {
    const client = new Client(server);
    await client.connect();
    await client.query(statement).finally(() => client.end());
  }
  const name = `test_${crypto.randomUUID().replaceAll('-', '')}`;
  await administer(
    `create database ${name} template template0 encoding '${encoding}'${encoding === 'UTF8' ? '' : " locale 'C'"}`,
  );
  const address = new URL(server);
  address.pathname = name;
  const pool = new Pool({ connectionString: address.href });
  const end = pool.end.bind(pool);
  return new PostgresDialect({
    pool: Object.assign(pool, { end: () => end().then(() => administer(`drop database ${name}`)) }),
  });
}
