// Type-checks every ts and tsx code fence of README.md and docs/*.md, each as its own module.
// An example may use the sample names of docs/examples.ts; the README's first must stand alone.
import { spawnSync } from 'node:child_process';
import { globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findExamples } from './findExamples.ts';

process.chdir(join(import.meta.dirname, '..'));
const folder = '.examples';
rmSync(folder, { recursive: true, force: true });

const files = globSync(['README.md', 'docs/*.md']).flatMap((page) =>
  findExamples(readFileSync(page, 'utf8')).map(({ line, extension, code }) => {
    const file = `${page}.${line}.${extension}`;
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    // The padding gives the code the line numbers that it has on the page.
    writeFileSync(join(folder, file), '\n'.repeat(line - 1) + code);
    return file;
  }),
);

const first = files.find((file) => file.startsWith('README.md'));
const privateImport = files.find((file) => readFileSync(join(folder, file), 'utf8').includes("'@colonnade/"));
if (privateImport) throw new Error(`${privateImport} imports a workspace package. Use a public entry.`);
if (!first) throw new Error('README.md has no ts or tsx example.');

const results = [compiles('first', [first]), compiles('all', [...files, '../docs/examples.ts'])];
if (results.includes(false)) process.exitCode = 1;
else console.log(`${files.length} examples compile.`);

function compiles(name: string, files: string[]): boolean {
  const project = join(folder, `tsconfig.${name}.json`);
  const compilerOptions = {
    types: ['vite/client'],
    moduleDetection: 'force',
    noUnusedLocals: false,
    noUnusedParameters: false,
  };
  writeFileSync(project, JSON.stringify({ extends: '../tsconfig.base.json', compilerOptions, files }));

  const tsc = ['node_modules/typescript/bin/tsc', '--project', project, '--pretty', 'false'];
  const { status, stdout, stderr } = spawnSync(process.execPath, tsc, { encoding: 'utf8' });
  process.stderr.write(stdout.replaceAll(/^\.examples\/(.+\.md)\.\d+\.tsx?\((\d+),(\d+)\)/gm, '$1:$2:$3') + stderr);
  return status === 0;
}
