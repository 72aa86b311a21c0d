import { sql } from 'kysely';
import { asTables, type Database } from '../sql/postgres/transactions';

/** Creates `colonnade_saves`, the table by which a retried save is known. Run it in a migration; twice does no harm. */
export async function createSavesTable(db: Database): Promise<void> {
  await sql`
    create table if not exists colonnade_saves (
      id text primary key,
      note text,
      saved_at timestamptz not null default now()
    )`.execute(asTables(db));
  await sql`create index if not exists colonnade_saves_saved_at on colonnade_saves (saved_at)`.execute(asTables(db));
}
