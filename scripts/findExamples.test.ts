import { expect, it } from 'vitest';
import { findExamples } from './findExamples.ts';

it('finds TypeScript fences with their lines, and no others', () => {
  const page = ['# Title', '```sh', 'ls', '```', '- item', '  ```tsx', '  <a />;', '  ```'].join('\n');
  expect(findExamples(page)).toEqual([{ line: 7, extension: 'tsx', code: '  <a />;' }]);
});

it('leaves a fence that is shown inside a longer one', () => {
  expect(findExamples(['````md', '```ts', 'x', '```', '````'].join('\n'))).toEqual([]);
});

it('refuses a fence that is never closed', () => {
  expect(() => findExamples('text\n```ts\nx')).toThrow('line 2');
});
