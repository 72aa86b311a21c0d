import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { storyCode } from './storyCode.ts';

/** Gives "Show code" its text. Storybook's own would spell out every row and column that a story passes. */
export const showCode: Plugin = {
  name: 'show-code',
  enforce: 'post',
  transform: {
    filter: { id: /\.stories\.tsx$/ },
    handler(compiled, id) {
      const additions = [...storyCode(readFileSync(id, 'utf8'))].map(([name, code]) => {
        const docs = `{ ...${name}.parameters?.docs, source: { code: ${JSON.stringify(code)} } }`;
        return `${name}.parameters = { ...${name}.parameters, docs: ${docs} };`;
      });
      return { code: [compiled, ...additions].join('\n'), map: null };
    },
  },
};
