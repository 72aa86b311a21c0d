// node --expose-gc measureServer.js DIALECT ADDRESS APP_FOLDER ROWS IS_LONG. Every request goes to its own server, on loopback.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { argv } from 'node:process';
import { httpSource, type Query } from 'colonnade/query';
import { createHandler, toNodeHandler } from 'colonnade/server';
import { liveBytes } from '../liveBytes.ts';
import { median } from '../median.ts';
import { engines } from './engines.ts';
import { ctx, flightSource, loadFlights, type StoredFlight } from './flightsTable.ts';
import { timeQueries } from './timeQueries.ts';

const CLIENTS = 50;
const LOAD_MS = 10_000;

const [dialect = '', database = '', app = '', rows, isLong] = argv.slice(2);
const engine = await engines[dialect]!(database);
const count = await loadFlights(engine, app, Number(rows));
const [found] = await engine.byHand(engine.version);
console.log(`${count.toLocaleString('en-US')} flights in ${String(found?.version)}.\n`);
console.log(await timeQueries(engine, count));

const handle = toNodeHandler(createHandler({ source: flightSource(engine) }));
const server = createServer(handle).listen(0, '127.0.0.1');
await once(server, 'listening');
const address = server.address();
const client = httpSource<StoredFlight>(
  `http://127.0.0.1:${typeof address === 'object' && address?.port}/flights`,
  ctx,
);
if (isLong === 'true') {
  await exportEverything();
  await serveManyClients();
}
server.close();
server.closeAllConnections();
await engine.db.destroy();

async function exportEverything(): Promise<void> {
  const start = performance.now();
  const before = liveBytes();
  const reader = (await fetch(client.exportUrl({}, { format: 'csv', values: 'raw' }))).body!.getReader();
  const marks: string[] = [];
  let lines = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    for (let at = chunk.value.indexOf(10); at >= 0; at = chunk.value.indexOf(10, at + 1)) lines++;
    if (lines > (marks.length + 1) * (count / 5) - count / 10) marks.push(((liveBytes() - before) / 1e6).toFixed(1));
  }
  if (lines !== count + 1) throw new Error(`The export has ${lines} lines.`);
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  console.log(`\nAll rows as CSV: ${seconds} s. MB in use above the start, at each fifth: ${marks.join(', ')}.`);
}

async function serveManyClients(): Promise<void> {
  const origins = ['LAS', 'ORD', 'ATL', 'SFO', 'DFW'];
  const deadline = performance.now() + LOAD_MS;
  const times: number[] = [];
  const errors: unknown[] = [];
  async function browse(seed: number): Promise<void> {
    for (let turn = seed; performance.now() < deadline && errors.length < 100; turn++) {
      const filters: Query['filters'] = [{ id: 'origin', op: 'eq', value: origins[turn % origins.length] }];
      const query = {
        filters,
        sort: [{ id: turn % 2 ? 'date' : 'delay', desc: turn % 3 === 0 }],
        limit: 100,
        partial: true,
      };
      const start = performance.now();
      try {
        const signal = AbortSignal.timeout(30_000);
        if ((await client(query, { signal })).rows.length !== 100) throw new Error('A page is short.');
        times.push(performance.now() - start);
        // One in five waits for the count, as a user who stays on a filter does.
        if (turn % 5 === seed % 5) await client({ filters, limit: 0 }, { signal });
      } catch (error) {
        errors.push(error);
      }
    }
  }
  await Promise.all(Array.from({ length: CLIENTS }, (_, seed) => browse(seed)));
  console.log(
    `${CLIENTS} clients for ${LOAD_MS / 1000} s: ${times.length} pages, median ${median(times)?.toFixed(0)} ms, ${errors.length} errors.`,
  );
  if (errors.length > 0) throw errors[0];
}
