import { columnsFor } from 'colonnade/columns';
import { httpSource, type RowSource } from 'colonnade/query';
import { createHandler, toNodeHandler } from 'colonnade/server';
import express from 'express';
import { Hono } from 'hono';
import { once } from 'node:events';
import { createServer, type RequestListener, type ServerResponse } from 'node:http';
import { afterAll, beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { edit } from '../samples/served';
import { sampleShop } from '../saves/sampleShop';

const shop = await sampleShop();
beforeEach(() => shop.reset());
afterAll(() => shop.db.destroy());

async function listen(listener: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const address = server.address();
  return `http://127.0.0.1:${typeof address === 'object' ? address?.port : ''}/api/orders`;
}

const { handler } = shop.as(1, {}, { limits: { bodyBytes: 10_000 } });
const hosts = {
  Hono: () => {
    const app = new Hono().all('/api/orders', ({ req }) => handler(req.raw));
    return toNodeHandler((request) => app.fetch(request));
  },
  Express: () => express().all('/api/orders', toNodeHandler(handler)),
  'Express after its JSON parser': () =>
    express()
      .use(express.json({ limit: '5mb' }))
      .use('/api/orders', toNodeHandler(handler)),
};

it.each(Object.entries(hosts))('queries, saves and exports in %s', async (_name, host) => {
  const client = httpSource(await listen(host()));
  const changes = { key: 'k', added: [{ id: 'new', row: { number: 'Ä-3', quantity: 5n } }], edited: [], deleted: [2] };
  await client.save(changes);
  await expect(client.save({ ...changes, key: 'l', edited: [edit(1, 'total', 9, 8)] })).rejects.toMatchObject({
    name: 'SaveError',
    issues: [{ id: 1, column: 'total', code: 'conflict', current: 10 }],
  });
  await expect(client.save({ ...changes, key: 'x'.repeat(1_000_000) })).rejects.toMatchObject({ status: 413 });

  const filters = [{ id: 'id', op: 'in', value: Array.from({ length: 900 }, (_, at) => at) } as const];
  expect((await client({ filters }, { signal: new AbortController().signal })).total).toBe(2);
  const file = await fetch(client.exportUrl({}, { format: 'csv', columns: ['number', 'quantity'], locale: 'en' }));
  expect(await file.text()).toBe('Number,Quantity\r\nA-1,\r\nÄ-3,5\r\n');
});

/** A source with no end, unless it is to fail at some batch. */
function endless(failAt = Infinity) {
  const seen = { batches: 0, signal: new AbortController().signal, errors: [] as unknown[] };
  const source: RowSource<{ text: string }> = async (_query, { signal }) => {
    seen.signal = signal;
    if (++seen.batches === failAt) throw new Error('The disk is full');
    return { rows: Array.from({ length: 500 }, () => ({ text: crypto.randomUUID() })) };
  };
  const columns = [columnsFor<{ text: string }>().text('text')];
  const onError = (error: unknown) => seen.errors.push(error);
  return { seen, serve: toNodeHandler(createHandler({ source: Object.assign(source, { columns }), onError })) };
}

it.each(['csv', 'xlsx'])('breaks the connection when a %s export fails midway', async (format) => {
  const { seen, serve } = endless(20);
  const url = await listen(serve);
  await expect(fetch(`${url}?_export=${format}`).then((response) => response.blob())).rejects.toThrow(TypeError);
  expect(seen.errors.map(String)).toEqual(['Error: The disk is full']);
});

it('waits for a slow client, and stops the export of one that goes away', async () => {
  const { seen, serve } = endless();
  let reply: ServerResponse | undefined;
  const url = await listen((incoming, outgoing) => serve(incoming, (reply = outgoing)));
  const leaving = new AbortController();
  const response = await fetch(`${url}?_export=csv`, { signal: leaving.signal });
  await vi.waitUntil(() => reply?.writableNeedDrain, { timeout: 20_000 });
  expect(reply?.writableLength).toBeLessThan(200_000);

  leaving.abort();
  await expect(response.text()).rejects.toMatchObject({ name: 'AbortError' });
  await vi.waitUntil(() => seen.signal.aborted, { timeout: 20_000 });
  expect(seen.errors).toEqual([]);
}, 60_000);
