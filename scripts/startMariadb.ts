import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir, userInfo } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';

/** Starts a throwaway server of the installed MariaDB on a socket, where `root` has no password. `stop` deletes it. */
export async function startMariadb(): Promise<{ socketPath: string; stop: () => Promise<void> }> {
  const folder = await mkdtemp(join(tmpdir(), 'colonnade-mariadb-'));
  const socketPath = join(folder, 'socket');
  const remove = () => rm(folder, { recursive: true, force: true });
  // Debian keeps the server where only root's PATH looks.
  const env = { ...process.env, PATH: [process.env.PATH, '/usr/sbin'].join(delimiter) };
  // A server that starts deletes the temporary tables in its tmpdir, even another's.
  const shared = [
    '--no-defaults',
    `--tmpdir=${folder}`,
    `--datadir=${join(folder, 'data')}`,
    '--innodb-flush-log-at-trx-commit=0',
  ];
  if (process.getuid?.() === 0) shared.push(`--user=${userInfo().username}`);
  try {
    const install = [...shared, '--auth-root-authentication-method=normal', '--skip-test-db'];
    await promisify(execFile)('mariadb-install-db', install, { env });
    const settings = [`--socket=${socketPath}`, '--skip-networking', '--innodb-buffer-pool-size=512M'];
    const server = spawn('mariadbd', [...shared, ...settings], { env, stdio: ['ignore', 'ignore', 'pipe'] });
    const kill = () => server.kill('SIGKILL');
    process.once('exit', kill);
    const ended = once(server, 'exit');
    await new Promise<void>((ready, failed) => {
      let log = '';
      server.stderr.on('data', (chunk) => (log += chunk).includes('ready for connections') && ready());
      ended.then(() => failed(new Error(log)), failed);
    });
    return {
      socketPath,
      async stop() {
        process.off('exit', kill);
        kill();
        await ended;
        await remove();
      },
    };
  } catch (cause) {
    await remove();
    throw new Error('MariaDB did not start. It needs mariadbd and mariadb-install-db on the PATH.', { cause });
  }
}
