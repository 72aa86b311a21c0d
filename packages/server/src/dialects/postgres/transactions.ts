import { sql } from 'kysely';
import type { Run } from '../../sql/statementRunner';
import { errorField } from '../../sql/errors';
import { asTables, type Database, type Settings, type Tables } from '../Saving';
import { holdOpen } from '../../sql/transactions';

export async function applySettings(trx: Tables, settings: Settings): Promise<void> {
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

const DEADLOCK = '40P01';
const SERIALIZATION_FAILURE = '40001';

/** Whether nothing is wrong but the timing. */
// A savepoint gives up its locks, but only a new transaction has a new snapshot.
export const isPassing = (error: unknown, isNested = false) =>
  (isNested ? [DEADLOCK] : [DEADLOCK, SERIALIZATION_FAILURE]).includes(errorField(error, 'code')!);

/** Opens a transaction that only reads, and sees the database as of one moment until `close`. */
export function openSnapshot(db: Database, settings: Settings): Promise<{ trx: Tables; close: () => Promise<void> }> {
  const builder = asTables(db).withoutPlugins().transaction();
  return holdOpen(builder.setIsolationLevel('repeatable read').setAccessMode('read only'), (trx) =>
    applySettings(trx, settings),
  );
}
