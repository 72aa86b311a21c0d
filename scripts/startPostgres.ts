import { execFile } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { chown, mkdtemp, rm } from 'node:fs/promises';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';

const exec = promisify(execFile);
const DEBIAN_HOME = '/usr/lib/postgresql';

async function findPrograms(): Promise<string> {
  const configured = await exec('pg_config', ['--bindir']).then(
    ({ stdout }) => [stdout.trim()],
    () => [],
  );
  const versions = existsSync(DEBIAN_HOME) ? readdirSync(DEBIAN_HOME).toSorted((a, b) => Number(b) - Number(a)) : [];
  const folders = [...configured, ...versions.map((version) => join(DEBIAN_HOME, version, 'bin'))];
  const found = folders.find((folder) => existsSync(join(folder, 'initdb')));
  if (!found) throw new Error('PostgreSQL is not installed. Install it, or put its pg_config on the PATH.');
  return found;
}

function freePort(): Promise<number> {
  return new Promise((resolve, reject) => {
    const server = createServer().on('error', reject);
    server.listen(0, '127.0.0.1', () => {
      const address = server.address();
      server.close(() => resolve(typeof address === 'object' && address ? address.port : 0));
    });
  });
}

/** PostgreSQL refuses to run as root. */
async function owner() {
  if (process.getuid?.() !== 0) return undefined;
  const id = async (flag: string) => Number((await exec('id', [flag, 'postgres'])).stdout);
  return { uid: await id('-u'), gid: await id('-g') };
}

/** Starts a throwaway cluster of the installed PostgreSQL on loopback. `crash` kills and restarts it. `stop` deletes it. */
export async function startPostgres(): Promise<{ url: string; crash: () => Promise<void>; stop: () => Promise<void> }> {
  const [programs, user, port] = await Promise.all([findPrograms(), owner(), freePort()]);
  const folder = await mkdtemp(join(tmpdir(), 'colonnade-postgres-'));
  const run = (program: string, ...args: string[]) =>
    exec(join(programs, program), ['-D', join(folder, 'data'), ...args], { ...user, cwd: folder });
  const remove = () => rm(folder, { recursive: true, force: true });
  const settings = `-p ${port} -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=off`;
  const start = () => run('pg_ctl', '--wait', '-l', join(folder, 'log'), '-o', settings, 'start');
  const kill = () => run('pg_ctl', '--wait', '--mode=immediate', 'stop');

  try {
    if (user) await chown(folder, user.uid, user.gid);
    await run('initdb', '--username=postgres', '--auth=trust', '--encoding=UTF8', '--locale=C', '--no-sync');
    await start();
  } catch (error) {
    await remove();
    throw error;
  }
  return {
    url: `postgres://postgres@127.0.0.1:${port}/postgres`,
    async crash() {
      await kill();
      await start();
    },
    async stop() {
      await kill();
      await remove();
    },
  };
}

/** As Vitest's global set-up, it points the tests at a new cluster, unless they have been given one. */
export async function setup() {
  if (process.env.TEST_DATABASE_URL) return undefined;
  const { url, stop } = await startPostgres();
  process.env.TEST_DATABASE_URL = url;
  return stop;
}
