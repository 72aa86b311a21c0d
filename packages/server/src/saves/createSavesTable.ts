import type { SqlDialect } from '../dialects/Dialect';
import { asTables, type Database } from '../dialects/Saving';
import { engineOf, savingOf } from '../sql/sqlSource';
import { checkDialect } from '../sql/statementRunner';
import { sql } from 'kysely';

/** Creates `colonnade_saves`, the table by which a retried save is known. Run it in a migration; twice does no harm. */
export async function createSavesTable(
  db: Database,
  options: {
    /** As the source's. The default is PostgreSQL. */
    dialect?: SqlDialect | undefined;
  } = {},
): Promise<void> {
  const dialect = engineOf(options.dialect);
  checkDialect(dialect, db);
  for (const statement of savingOf(dialect).savesTable) await sql.raw(statement).execute(asTables(db));
}
