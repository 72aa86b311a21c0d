import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import manifest from '../../package.json' with { type: 'json' };
import type { Project } from './Project.ts';

/** No bundler: the entries load in Node, and those that are not React's load with no peer at all. */
export function checkNode(project: Project): void {
  const read = (file: string) => readFileSync(project.path('node_modules', manifest.name, file), 'utf8');
  for (const [entry, files] of Object.entries(manifest.exports)) {
    if (typeof files === 'string') continue;
    assert.match(read(files.types), /export/, `${entry} has no types`);
    const isClient = /^["']use client["']/m.test(read(files.default));
    if (entry !== './tanstack') assert.equal(isClient, entry === '.', `'use client' is wrong on ${entry}`);
  }
  assert.doesNotMatch(read(manifest.exports['./styles.css'].default), /@import/, 'The stylesheet is not one file');

  project.run('node rendersTables.mjs');
  for (const peer of ['react', 'react-dom']) rmSync(project.path('node_modules', peer), { recursive: true });
  project.run('node loadsWithoutReact.mjs');
}
