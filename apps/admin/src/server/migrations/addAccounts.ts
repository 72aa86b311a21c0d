import { sql, type Kysely } from 'kysely';

export async function addAccounts(db: Kysely<unknown>): Promise<void> {
  await sql`
    create table accounts (
      id integer primary key,
      name text not null unique,
      parent_id integer references accounts check (parent_id <> id)
    )`.execute(db);
  await sql`create index accounts_parent_id on accounts (parent_id)`.execute(db);

  // Both may be left out, since a page from before this migration adds invoices without them.
  await sql`
    alter table invoices
      add column account_id integer references accounts,
      add column tags text[] not null default '{}'`.execute(db);
  await sql`create index invoices_account_id on invoices (account_id)`.execute(db);
}
