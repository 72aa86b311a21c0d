import { spawnSync } from 'node:child_process';
import { existsSync, globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { findExamples } from '../scripts/findExamples.ts';
import { everyRelease, root } from './Release.ts';
import { variablesInUse } from './stylesheet.ts';

const { resolve } = createRequire(import.meta.url);
const missingFrom = (now: string[], released: string[]) => released.filter((name) => !now.includes(name));

describe.each(await everyRelease())('the API of $version', ({ version, path, read }) => {
  const { entries, messages, cssVariables } = read('names');

  it.each(Object.entries(entries))('keeps %s and its values', async (entry, { values }) => {
    expect(existsSync(resolve(entry))).toBe(true);
    if (values.length === 0) return;
    expect(missingFrom(Object.keys(await import(entry)), values), 'lost exports').toEqual([]);
  });

  it.each(Object.keys(entries).filter((entry) => entry.includes('/languages/')))(
    'keeps every message key in %s',
    async (entry) => {
      const language: object = (await import(entry))[entries[entry]!.values[0]!];
      expect(missingFrom(Object.keys(language), messages), 'lost keys').toEqual([]);
    },
  );

  it('keeps every CSS variable in use', () => {
    expect(missingFrom(variablesInUse(), cssVariables), 'variables that style nothing').toEqual([]);
  });

  it('compiles the programs that were written against it', () => {
    // Inside the package, where its own name resolves through `exports` to the built declarations.
    const folder = join(root, '.examples', `release-${version}`);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });

    for (const [entry, { values, types }] of Object.entries(entries)) {
      const names = [...values, ...types].join(', ');
      if (names)
        writeFileSync(join(folder, `${entry.replaceAll('/', '-')}.ts`), `import type { ${names} } from '${entry}';`);
    }
    for (const { line, extension, code } of findExamples(readFileSync(path('manual.md'), 'utf8'))) {
      // The padding gives the code the line numbers that it has in manual.md.
      writeFileSync(join(folder, `manual.${line}.${extension}`), '\n'.repeat(line - 1) + code);
    }
    const compilerOptions = {
      paths: {},
      types: ['vite/client'],
      moduleDetection: 'force',
      noUnusedLocals: false,
      noUnusedParameters: false,
    };
    const files = [folder, path('.')].flatMap((cwd) => globSync('*.{ts,tsx}', { cwd }).map((file) => join(cwd, file)));
    const project = { extends: '../../tsconfig.base.json', compilerOptions, files };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(project));

    const tsc = ['node_modules/typescript/bin/tsc', '--project', folder, '--pretty', 'false'];
    const { status, stdout, stderr } = spawnSync(process.execPath, tsc, { cwd: root, encoding: 'utf8' });
    const errors = stdout.replaceAll(/^\.examples\/\S+\/manual\.\d+\.tsx?/gm, `compat/${version}/manual.md`) + stderr;
    expect(status, `The compiler says:\n${errors}`).toBe(0);
  });
});
