import { readFile } from 'node:fs/promises';
import { importRows } from 'colonnade/files';
import { sql, type Kysely } from 'kysely';
import { generateAccounts } from '../accounts/generateAccounts.ts';
import { generateInvoices } from '../invoices/generateInvoices.ts';
import { strikeColumns } from '../strikes/strikeColumns.ts';
import { dataFile } from './dataFile.ts';
import type { Tables } from './Tables.ts';

/** Fills the tables, once in a database's life: rows that a user deletes do not come back. */
export async function loadSamples(db: Kysely<Tables>): Promise<void> {
  await loadOnce(db, 'accounts', readAccounts);
  await loadOnce(db, 'invoices', readInvoices);
  await loadOnce(db, 'strikes', readStrikes);
}

/** The rows and the note of their loading are one transaction, so a load that is cut off leaves neither. */
function loadOnce(db: Kysely<Tables>, table: keyof Tables, read: () => Promise<object[]>): Promise<void> {
  return db.transaction().execute(async (trx) => {
    const claim = trx.insertInto('loaded_samples').values({ name: table });
    const isFirst = await claim
      .onConflict((taken) => taken.doNothing())
      .returning('name')
      .executeTakeFirst();
    if (!isFirst) return;
    const rows = await read();
    const names = sql.join(Object.keys(rows[0] ?? {}).map((name) => sql.id(name)));
    await sql`
      insert into ${sql.id(table)} (${names})
      select ${names} from json_populate_recordset(null::${sql.id(table)}, ${JSON.stringify(rows)}::text::json)
    `.execute(trx);
    // The embedded database has no background worker to do this.
    await sql`analyze ${sql.id(table)}`.execute(trx);
  });
}

async function readAccounts() {
  return generateAccounts().map(({ parentId, ...account }) => ({ ...account, parent_id: parentId }));
}

async function readInvoices() {
  return generateInvoices(1200).map(({ supplier, dueOn, receivedAt, accountId, account: _joined, ...invoice }) => ({
    ...invoice,
    supplier_name: supplier?.name ?? null,
    supplier_city: supplier?.city ?? null,
    due_on: dueOn,
    received_at: receivedAt,
    account_id: accountId,
  }));
}

async function readStrikes() {
  // The package ships its data files but leaves them out of its exports map.
  const file = await readFile(dataFile('birdstrikes.csv'));
  const { rows, issues } = await importRows(strikeColumns, new Blob([file]), { locale: 'en-US' });
  if (issues[0]) throw new Error(`birdstrikes.csv is damaged at line ${issues[0].line}. ${issues[0].message}`);
  return rows;
}
