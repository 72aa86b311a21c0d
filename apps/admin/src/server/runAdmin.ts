import { existsSync } from 'node:fs';
import { createServer, type RequestListener, type Server } from 'node:http';
import { resolve } from 'node:path';
import sirv from 'sirv';
import { createApi } from './createApi.ts';
import { listen, readPort } from './listen.ts';
import { loadSamples } from './loadSamples.ts';
import { migrate } from './migrate.ts';
import { openDatabase, type OpenDatabase } from './openDatabase.ts';

interface AdminOptions {
  /** Where the embedded database lives when `DATA_DIR` is not set. */
  defaultDataDir: string;
  /** The folder of built pages, which may still be on its way, or what serves them instead. */
  pages: string | Promise<string> | ((server: Server) => Promise<RequestListener>);
}

// Another site can point its own name at 127.0.0.1, and a browser would then let it read these replies.
const OWN_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;
const GRACE_MS = 2000;

/** Runs the app as this process: it reads the environment, prints its address, and exits on a signal or a failure. */
export async function runAdmin({ defaultDataDir, pages }: AdminOptions): Promise<void> {
  const { PORT, DATA_DIR, DATABASE_URL, CLICKHOUSE_URL, INIT_CWD = '' } = process.env;
  const server = createServer();
  let database: OpenDatabase | undefined;
  let stopping: Promise<void> | undefined;

  async function start() {
    const port = readPort(PORT);
    // pnpm runs this in the app's folder, and says in INIT_CWD where the command was typed.
    const dataDir = DATA_DIR ? resolve(INIT_CWD, DATA_DIR) : defaultDataDir;
    const isNew = !DATABASE_URL && !existsSync(dataDir);
    console.log(isNew ? 'Creating the database. Only the first start does this…' : 'Opening the database…');
    database = await openDatabase(DATABASE_URL ? { url: DATABASE_URL } : { dataDir });
    await migrate(database.db);
    if (isNew) console.log('Loading the sample data…');
    await loadSamples(database.db);

    const flights = CLICKHOUSE_URL ? await (await import('./flightsApi.ts')).flightsApiAt(CLICKHOUSE_URL) : undefined;
    const api = createApi(database.db, flights);
    const servePage =
      typeof pages === 'function' ? await pages(server) : sirv(await pages, { single: true, dev: true, etag: true });
    server.on('request', (request, response) => {
      response.setHeader('x-content-type-options', 'nosniff').setHeader('x-frame-options', 'DENY');
      if (!OWN_HOST.test(request.headers.host ?? '')) {
        response
          .writeHead(403, { 'content-type': 'text/plain' })
          .end('This app answers only to 127.0.0.1 and localhost.');
      } else if (request.url?.startsWith('/api/')) api(request, response);
      else servePage(request, response);
    });
    console.log(`Colonnade Admin is at ${await listen(server, port)}`);
    console.log(`Its data is in ${DATABASE_URL ? 'the database at DATABASE_URL' : dataDir}.`);
    console.log('It has no log-in: anyone who uses this computer can read and change the data.');
  }

  async function stop(code: number) {
    await started.catch(() => {});
    await Promise.race([
      new Promise((closed) => server.close(closed)),
      new Promise((late) => setTimeout(late, GRACE_MS)),
    ]);
    server.closeAllConnections();
    await database?.close();
    process.exit(code);
  }

  // A terminal and pnpm each pass on Ctrl+C, so a second signal must not cut the first one's work short.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => void (stopping ??= stop(0)));

  const started = start();
  await started.catch((error: unknown) => {
    console.error(`Colonnade Admin did not start. ${error instanceof Error ? error.message : String(error)}`);
    return (stopping ??= stop(1));
  });
}
