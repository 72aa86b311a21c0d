import { createSavesTable, sqlSetup } from 'colonnade/server';
import { sql, type Kysely } from 'kysely';

/** When a release of the library changes its set-up, list this again under a new name: running it twice does no harm. */
export async function setUpColonnade(db: Kysely<unknown>): Promise<void> {
  // Those of the app's locales that do not sort in Unicode's root order.
  for (const statement of sqlSetup({ locales: ['ar', 'es', 'ja', 'sv', 'zh'] })) await sql.raw(statement).execute(db);
  await createSavesTable(db);
}
