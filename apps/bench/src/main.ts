// pnpm bench [suite] [flags]. Each suite reads its own flags.
import { argv } from 'node:process';

const suites = new Map([['grid', () => import('./grid/runSuite.ts')]]);

const args = argv.slice(2);
const name = args[0] === undefined || args[0].startsWith('-') ? 'grid' : args.shift()!;

try {
  const load = suites.get(name);
  if (!load) throw new Error(`There is no suite "${name}". Choose from: ${[...suites.keys()].join(', ')}.`);
  const { runSuite } = await load();
  await runSuite(args);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
