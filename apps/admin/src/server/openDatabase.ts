import { existsSync } from 'node:fs';
import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { Kysely, PGliteDialect, PostgresDialect } from 'kysely';
import { Client, Pool, type ClientConfig } from 'pg';
import { lockFolder } from './lockFolder.ts';
import type { Tables } from './Tables.ts';

export interface OpenDatabase {
  db: Kysely<Tables>;
  close: () => Promise<void>;
}

/** A PostgreSQL server, or the embedded one in a folder. */
export function openDatabase(place: { url: string } | { dataDir: string }): Promise<OpenDatabase> {
  return 'url' in place ? connect(place.url) : embed(place.dataDir);
}

/** A connection that the database drops must not end the process, even the one that Kysely opens to cancel a query. */
class QuietClient extends Client {
  constructor(config?: ClientConfig) {
    super(config);
    this.on('error', () => {});
  }
}

async function connect(connectionString: string): Promise<OpenDatabase> {
  if (!/^(postgres(ql)?|socket):/.test(connectionString)) throw new Error('DATABASE_URL must start with postgres://.');
  const pool = new Pool({ connectionString, connectionTimeoutMillis: 10_000, Client: QuietClient });
  pool.on('error', (error) => console.error(`A database connection was lost: ${error.message}`));
  await pool.query('select 1').catch((error: Error & { code?: string }) => {
    throw new Error(`The database at DATABASE_URL cannot be reached: ${error.message || error.code}.`);
  });
  const db = new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) });
  return { db, close: () => db.destroy() };
}

async function embed(dataDir: string): Promise<OpenDatabase> {
  const release = await lockFolder(dataDir);
  const files = join(dataDir, 'pglite');
  // Present only while the files are first written, so a set that was cut off is known, and holds nobody's data.
  const unfinished = join(dataDir, 'pglite.unfinished');
  try {
    if (existsSync(unfinished)) await rm(files, { recursive: true, force: true });
    if (!existsSync(files)) await writeFile(unfinished, '');
    const pglite = await PGlite.create(files);
    await rm(unfinished, { force: true });
    const db = new Kysely<Tables>({ dialect: new PGliteDialect({ pglite }) });
    return { db, close: () => db.destroy().finally(release) };
  } catch (cause) {
    await release();
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new Error(`The database in ${files} cannot be opened: ${reason}`, { cause });
  }
}
