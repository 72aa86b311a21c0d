import { existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';

const root = join(import.meta.dirname, '..');
const prose = (page) => readFileSync(join(root, page), 'utf8').replaceAll(/^```[^]*?^```/gm, '');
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
  it.each(globSync(['*.md', 'docs/*.md'], { cwd: root }))('has no broken link or anchor in %s', (page) => {
    const relative = linksIn(prose(page)).filter((link) => !/^[a-z]+:/.test(link));
    expect(relative.filter((link) => !resolves(page, link))).toEqual([]);
  });

  it("lists every page once in the README's table", () => {
    const [, table] = prose('README.md').split('\n## Manual\n');
    const listed = linksIn(table).filter((link) => link.startsWith('docs/'));
    const pages = globSync('*.md', { cwd: join(root, 'docs') }).map((name) => `docs/${name}`);
    expect(listed.toSorted((a, b) => a.localeCompare(b))).toEqual(pages.toSorted((a, b) => a.localeCompare(b)));
  });
});
