import { sql, type Kysely } from 'kysely';
import type { Database } from './SaveOptions';

/** A database whose tables are known only by name. */
export type Tables = Kysely<Record<string, Record<string, unknown>>>;

// The app's schema type is of no use here, where every name comes from options.
export const asTables = (db: Database) => db as Tables;

/** A text field of a driver's error, such as `code`, which is its SQLSTATE. */
export function errorField(error: unknown, name: string): string | undefined {
  const value: unknown = typeof error === 'object' && error !== null ? Reflect.get(error, name) : undefined;
  return typeof value === 'string' ? value : undefined;
}

const ATTEMPTS = 3;
// A serialization failure and a deadlock: nothing is wrong but the timing.
const PASSING = new Set(['40001', '40P01']);

/** Does all of the work or none. Inside the app's own transaction, a savepoint stands in. */
export async function inTransaction(db: Tables, work: (trx: Tables) => Promise<void>): Promise<void> {
  if (db.isTransaction) {
    await sql`savepoint colonnade_save`.execute(db);
    try {
      await work(db);
    } catch (error) {
      await sql`rollback to savepoint colonnade_save`.execute(db);
      throw error;
    }
    await sql`release savepoint colonnade_save`.execute(db);
    return;
  }
  for (let attempt = 1; ; attempt++) {
    try {
      return await db.transaction().execute(work);
    } catch (error) {
      if (attempt === ATTEMPTS || !PASSING.has(errorField(error, 'code') ?? '')) throw error;
    }
  }
}
