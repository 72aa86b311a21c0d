import { sql, type Kysely } from 'kysely';
import type { Run } from '../statementRunner';
import { errorField } from './explainError';

/** A Kysely instance or transaction, of any schema. */
export type Database = Pick<Kysely<unknown>, 'isTransaction' | 'getExecutor'>;

/** A database whose tables are known only by name. */
export type Tables = Kysely<Record<string, Record<string, unknown>>>;

// The app's schema type is of no use here, where every name comes from options.
export const asTables = (db: Database) => db as Tables;

/** Settings that last until a transaction ends, by name. */
export type Settings = Readonly<Record<string, string | number | bigint | boolean>>;

async function applySettings(trx: Tables, settings: Settings): Promise<void> {
  const calls = Object.entries(settings).map(([name, value]) => sql`set_config(${name}, ${String(value)}, true)`);
  if (calls.length > 0) await sql`select ${sql.join(calls)}`.execute(trx);
}

/** Whether statements run in a transaction: only there does a local setting outlast the statement that made it. */
export async function isInTransaction(run: Run): Promise<boolean> {
  const mark = crypto.randomUUID();
  await run(['mark'], sql`select set_config('colonnade.mark', ${mark}, true) as mark`);
  const [found] = await run(['mark'], sql`select current_setting('colonnade.mark', true) as mark`);
  return found?.mark === mark;
}

/** Undoes the work if it fails, and leaves the transaction usable. */
export async function inSavepoint<Result>(trx: Tables, work: () => Promise<Result>): Promise<Result> {
  const release = () => sql`release savepoint colonnade_save`.execute(trx);
  await sql`savepoint colonnade_save`.execute(trx);
  try {
    const result = await work();
    await release();
    return result;
  } catch (error) {
    await sql`rollback to savepoint colonnade_save`.execute(trx);
    await release();
    throw error;
  }
}

const ATTEMPTS = 6;
const FIRST_PAUSE_MS = 10;
const DEADLOCK = '40P01';
const SERIALIZATION_FAILURE = '40001';

/** Whether nothing is wrong but the timing. */
export const isPassing = (error: unknown) => [DEADLOCK, SERIALIZATION_FAILURE].includes(errorField(error, 'code')!);

/** Does all of the work or none, and tries again after bad timing. In the app's transaction, a savepoint stands in. */
export async function inTransaction(
  database: Database,
  settings: Settings,
  work: (trx: Tables) => Promise<void>,
): Promise<void> {
  const db = asTables(database).withoutPlugins();
  async function whole(trx: Tables) {
    await applySettings(trx, settings);
    await work(trx);
  }
  for (let attempt = 1; ; attempt++) {
    try {
      return await (db.isTransaction ? inSavepoint(db, () => whole(db)) : db.transaction().execute(whole));
    } catch (error) {
      // A savepoint gives up its locks, but only a new transaction has a new snapshot.
      const mayPass = db.isTransaction ? errorField(error, 'code') === DEADLOCK : isPassing(error);
      if (attempt === ATTEMPTS || !mayPass) throw error;
    }
    // At random, so that those who collided do not come back together.
    await new Promise((resume) => setTimeout(resume, FIRST_PAUSE_MS * 2 ** attempt * Math.random()));
  }
}

/** Opens a transaction that only reads, and sees the database as of one moment until `close`. */
export function openSnapshot(db: Database, settings: Settings): Promise<{ trx: Tables; close: () => Promise<void> }> {
  const builder = asTables(db).withoutPlugins().transaction();
  return new Promise((opened, failed) => {
    const ended: Promise<void> = builder
      .setIsolationLevel('repeatable read')
      .setAccessMode('read only')
      .execute(async (trx) => {
        await applySettings(trx, settings);
        await new Promise<void>((end) => opened({ trx, close: () => (end(), ended) }));
      })
      // Once it is open, failing to end it loses nothing: it wrote nothing, and each statement told of its own failure.
      .catch(failed);
  });
}
