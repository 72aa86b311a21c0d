import { sql, type Kysely } from 'kysely';
import { Migrator, type Migration } from 'kysely/migration';
import { addAccounts } from './migrations/addAccounts.ts';
import { createTables } from './migrations/createTables.ts';
import { setUpColonnade } from './migrations/setUpColonnade.ts';
import type { Tables } from './Tables.ts';

/** Users' databases have run these. Add to the end, and never change, rename or remove one. */
const migrations: Record<string, Migration> = {
  '0001-set-up-colonnade': { up: setUpColonnade },
  '0002-create-tables': { up: createTables },
  '0003-add-accounts': { up: addAccounts },
};

/** Brings a database up to this release, all or nothing. One from a newer release is left untouched. */
export async function migrate(db: Kysely<Tables>): Promise<void> {
  const unknown = (await migrationsRun(db)).find((name) => !Object.hasOwn(migrations, name));
  if (unknown) {
    throw new Error(
      `The database is from a newer release: this one does not know its migration "${unknown}". ` +
        'Update the app, or use another database. Nothing was changed.',
    );
  }
  const { error } = await new Migrator({
    db,
    provider: { getMigrations: async () => migrations },
    migrationTableName: 'admin_migrations',
    migrationLockTableName: 'admin_migrations_lock',
  }).migrateToLatest();
  if (error) {
    const reason = error instanceof Error ? error.message : JSON.stringify(error);
    throw new Error(`The database could not be migrated: ${reason}`, { cause: error });
  }
}

async function migrationsRun(db: Kysely<Tables>): Promise<string[]> {
  const table = await sql`select 1 where to_regclass('admin_migrations') is not null`.execute(db);
  if (table.rows.length === 0) return [];
  const { rows } = await sql<{ name: string }>`select name from admin_migrations order by name`.execute(db);
  return rows.map(({ name }) => name);
}
