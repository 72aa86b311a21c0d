// Installs the package as a user would, from its tarball and from its git URL, in empty folders outside the checkout.
// The git URL gives the last commit, not the working tree.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import manifest from '../package.json' with { type: 'json' };

const root = join(import.meta.dirname, '..');
const scratch = mkdtempSync(join(tmpdir(), 'colonnade-'));

// A user has the system's Node, and none of the workspace's programs or settings.
const userEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(NODE_PATH|NODE)$/.test(name))),
  PATH: (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};

try {
  const tarball = join(scratch, 'colonnade.tgz');
  execSync(`pnpm pack --out "${tarball}"`, { cwd: root, stdio: ['ignore', 'pipe', 'inherit'] });
  checkInstall('tarball', tarball, 'react@18 react-dom@18');
  checkInstall('git', `git+${pathToFileURL(root).href}`, 'react@19 react-dom@19');
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

function checkInstall(name: string, source: string, peers: string): void {
  const cwd = join(scratch, name);
  const run = (command: string) => execSync(command, { cwd, env: userEnv, stdio: 'inherit' });
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
  run(`npm install --prefer-offline --no-audit --no-fund --loglevel=error "${source}" ${peers}`);

  checkFiles(join(cwd, 'node_modules', manifest.name));

  const runProgram = (file: string) => {
    copyFileSync(join(import.meta.dirname, 'consumer', file), join(cwd, file));
    run(`node ${file}`);
  };
  runProgram('rendersTables.mjs');
  for (const peer of Object.keys(manifest.peerDependencies)) {
    rmSync(join(cwd, 'node_modules', peer), { recursive: true });
  }
  runProgram('loadsWithoutReact.mjs');
  console.log(`The ${name} install works, with ${peers} and with no React.`);
}

function checkFiles(installed: string): void {
  const read = (file: string) => readFileSync(join(installed, file), 'utf8');
  for (const [entry, files] of Object.entries(manifest.exports)) {
    if (typeof files === 'string') continue;
    assert.match(read(files.types), /export/, `${entry} has no types`);
    const isClient = /^["']use client["']/m.test(read(files.default));
    if (entry !== './tanstack') assert.equal(isClient, entry === '.', `'use client' is wrong on ${entry}`);
  }
  assert.doesNotMatch(read(manifest.exports['./styles.css'].default), /@import/, 'The stylesheet is not one file');
}
