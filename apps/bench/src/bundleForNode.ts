import { basename, join } from 'node:path';
import { build } from 'vite';
import { sourceAliases } from '../../../scripts/sourceAliases.ts';

export const cache = join(import.meta.dirname, '../.cache');

/** Bundles a script with the library's source, which Node cannot load as it stands. Returns the bundle's path. */
export async function bundleForNode(entry: string): Promise<string> {
  const outDir = join(cache, basename(entry, '.ts'));
  await build({
    root: join(import.meta.dirname, '..'),
    configFile: false,
    logLevel: 'error',
    resolve: { alias: sourceAliases },
    build: { ssr: entry, outDir, emptyOutDir: true },
  });
  return join(outDir, `${basename(entry, '.ts')}.js`);
}
