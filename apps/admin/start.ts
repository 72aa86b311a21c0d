// Builds the app and runs it. With --dev, Vite serves the pages and reloads them as they change.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createServer } from 'vite';
import { buildPages, buildServer } from './buildAdmin.ts';

const root = import.meta.dirname;
const isDev = process.argv.includes('--dev');
const folder = join(root, 'dist');

// Vite's first build would otherwise settle this for the dev server too.
process.env.NODE_ENV = isDev ? 'development' : 'production';

const [bundle] = await Promise.all([buildServer(folder), isDev || buildPages(folder)]);
const { runAdmin }: typeof import('./src/server/runAdmin.ts') = await import(pathToFileURL(bundle).href);

await runAdmin({
  defaultDataDir: join(root, 'data'),
  pages: isDev
    ? async (server) => (await createServer({ root, server: { middlewareMode: true, hmr: { server } } })).middlewares
    : join(folder, 'pages'),
});
