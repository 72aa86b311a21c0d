import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseSync } from 'vite';
import { describe, expect, it } from 'vitest';
import { storyCode } from '../.storybook/storyCode.ts';

describe('the code shown for a story', () => {
  it('is a component with its merged args, after only what it uses', () => {
    const code = storyCode(`import type { Meta } from '@storybook/react-vite';
import { DataTable, RecordView } from 'colonnade';
const rows = [{ id: 1 }];
const unused = 1;
export default { component: DataTable<Row>, args: { label: 'All', rows } } satisfies Meta;
export const Basic = { args: { label: 'Some', selectable: true } };`);

    expect(code.get('Basic').replaceAll(/\s+/g, ' ')).toBe(
      `import { DataTable } from 'colonnade'; const rows = [{ id: 1 }]; ` +
        'export function Example() { return ( <DataTable label="Some" rows={rows} selectable /> ); }',
    );
  });

  it('parses, and needs nothing of Storybook, for every story', () => {
    const files = globSync(join(import.meta.dirname, '../packages/react/src/**/*.stories.tsx'));
    const all = files.flatMap((file) => [...storyCode(readFileSync(file, 'utf8')).values()]);
    expect(all).not.toHaveLength(0);
    expect(all.filter((code) => code.includes('storybook') || parseSync('a.tsx', code).errors.length > 0)).toEqual([]);
  });
});
