// Builds the app and runs it. With --dev, Vite serves the pages and reloads them as they change.
import { once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isMainThread, Worker } from 'node:worker_threads';
import { createServer } from 'vite';
import { buildPages, buildServer } from './buildAdmin.ts';

const root = import.meta.dirname;
const isDev = process.argv.includes('--dev');
const folder = join(root, 'dist');

// Vite's first build would otherwise settle this for the dev server too.
process.env.NODE_ENV = isDev ? 'development' : 'production';

/** The embedded database holds this thread while it starts, so the pages are built meanwhile on another. */
async function buildPagesInWorker() {
  await once(new Worker(import.meta.filename), 'exit');
  return join(folder, 'pages');
}

async function start() {
  console.log('Building Colonnade Admin…');
  const builtPages = isDev ? undefined : buildPagesInWorker();
  // runAdmin reports a failed build, once it can close the database.
  builtPages?.catch(() => {});

  const bundle = await buildServer(folder);
  const { runAdmin }: typeof import('./src/server/runAdmin.ts') = await import(pathToFileURL(bundle).href);
  await runAdmin({
    defaultDataDir: join(root, 'data'),
    pages:
      builtPages ??
      (async (server) => (await createServer({ root, server: { middlewareMode: true, hmr: { server } } })).middlewares),
  });
}

await (isMainThread ? start() : buildPages(folder));
