import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

/** The package does not export its data files. */
export function dataFile(name: string): string {
  const folders = createRequire(import.meta.url).resolve.paths('vega-datasets') ?? [];
  const found = folders.map((folder) => join(folder, 'vega-datasets/data', name)).find(existsSync);
  if (!found) throw new Error(`${name} of vega-datasets is missing. Run "pnpm install".`);
  return found;
}
