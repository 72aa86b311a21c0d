import { join } from 'node:path';
import { build } from 'vite';

const shared = { root: import.meta.dirname, logLevel: 'error' } as const;

// Nothing is emptied first: a server that is running from the folder must keep its files.

/** Builds the pages into `pages` in a folder. */
export async function buildPages(folder: string): Promise<void> {
  await build({ ...shared, build: { outDir: join(folder, 'pages'), emptyOutDir: false, reportCompressedSize: false } });
}

/**
 * Bundles the server with the library's source, which Node cannot load as it stands, and gives the bundle's path.
 * The folder must be inside this app, whose dependencies the bundle imports.
 */
export async function buildServer(folder: string): Promise<string> {
  const outDir = join(folder, 'server');
  await build({
    ...shared,
    build: { ssr: 'src/server/runAdmin.ts', outDir, emptyOutDir: false, copyPublicDir: false },
  });
  return join(outDir, 'runAdmin.js');
}
