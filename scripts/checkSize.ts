// Bundles the built package as a user's Vite app would, and holds what loads before the first paint to a budget.
// Run `pnpm build` first. `--why` lists the largest modules.
import { existsSync } from 'node:fs';
import { cp, mkdtemp, realpath, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { build, type Rolldown } from 'vite';

// `Table` misses its target, for the reason in docs/performance.md. Its limit stops it growing further.
const budgets = [
  { name: 'DataTable', from: 'colonnade', withStyles: true, target: 75_000, limit: 75_000 },
  { name: 'Table', from: 'colonnade/static', withStyles: false, target: 15_000, limit: 20_000 },
];

const { why } = parseArgs({ options: { why: { type: 'boolean' } } }).values;
const root = join(import.meta.dirname, '..');
if (!existsSync(join(root, 'dist'))) throw new Error('There is no dist folder. Run "pnpm build" first.');

const gzipped = (files: (string | Uint8Array)[]) => files.reduce((sum, file) => sum + gzipSync(file).length, 0);
const kb = (bytes: number) => `${(bytes / 1000).toFixed(1)} KB`;

// The package's own name resolves through its exports map from any file beside its package.json.
const app = await realpath(await mkdtemp(join(tmpdir(), 'colonnade-size-')));
try {
  for (const name of ['package.json', 'dist']) await cp(join(root, name), join(app, name), { recursive: true });
  await symlink(join(root, 'node_modules'), join(app, 'node_modules'), 'junction');

  for (const { name, from, withStyles, target, limit } of budgets) {
    const output = await bundle(`
      import 'colonnade/styles.css';
      import { ${name} } from '${from}';
      import { columnsFor, defineEnum } from 'colonnade/columns';
      globalThis.used = [${name}, columnsFor, defineEnum];
    `);
    const chunks = output.filter((file) => file.type === 'chunk');
    const first = staticChunks(chunks);
    const script = gzipped(first.map(({ code }) => code));
    const later = gzipped(chunks.filter((chunk) => !first.includes(chunk)).map(({ code }) => code));
    const styles = gzipped(output.flatMap((file) => (file.type === 'asset' ? [file.source] : [])));
    const size = withStyles ? script + styles : script;

    console.log(
      `${name}${withStyles ? ' and the stylesheet' : ''}: ${kb(size)} before the first paint, ${size > target ? 'OVER' : 'within'} its ${kb(target)}.`,
      `Script ${kb(script)}, stylesheet ${kb(styles)}, on demand ${kb(later)}.`,
    );
    if (why) printLargestModules(first);
    if (size > limit) process.exitCode = 1;
  }
} finally {
  await rm(app, { recursive: true });
}

async function bundle(source: string) {
  const input = join(app, 'main.js');
  await writeFile(input, source);
  const result = await build({
    root: app,
    configFile: false,
    logLevel: 'error',
    build: { write: false, rolldownOptions: { input, external: /^react(-dom)?($|\/)/ } },
  });
  if (!('output' in result)) throw new Error('Vite did not return one bundle.');
  return result.output;
}

function staticChunks(chunks: Rolldown.OutputChunk[]): Rolldown.OutputChunk[] {
  const reached = new Set(chunks.filter((chunk) => chunk.isEntry));
  for (const { imports } of reached) {
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) reached.add(chunk);
  }
  return [...reached];
}

function printLargestModules(chunks: Rolldown.OutputChunk[]): void {
  const modules = chunks.flatMap((chunk) => Object.entries(chunk.modules));
  modules.sort(([, a], [, b]) => b.renderedLength - a.renderedLength);
  console.log('  Largest modules, before minifying:');
  for (const [id, { renderedLength }] of modules.slice(0, 30)) {
    console.log(`  ${kb(renderedLength).padStart(8)}  ${id.replace(/.*\/node_modules\//, '').replace(`${app}/`, '')}`);
  }
}
