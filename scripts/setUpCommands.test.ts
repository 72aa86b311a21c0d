import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { setUpCommands } from './setUpCommands.ts';

const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), 'utf8');
const readme = read('README.md');

describe("the README's set-up commands", () => {
  it('run the tests as CI does', () => {
    expect(read('.ci/run').split('\n')).toContain(setUpCommands(readme).test);
  });

  it('cannot gain one that nothing checks', () => {
    expect(() => setUpCommands(`${readme}\n\`\`\`sh\nmake all # builds\n\`\`\``)).toThrow('"make all"');
  });

  it('cannot lose one unnoticed', () => {
    expect(() => setUpCommands(readme.replaceAll(/^npx \S+ \S+ pack.*/gm, ''))).toThrow(/must have one .* pack/);
  });
});
