import { PGlite } from '@electric-sql/pglite';
import { httpSource } from 'colonnade/query';
import { afterAll, describe, expect, it } from 'vitest';
import { everyRelease } from './Release.ts';
import { exchange, restore, serve, setUpDatabase, type Exchange, type Send } from './server.ts';

const pglite = await PGlite.create();
afterAll(() => pglite.close());

/** A reply may gain fields and be reworded, and its cursor means something only to the server that made it. */
const replyLike = (text: string): object =>
  JSON.parse(text, (name, value) =>
    (name === 'message' || name === 'next') && typeof value === 'string' ? expect.any(String) : value,
  );

async function expectSameReplies(exchanges: Record<string, Exchange>, send: Send) {
  for (const [name, { trips }] of Object.entries(exchanges)) {
    for (const { url, request, status, reply } of trips) {
      const response = await send(url, request);
      const answer = { status: response.status, reply: await response.json() };
      expect.soft(answer, name).toMatchObject({ status, reply: replyLike(reply) });
    }
  }
}

async function definitions(): Promise<string[]> {
  const { rows } = await pglite.query<{ text: string }>(`
    select concat_ws(' ', collname, colllocale, collisdeterministic) as text
      from pg_collation where collnamespace = 'public'::regnamespace
    union all select pg_get_functiondef(oid) from pg_proc where pronamespace = 'public'::regnamespace
    union all select indexdef from pg_indexes where tablename = 'colonnade_saves'
    union all select concat_ws(' ', column_name, data_type, is_nullable, column_default)
      from information_schema.columns where table_name = 'colonnade_saves'`);
  return rows.map(({ text }) => text);
}

describe.each(await everyRelease())('the server and client of $version', ({ app, read }) => {
  const { setUp, calls, dump, retries, download } = read('server');

  it('has its requests answered as before, on a database that it set up', async () => {
    await restore(pglite, app, setUp, { orders: app.tableRows });
    const send = serve(pglite, app);
    expect(await (await send(download.url, { method: 'GET', headers: {} })).text()).toBe(download.text);
    await expectSameReplies(calls, send);
  });

  it.each(Object.entries(calls))('is asked, and understood, as before: %s', async (name, { trips, outcome }) => {
    const replies = trips.map(
      ({ reply, status }) => new Response(reply, { status, headers: { 'content-type': 'application/json' } }),
    );
    const now = await exchange(app.calls[name]!, async () => replies.shift()!);
    expect(now.trips).toMatchObject(trips);
    expect(now.outcome).toEqual(outcome);
  });

  it('is asked for a file as before', () => {
    expect(app.exportLink(httpSource('/orders'))).toBe(download.url);
  });

  it('has its receipts honoured', async () => {
    await restore(pglite, app, setUp, dump);
    await expectSameReplies(retries, serve(pglite, app));
  });

  it('has its receipts honoured after the set-up is run again', async () => {
    await restore(pglite, app, setUp, dump);
    await setUpDatabase(pglite, app);
    await expectSameReplies(retries, serve(pglite, app));
  });

  // An app's indexes are built on these, so one that changed under its old name would give wrong rows.
  it('has its collations, function and saves table defined as before', async () => {
    await restore(pglite, app, setUp, {});
    const released = await definitions();
    await restore(pglite, app, [], {});
    await setUpDatabase(pglite, app);
    const now = await definitions();
    expect(
      released.filter((text) => !now.includes(text)),
      'lost or changed',
    ).toEqual([]);
  });
});
