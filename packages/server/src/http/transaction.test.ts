import { columnsFor } from 'colonnade/columns';
import { sqlSource } from 'colonnade/server';
import { sql } from 'kysely';
import { afterAll, beforeEach, describe, expect, it } from 'vitest';
import { scratchSchema } from '../samples/scratchSchema';
import { edit, served } from '../samples/served';
import { isRealPostgres } from '../samples/testDatabase';

const { db, run, errors } = await scratchSchema();
const role = `tenant_${crypto.randomUUID().slice(0, 8)}`;
const isOwn = `tenant = current_setting('app.tenant')::int`;
await run(
  `create role ${role}`,
  'create table notes (id int primary key, tenant int not null, text text, locked boolean not null default false)',
  'alter table notes enable row level security',
  `create policy reading on notes for select using (${isOwn})`,
  `create policy adding on notes for insert with check (${isOwn})`,
  `create policy editing on notes for update using (${isOwn} and not locked) with check (${isOwn})`,
  `create policy deleting on notes for delete using (${isOwn} and not locked)`,
  `grant select, insert, update, delete on notes, colonnade_saves to ${role}`,
);
beforeEach(async () => {
  errors.length = 0;
  await run(
    'truncate notes',
    `insert into notes select n, 2 - n % 2, 'old', n = 5 from generate_series(1, 10000) as n`,
  );
});
afterAll(() => run(`drop owned by ${role}`, `drop role ${role}`).finally(() => db.destroy()));

const col = columnsFor();
const columns = [col.number('id'), col.number('tenant'), col.text('text')];
const onError = (error) => errors.push(error);
const as = (tenant, more) =>
  served({
    source: sqlSource(db.selectFrom('notes'), columns),
    save: { db, table: 'notes', user: tenant, add: true, delete: true },
    transaction: () => ({ db, settings: { role, 'app.tenant': tenant }, ...more }),
    onError,
  });
const linesOf = (text) => text.trim().split('\r\n').slice(1);
const ownLines = (tenant) => Array.from({ length: 5000 }, (_, at) => `${2 * at + tenant},${tenant},old`);

// On PGlite, which has one connection, this waits for as long as a transaction is open.
const openTransactions = async () =>
  (await run(`select 1 from pg_stat_activity where datname = current_database() and state like 'idle in trans%'`))
    .length;

describe("the handler's transaction", () => {
  it('bounds rows, counts and a whole export, and leaves no setting behind', async () => {
    expect(await as(2).ask({ limit: 1, counts: ['tenant'] })).toMatchObject({
      rows: [{ id: 2 }],
      total: 5000,
      counts: { tenant: [{ value: 2, count: 5000 }] },
    });
    const files = await Promise.all([1, 2].map(async (tenant) => (await as(tenant).download()).text()));
    expect(files.map(linesOf)).toEqual([ownLines(1), ownLines(2)]);
    expect(await run('select count(*)::int from notes')).toEqual([[10_000]]);
  });

  it('bounds a save, and tells of each row that a policy holds back', async () => {
    const { save } = as(1);
    const added = [{ id: 'new', row: { id: 0, tenant: 2 } }];
    const issues = await save({ added, edited: [edit(1, 'tenant', 1, 2)], deleted: [2, 3, 5] });
    expect(issues.map(({ id, code }) => [id, code])).toEqual([
      [1, 'outOfScope'],
      ['new', 'outOfScope'],
      [5, 'notAllowed'],
    ]);
    expect(await save({ edited: [edit(5, 'text', 'old', 'new')] })).toMatchObject([{ id: 5, code: 'notAllowed' }]);
    expect(await save({ edited: [edit(2, 'text', 'old', 'new')] })).toMatchObject([{ id: 2, code: 'missingRow' }]);
    expect(await save({ edited: [edit(1, 'text', 'old', 'new')], deleted: [2, 3] })).toEqual([]);
    expect(await run('select id, text from notes where id < 4 order by id')).toEqual([
      [1, 'new'],
      [2, 'old'],
    ]);
  });

  it.runIf(isRealPostgres)('makes an export one snapshot', async () => {
    const response = await as(1).download({ sort: [{ id: 'text' }] });
    await run(`update notes set text = 'a' where id > 9000`, 'delete from notes where id = 8001');
    expect(linesOf(await response.text())).toEqual(ownLines(1));
  });

  it('ends when the download is cancelled, or the request is', async () => {
    await (await as(1).download()).body.cancel();
    await expect.poll(openTransactions).toBe(0);
    const controller = new AbortController();
    const response = await as(1).send('/notes?_export=csv', { signal: controller.signal });
    controller.abort();
    await expect.poll(openTransactions).toBe(0);
    await expect(response.text()).rejects.toThrow('went wrong');
    expect(errors).toEqual([]);
  });

  it('ends when the client stops reading, and the download then fails', async () => {
    const response = await as(1, { idleMs: 1 }).download();
    await expect.poll(openTransactions).toBe(0);
    await expect(response.text()).rejects.toThrow('went wrong');
    expect(String(errors)).toContain('read nothing for 1 ms');
  });

  it.each([
    ['a setting with no value', () => ({ db, settings: { role, 'app.tenant': undefined } }), '"app.tenant" must be'],
    ['nothing', () => undefined, 'must give { db, settings }'],
    ['a role that does not exist', () => ({ db, settings: { role: 'nobody_at_all' } }), 'nobody_at_all'],
  ])('runs nothing when given %s', async (_, transaction, message) => {
    const { ask, download } = served({ source: sqlSource(db.selectFrom('notes'), columns), transaction, onError });
    await expect(ask()).rejects.toMatchObject({ status: 500 });
    expect((await download()).status).toBe(500);
    expect(String(errors)).toContain(message);
  });

  it('may refuse with a Response, and needs a source in SQL', async () => {
    const source = Object.assign(async () => ({ rows: [] }), { columns });
    await expect(
      served({ source, transaction: () => new Response(null, { status: 401 }) }).ask(),
    ).rejects.toMatchObject({ status: 401 });
    await expect(served({ source, transaction: { db }, onError }).ask()).rejects.toMatchObject({ status: 500 });
    expect(String(errors)).toContain('transaction needs a source made by sqlSource');
  });
});

describe("a source on the app's own transaction", () => {
  const asTenant = (tenant, use) =>
    db.transaction().execute(async (trx) => {
      await sql`select set_config('role', ${role}, true), set_config('app.tenant', ${String(tenant)}, true)`.execute(
        trx,
      );
      return use(sqlSource(trx.selectFrom('notes'), columns));
    });

  it('exports all its rows and no others, though its connection then serves another tenant', async () => {
    const response = await asTenant(1, (source) => served({ source }).download());
    expect(linesOf(await asTenant(2, () => response.text()))).toEqual(ownLines(1));
  });

  it('runs nothing once that has ended', async () => {
    const source = await asTenant(1, (made) => made);
    const { ask, download } = served({ source, onError });
    await asTenant(2, async () => {
      await expect(ask()).rejects.toMatchObject({ status: 500 });
      expect((await download()).status).toBe(500);
    });
  });

  it.runIf(isRealPostgres)('refuses a file that is too large to hold, before its first byte', async () => {
    const response = await db.transaction().execute((trx) => {
      const source = sqlSource(trx.selectFrom('notes'), columns, { sql: { text: sql`repeat('x', 14000)` } });
      return served({ source }).download();
    });
    expect([response.status, (await response.json()).message]).toEqual([413, expect.stringContaining('128 MiB')]);
  });
});
