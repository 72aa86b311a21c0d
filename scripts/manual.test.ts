import { spawnSync } from 'node:child_process';
import { existsSync, globSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';

const root = join(import.meta.dirname, '..');
const pages = globSync('*.md', { cwd: join(root, 'docs') }).map((name) => `docs/${name}`);
const read = (page) => readFileSync(join(root, page), 'utf8');
const prose = (page) => read(page).replaceAll(/^```[^]*?^```/gm, '');
const linksIn = (text) => [...text.replaceAll(/`[^`\n]*`/g, '').matchAll(/\]\(([^)\s]+)\)/g)].map(([, link]) => link);

/** As GitHub makes them from headings. */
const anchorsOf = (page) =>
  [...prose(page).matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replaceAll(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

function resolves(page, link) {
  const [path, anchor] = link.split('#');
  const target = path ? join(dirname(page), path) : page;
  return existsSync(join(root, target)) && (!anchor || anchorsOf(target).includes(anchor));
}

describe('the manual', () => {
  it.each(globSync(['*.md', 'docs/*.md'], { cwd: root }))('has no broken link, anchor or picture in %s', (page) => {
    const relative = linksIn(prose(page)).filter((link) => !/^[a-z]+:/.test(link));
    expect(relative.filter((link) => !resolves(page, link))).toEqual([]);
  });

  it('has at most 22 pages', () => {
    expect(pages.length).toBeLessThanOrEqual(22);
  });

  it('has at most 22,000 words, as wc counts them', () => {
    expect(pages.flatMap((page) => read(page).match(/\S+/g)).length).toBeLessThanOrEqual(22_000);
  });

  it('shows every picture that it keeps', () => {
    const linked = ['README.md', ...pages].flatMap((page) =>
      linksIn(prose(page)).map((link) => join(dirname(page), link)),
    );
    expect(globSync('docs/**/*.png', { cwd: root }).filter((picture) => !linked.includes(picture))).toEqual([]);
  });

  // They import each other, so checkExamples.ts, which compiles each fence alone, leaves them out.
  it('compiles the files of Getting started together', () => {
    const folder = mkdtempSync(join(root, 'node_modules/.getting-started-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    mkdirSync(join(folder, 'src'));

    const files = [];
    for (const [, name, code] of read('docs/getting-started.md').matchAll(/^```tsx?:(\S+)\n([^]*?)^```/gm)) {
      const file = files.includes(name) ? name.replace('.', `${files.length}.`) : name;
      writeFileSync(join(folder, file), code);
      files.push(file);
    }
    const project = { extends: '../../tsconfig.base.json', compilerOptions: { types: ['node', 'vite/client'] }, files };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(project));

    const tsc = [join(root, 'node_modules/typescript/bin/tsc'), '--project', folder];
    expect(files).toContain('server.ts');
    expect(spawnSync(process.execPath, tsc, { encoding: 'utf8' })).toMatchObject({ stdout: '', status: 0 });
  });

  it("lists every page once in the README's table", () => {
    const [, table] = prose('README.md').split('\n## Manual\n');
    const listed = linksIn(table).filter((link) => link.startsWith('docs/'));
    expect(listed.toSorted((a, b) => a.localeCompare(b))).toEqual(pages.toSorted((a, b) => a.localeCompare(b)));
  });
});
