// Runs the README's set-up commands as written, in a fresh clone of the last commit and on the system's Node.
// The tests' command is left to .ci/run, and setUpCommands.test.ts holds the two to be the same.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { checkNode } from './consumer/checkNode.ts';
import { Project } from './consumer/Project.ts';
import { setUpCommands } from './setUpCommands.ts';

const START_MS = 300_000;
const STOP_MS = 10_000;

const scratch = mkdtempSync(join(tmpdir(), 'colonnade-'));
const clone = new Project(join(scratch, 'colonnade'), 'system');
// pnpm tells its scripts not to install, and the app must not open a database of whoever runs this.
for (const name of Object.keys(clone.env)) {
  if (/verify_deps_before_run|^(DATABASE_URL|DATA_DIR|PORT|INIT_CWD)$/i.test(name)) delete clone.env[name];
}

try {
  execFileSync('git', ['clone', '--quiet', join(import.meta.dirname, '..'), clone.folder]);
  const commands = setUpCommands(readFileSync(clone.path('README.md'), 'utf8'));

  await check(commands.pack, (command) => clone.run(command));
  await check(commands.installTarball, (command) => install('tarball', command.replace('/path/to', clone.folder)));

  // `start` must install for itself. `storybook` installs in the same way, so it shares the result.
  clone.run('git clean -xdfq');
  await check(commands.start, (command) =>
    serve(command, /Admin is at (\S+)\s/, { '/': /Colonnade/, '/api/strikes?limit=0': /"total":10000/ }),
  );
  await check(commands.storybook, (command) =>
    serve(command, /Local:\s+(\S+)\s/, { '/': /storybook/i, '/index.json': /"DataTable\/Basics"/ }),
  );

  await check(commands.installFromGit, (command) =>
    install('git', command.replace('file:///path/to/colonnade', pathToFileURL(clone.folder).href)),
  );
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

async function check(command: string, run: (command: string) => void | Promise<void>): Promise<void> {
  const started = performance.now();
  await run(command);
  console.log(`"${command}" passed in ${Math.round((performance.now() - started) / 1000)} s.`);
}

function install(name: string, command: string): void {
  const project = new Project(join(scratch, name), 'system');
  project.copy('node');
  project.run(command, { npm_config_prefer_offline: 'true', npm_config_audit: 'false', npm_config_fund: 'false' });
  checkNode(project);
}

/** Runs a server until it prints its address and gives the expected text at each path, and then ends it. */
async function serve(command: string, announcement: RegExp, expected: Record<string, RegExp>): Promise<void> {
  // In a process group of its own, so that one id ends npx, pnpm and the server.
  const child = spawn(command, {
    cwd: clone.folder,
    // Storybook would otherwise open a browser, and ask before it leaves a port that is in use.
    env: { ...clone.env, CI: 'true' },
    shell: true,
    detached: true,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const closed = once(child, 'close');
  let isRunning = true;
  child.on('close', () => (isRunning = false));
  const signal = (name: NodeJS.Signals) => isRunning && process.kill(-child.pid!, name);
  const interrupt = () => signal('SIGTERM');
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt);

  try {
    const address = await new Promise<string>((resolve, reject) => {
      let printed = '';
      child.stdout.on('data', (text: Buffer) => {
        process.stdout.write(text);
        printed += String(text);
        const found = announcement.exec(stripVTControlCharacters(printed))?.[1];
        if (found) resolve(found);
      });
      child.on('close', (code) => reject(new Error(`"${command}" exited with ${code} before it gave an address.`)));
      setTimeout(() => reject(new Error(`"${command}" gave no address in ${START_MS / 1000} s.`)), START_MS).unref();
    });
    assert.match(new URL(address).hostname, /^(127\.0\.0\.1|localhost)$/, `${address} is not on loopback`);
    for (const [path, text] of Object.entries(expected)) {
      const response = await fetch(new URL(path, address), { signal: AbortSignal.timeout(START_MS) });
      assert.equal(response.status, 200, `${response.url} answered ${response.status}`);
      assert.match(await response.text(), text);
    }
  } finally {
    signal('SIGTERM');
    const late = setTimeout(() => signal('SIGKILL'), STOP_MS);
    await closed;
    clearTimeout(late);
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
  }
}
