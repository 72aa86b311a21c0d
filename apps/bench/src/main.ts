// pnpm bench [suite] [flags]. With neither it runs every suite; flags alone are the grid's.
import { argv } from 'node:process';

const suites = new Map<string, () => Promise<{ runSuite: (args: string[]) => Promise<void> }>>([
  ['grid', () => import('./grid/runSuite.ts')],
  ['server', () => import('./server/runSuite.ts')],
  ['clickhouse', () => import('./clickhouse/runSuite.ts')],
  ['files', () => import('./files/runSuite.ts')],
]);

const args = argv.slice(2);
const names = args[0] === undefined ? [...suites.keys()] : [args[0].startsWith('-') ? 'grid' : args.shift()!];

try {
  for (const name of names) {
    const load = suites.get(name);
    if (!load) throw new Error(`There is no suite "${name}". Choose from: ${[...suites.keys()].join(', ')}.`);
    const { runSuite } = await load();
    await runSuite(args);
  }
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
