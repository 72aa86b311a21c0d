import type { PGlite } from '@electric-sql/pglite';
import { SaveError } from 'colonnade/columns';
import { HttpError, httpSource } from 'colonnade/query';
import { createHandler, createSavesTable, sqlSetup, sqlSource } from 'colonnade/server';
import { Kysely, PGliteDialect } from 'kysely';
import type { App, Call } from './Release.ts';

/** A request, and the reply to it. */
export interface Trip {
  url: string;
  request: { method: string; headers: Record<string, string>; body?: string };
  status: number;
  reply: string;
}

/** What one call of the client sent and got, and what it made of that. */
export interface Exchange {
  trips: Trip[];
  outcome: unknown;
}

/** Rows, by table. */
export type Dump = Record<string, object[]>;

export type Send = (url: string, request: Trip['request']) => Promise<Response>;

/** Empties a database, runs these set-up statements, and makes the app's table with these rows. */
export async function restore(pglite: PGlite, app: App, setUp: string[], dump: Dump): Promise<void> {
  await pglite.exec('drop schema public cascade; create schema public');
  for (const statement of [...setUp, app.table]) await pglite.exec(statement);
  for (const [table, rows] of Object.entries(dump)) {
    const insert = `insert into ${table} select * from json_populate_recordset(null::${table}, $1::text::json)`;
    // Receipts expire, so these are dated today.
    await pglite.query(insert, [JSON.stringify(rows.map((row) => ({ ...row, saved_at: new Date() })))]);
  }
}

/** Runs this build's `sqlSetup` and `createSavesTable`, and gives their statements. */
export async function setUpDatabase(pglite: PGlite, { locales }: App): Promise<string[]> {
  const statements = sqlSetup({ locales });
  for (const statement of statements) await pglite.exec(statement);
  const dialect = new PGliteDialect({ pglite });
  await createSavesTable(new Kysely({ dialect, log: ({ query }) => void statements.push(query.sql) }));
  return statements;
}

/** This build's handler over the app's table, called in this process. */
export function serve(pglite: PGlite, { columns }: App): Send {
  const db = new Kysely<{ orders: object }>({ dialect: new PGliteDialect({ pglite }) });
  const handler = createHandler({
    source: sqlSource(db.selectFrom('orders'), columns),
    save: { db, table: 'orders', user: 'ann', add: true, delete: true },
  });
  return (url, request) => handler(new Request(new URL(url, 'http://127.0.0.1'), request));
}

/** Makes a call with this build's client. */
export async function exchange(call: Call, send: Send): Promise<Exchange> {
  const trips: Trip[] = [];
  const source = httpSource('/orders', {
    async fetch(url, { method = 'GET', headers, body }) {
      const request = {
        method,
        headers: Object.fromEntries(new Headers(headers)),
        ...(typeof body === 'string' && { body }),
      };
      const response = await send(url, request);
      trips.push({ url, request, status: response.status, reply: await response.clone().text() });
      return response;
    },
  });
  const outcome = await call(source).then(
    (value) => ({ value }),
    (error: unknown) => {
      if (error instanceof SaveError) return { error: error.name, issues: error.issues };
      if (error instanceof HttpError) return { error: error.name, status: error.status, message: error.message };
      throw error;
    },
  );
  return { trips, outcome: JSON.parse(JSON.stringify(outcome)) };
}
