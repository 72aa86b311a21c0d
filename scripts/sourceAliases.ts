import { resolve } from 'node:path';
import type { Alias } from 'vite';
import base from '../tsconfig.base.json' with { type: 'json' };

/**
 * The `paths` of tsconfig.base.json as Vite aliases. Vite's own `tsconfigPaths` skips files that the tsconfig leaves
 * out, and ours leaves out the tests.
 */
export const sourceAliases: Alias[] = Object.entries(base.compilerOptions.paths).map(([name, targets]) => ({
  find: new RegExp(`^${name.replaceAll('.', '\\.')}$`),
  replacement: resolve(import.meta.dirname, '..', ...targets),
}));
