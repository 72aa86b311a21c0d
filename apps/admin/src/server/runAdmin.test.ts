import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { get } from 'node:http';
import { join } from 'node:path';
import { httpSource } from 'colonnade/query';
import { sql } from 'kysely';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { serveAdmin } from '../../../../scripts/serveAdmin.ts';
import { loadSamples } from './loadSamples.ts';
import { openDatabase } from './openDatabase.ts';

let build;
let admin;

beforeAll(async () => {
  build = await serveAdmin({ withPages: false });
  // As a first start leaves it when it is cut off.
  await mkdir(join(build.dataDir, 'pglite'), { recursive: true });
  await writeFile(join(build.dataDir, 'pglite/PG_VERSION'), '');
  await writeFile(join(build.dataDir, 'pglite.unfinished'), '');
  admin = await build.start();
}, 180_000);

afterAll(() => build?.close());

const read = async (path) => (await fetch(`${admin.url}api/${path}`)).json();
const save = (changes, path = 'invoices') =>
  httpSource(`${admin.url}api/${path}`).save({
    key: crypto.randomUUID(),
    added: [],
    edited: [],
    deleted: [],
    ...changes,
  });

async function whileStopped(work) {
  await admin.stop();
  const { db, close } = await openDatabase({ dataDir: build.dataDir });
  await work(db).finally(close);
}

describe('the admin server', { timeout: 90_000 }, () => {
  it('starts afresh where the making of a database was cut off', async () => {
    expect(await read('strikes?limit=0')).toMatchObject({ total: 10_000 });
  });

  // PostgreSQL cannot open another major version's files, so a PGlite that brings one needs a dump and restore here.
  it('keeps the file format that users’ databases have', async () => {
    expect(await readFile(join(build.dataDir, 'pglite/PG_VERSION'), 'utf8')).toBe('19\n');
  });

  it.each([
    ['shop.example', 403],
    ['localhost.shop.example', 403],
    ['localhost:8080', 200],
  ])('answers the Host %s with %i', async (host, status) => {
    const response = await new Promise((resolve) => get(`${admin.url}api/invoices`, { headers: { host } }, resolve));
    expect(response.resume().statusCode).toBe(status);
  });

  it('neither changes nor deletes a paid invoice, or a strike', async () => {
    const [paid] = (await read('invoices?status.in=paid&limit=1')).rows;
    const edited = [{ id: paid.id, fields: { status: { from: 'paid', to: 'draft' } } }];
    await expect(save({ edited })).rejects.toMatchObject({ issues: [{ code: 'readOnly' }] });
    await expect(save({ deleted: [paid.id] })).rejects.toMatchObject({ issues: [{ code: 'notAllowed' }] });
    await expect(save({ deleted: [1] }, 'strikes')).rejects.toMatchObject({ status: 403 });
    expect((await read(`invoices?id=${paid.id}`)).rows).toEqual([paid]);
  });

  it('refuses an account that does not exist, and any change to the accounts', async () => {
    const [draft] = (await read('invoices?status.in=draft&limit=1')).rows;
    const edited = [{ id: draft.id, fields: { accountId: { from: draft.accountId, to: 9999 } } }];
    await expect(save({ edited })).rejects.toMatchObject({ issues: [{ column: 'accountId' }] });
    await expect(save({ deleted: [1111] }, 'accounts')).rejects.toMatchObject({ status: 403 });
    expect((await read(`invoices?id=${draft.id}`)).rows).toEqual([draft]);
  });

  it('sorts, searches and exports invoices by the name of their account', async () => {
    const names = async (query) => (await read(`invoices?${query}`)).rows.map(({ account }) => account.name);
    const sorted = await names('sort=accountId');
    expect(sorted).toEqual(sorted.toSorted(new Intl.Collator('en').compare));
    const found = await names('q=couriers');
    expect(new Set(found.map((name) => name.split(' ')[0]))).toEqual(new Set(['Couriers']));
    const file = await fetch(`${admin.url}api/invoices?number.eq=INV-1001&_export=csv&_columns=accountId,tags`);
    expect(await file.text()).toBe('Account,Tags\r\nStationery (Harbour),"disputed, import"\r\n');
  });

  it('refuses a second start on its folder, and goes on serving', async () => {
    await expect(build.start()).rejects.toThrow(/exited with 1.* is in use by process \d+/);
    expect(await read('strikes?limit=0')).toMatchObject({ total: 10_000 });
  });

  it('names a setting that it cannot use', async () => {
    await expect(build.start({ PORT: 'eighty' })).rejects.toThrow('PORT is "eighty"');
    await expect(build.start({ DATABASE_URL: 'admin.db' })).rejects.toThrow('must start with postgres://');
  });

  it('keeps a save through a crash, and does not load the samples again', async () => {
    const [draft] = (await read('invoices?status.in=draft&limit=1')).rows;
    await save({ deleted: [draft.id] });
    await admin.stop('SIGKILL');
    admin = await build.start();
    expect(await read('invoices?limit=0')).toMatchObject({ total: 1199 });
    expect(await read('strikes?limit=0')).toMatchObject({ total: 10_000 });
  });

  it('closes the database and lets go of its folder on Ctrl+C', async () => {
    expect(await admin.stop('SIGINT')).toBe(0);
    expect(await readdir(build.dataDir)).toEqual(['pglite']);
  });

  it('redoes a load that failed part way', async () => {
    await whileStopped(async (db) => {
      await db.deleteFrom('invoices').execute();
      await db.deleteFrom('loaded_samples').where('name', '=', 'invoices').execute();
      await sql`alter table invoices add constraint cut check (number <> 'INV-2000')`.execute(db);
      await expect(loadSamples(db)).rejects.toThrow('cut');
      await sql`alter table invoices drop constraint cut`.execute(db);
    });
    admin = await build.start();
    expect(await read('invoices?limit=0')).toMatchObject({ total: 1200 });
  });

  it('refuses a database from a newer release', async () => {
    await whileStopped((db) => sql`insert into admin_migrations values ('9999-later', '2999-01-01')`.execute(db));
    await expect(build.start()).rejects.toThrow(/from a newer release.*"9999-later"/);
  });
});
