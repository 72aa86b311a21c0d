import { existsSync } from 'node:fs';
import { httpSource } from 'colonnade/query';
import { Client } from 'pg';
import { expect, it, onTestFinished } from 'vitest';
import { serveAdmin } from '../../../../scripts/serveAdmin.ts';

it('migrates and loads a real PostgreSQL once, even from two servers together, and saves to it', async () => {
  const build = await serveAdmin({ withPages: false });
  const name = `admin_${crypto.randomUUID().replaceAll('-', '')}`;
  const client = new Client(process.env.TEST_DATABASE_URL);
  onTestFinished(async () => {
    await build.close();
    await client.query(`drop database if exists ${name} with (force)`);
    await client.end();
  });
  await client.connect();
  await client.query(`create database ${name}`);
  const env = { DATABASE_URL: Object.assign(new URL(process.env.TEST_DATABASE_URL), { pathname: name }).href };

  const [first, second] = await Promise.all([build.start(env), build.start(env)]);
  const read = async ({ url }, path) => (await fetch(`${url}api/${path}`)).json();
  const [draft] = (await read(first, 'invoices?status.in=draft&limit=1')).rows;
  const edited = [{ id: draft.id, fields: { total: { from: draft.total, to: 12.34 } } }];
  await httpSource(`${first.url}api/invoices`).save({ key: name, added: [], edited, deleted: [] });
  expect([await first.stop(), await second.stop()]).toEqual([0, 0]);

  const third = await build.start(env);
  expect((await read(third, `invoices?id=${draft.id}`)).rows).toEqual([{ ...draft, total: 12.34 }]);
  expect(await read(third, 'invoices?limit=0')).toMatchObject({ total: 1200 });
  expect(await read(third, 'strikes?limit=0')).toMatchObject({ total: 10_000 });
  expect(existsSync(build.dataDir)).toBe(false);
});
