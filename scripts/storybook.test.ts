import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { columnsFor } from 'colonnade/columns';
import { describe, expect, it } from 'vitest';
import { readApi } from '../.storybook/reference/readApi.ts';
import { storyCode } from '../.storybook/storyCode.ts';
import manifest from '../package.json' with { type: 'json' };

const api = readApi();
const membersOf = (name, title) =>
  api
    .find((item) => item.name === name)
    .sections.find((section) => section.title === title)
    .members.map((member) => member.name);

const codeIn = (pattern) =>
  globSync(join(import.meta.dirname, `../packages/react/src/${pattern}.stories.tsx`)).flatMap((file) => [
    ...storyCode(readFileSync(file, 'utf8')).values(),
  ]);

describe('the stories', () => {
  it('show every public component', () => {
    const code = codeIn('**/*').join('\n');
    const components = api.filter(({ kind }) => kind === 'component').map(({ name }) => name);
    expect(components).toEqual(expect.arrayContaining(['DataTable', 'EnumSelect', 'Table']));
    expect(components.filter((name) => !new RegExp(`<${name}\\b`).test(code))).toEqual([]);
  });

  it('show every value type', () => {
    const code = codeIn('samples/valueTypes').join('\n');
    expect(Object.keys(columnsFor()).filter((type) => !code.includes(`().${type}(`))).toEqual([]);
  });

  it('have pages to copy that import only Colonnade and React', () => {
    const imported = codeIn('samples/pages/*').flatMap((code) => code.match(/(?<= from ')[^'/]+/g));
    expect(new Set(imported)).toEqual(new Set(['colonnade', 'react']));
  });
});

describe('the reference', () => {
  it('covers every entry that has code', () => {
    const published = Object.keys(manifest.exports)
      .filter((path) => !/\.(css|json)$/.test(path))
      .map((path) => path.replace('.', manifest.name));
    expect(new Set(api.flatMap(({ entries }) => entries))).toEqual(new Set(published));
  });

  it('has inherited members, and none that is internal', () => {
    expect(membersOf('DataTable', 'Props')).toEqual(expect.arrayContaining(membersOf('DataTableProps', 'Members')));
    expect(membersOf('DataTable', 'Props')).toEqual(expect.arrayContaining(['include', 'onSave', 'toolbar', 'ref']));
    expect(membersOf('useDataTable', 'Returns')).toEqual(expect.arrayContaining(['query', 'refresh', 'layout']));
    expect(membersOf('columnsFor', 'Returns').toSorted()).toEqual(Object.keys(columnsFor()).toSorted());
    expect(membersOf('ValueType', 'Members')).not.toContain('fromScalar');
    expect(api.filter(({ signature }) => signature.includes('@internal'))).toEqual([]);
  });

  it('has a doc comment for every export and member', () => {
    const exported = api.filter(({ entries }) => entries.length > 0);
    const bare = exported.flatMap((item) =>
      [item, ...item.sections.flatMap(({ members }) => members)]
        .filter(({ doc }) => !doc)
        .map(({ file, name }) => `${file}: ${name}`),
    );
    expect([...new Set(bare)]).toEqual([]);
  });
});
