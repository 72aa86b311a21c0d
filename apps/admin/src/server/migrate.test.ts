import { readFile } from 'node:fs/promises';
import { importRows } from 'colonnade/files';
import { httpSource } from 'colonnade/query';
import { sql } from 'kysely';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { readRows, unpack } from '../../../../compat/admin.ts';
import { serveAdmin } from '../../../../scripts/serveAdmin.ts';
import { generateAccounts } from '../accounts/generateAccounts.ts';
import { invoiceColumns } from '../invoices/invoiceColumns.ts';
import { openDatabase } from './openDatabase.ts';

let build;
let admin;
let before;
let after;

async function storedInvoices() {
  const { db, close } = await openDatabase({ dataDir: build.dataDir });
  const { rows } = await sql`select to_jsonb(invoices) as row from invoices order by id`.execute(db).finally(close);
  return rows.map(({ row }) => row);
}

beforeAll(async () => {
  build = await serveAdmin({ withPages: false });
  // The release left an edit, a new row and a deletion in this.
  unpack(await readFile(new URL('../../../../compat/0.1.0/admin.tar.br', import.meta.url)), build.dataDir);
  before = await storedInvoices();
  await (await build.start()).stop();
  after = await storedInvoices();
  admin = await build.start();
}, 180_000);

afterAll(() => build?.close());

const numbered = async (number) => (await readRows(admin.url, 'invoices', `number.eq=${number}`))[0];
const save = (changes) =>
  httpSource(`${admin.url}api/invoices`).save({
    key: crypto.randomUUID(),
    added: [],
    edited: [],
    deleted: [],
    ...changes,
  });

describe('a database of release 0.1.0', () => {
  it('keeps every invoice as its user left it, with no account and no tags', async () => {
    expect(after).toEqual(before.map((row) => ({ ...row, account_id: null, tags: [] })));
    expect(await numbered('INV-1007')).toMatchObject({ total: 4321.09, accountId: null, account: null, tags: [] });
    expect(await numbered('Ødegård-1')).toMatchObject({ id: 1201 });
    expect(await numbered('INV-1009')).toBeUndefined();
  });

  it('gets the accounts, once in two starts', async () => {
    expect(await readRows(admin.url, 'accounts')).toEqual(generateAccounts());
  });

  it('takes the saves of a page that knows no account or tags, and keeps both through them', async () => {
    await save({ added: [{ id: 'new', row: { number: 'OLD-1', status: 'draft', total: 1, currency: 'EUR' } }] });
    const { id, ...added } = await numbered('OLD-1');
    expect(added).toMatchObject({ accountId: null, tags: [] });

    const fields = { accountId: { from: null, to: 5210 }, tags: { from: [], to: ['audit'] } };
    await save({ edited: [{ id, fields }] });
    await save({ edited: [{ id, fields: { total: { from: 1, to: 2 } } }] });
    expect(await numbered('OLD-1')).toMatchObject({ total: 2, account: { name: 'Road freight' }, tags: ['audit'] });
  });

  it('imports a file with the columns that the release exported', async () => {
    const file = new Blob([
      '\uFEFFNumber,Status,Supplier,City,Total,Currency,Discount,Due,Received,Recurring\r\n',
      'OLD-2,On hold,Alder Freight,Leeds,£189.68,GBP,10%,"Jan 15, 2025","Jan 1, 2025, 11:28 AM",No\r\n',
    ]);
    const { rows, issues } = await importRows(invoiceColumns, file, { locale: 'en-US', timeZone: 'UTC' });
    expect(issues).toEqual([]);
    await save({ added: rows.map((row) => ({ id: row.number, row })) });
    expect(await numbered('OLD-2')).toMatchObject({ total: 189.68, dueOn: '2025-01-15', accountId: null, tags: [] });
  });
});
