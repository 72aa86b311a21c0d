import { sql } from 'kysely';
import { asTables, type Database, type Saving, type Settings, type Tables } from '../dialects/Saving';

let savepoints = 0;

/** Undoes the work if it fails, and leaves the transaction usable. */
export async function inSavepoint<Result>(trx: Tables, work: () => Promise<Result>): Promise<Result> {
  // In MySQL a savepoint replaces any other of its name.
  const name = sql.raw(`colonnade_save_${++savepoints}`);
  const release = () => sql`release savepoint ${name}`.execute(trx);
  await sql`savepoint ${name}`.execute(trx);
  try {
    const result = await work();
    await release();
    return result;
  } catch (error) {
    await sql`rollback to savepoint ${name}`.execute(trx);
    await release();
    throw error;
  }
}

const ATTEMPTS = 6;
const FIRST_PAUSE_MS = 10;

/** Does all of the work or none, and tries again after bad timing. In the app's transaction, a savepoint stands in. */
export async function inTransaction(
  saving: Saving,
  database: Database,
  settings: Settings,
  work: (trx: Tables) => Promise<void>,
): Promise<void> {
  const db = asTables(database).withoutPlugins();
  const own = () => (saving.isolation ? db.transaction().setIsolationLevel(saving.isolation) : db.transaction());
  async function whole(trx: Tables) {
    await saving.begin(trx, settings);
    await work(trx);
  }
  for (let attempt = 1; ; attempt++) {
    try {
      return await (db.isTransaction ? inSavepoint(db, () => whole(db)) : own().execute(whole));
    } catch (error) {
      if (attempt === ATTEMPTS || !saving.isPassing(error, db.isTransaction)) throw error;
    }
    // At random, so that those who collided do not come back together.
    await new Promise((resume) => setTimeout(resume, FIRST_PAUSE_MS * 2 ** attempt * Math.random()));
  }
}

/** Opens a transaction for reading, which lasts until `close`. */
export function holdOpen(
  builder: ReturnType<Tables['transaction']>,
  prepare?: (trx: Tables) => Promise<void>,
): Promise<{ trx: Tables; close: () => Promise<void> }> {
  return new Promise((opened, failed) => {
    const ended: Promise<void> = builder
      .execute(async (trx) => {
        await prepare?.(trx);
        await new Promise<void>((end) => opened({ trx, close: () => (end(), ended) }));
      })
      // Once it is open, failing to end it loses nothing: it wrote nothing, and each statement told of its own failure.
      .catch(failed);
  });
}
