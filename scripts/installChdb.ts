// chdb is ClickHouse in a process. At 393 MB it is no dependency: what needs it installs it here, once.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createClient, type ClickHouseClient, type ClickHouseClientConfigOptions } from '@clickhouse/client';

const VERSION = '3.4.0';

/** Gives the folder that it is in. */
export function installChdb(): string {
  const folder = join(import.meta.dirname, `../node_modules/.cache/chdb-${VERSION}`);
  if (existsSync(folder)) return folder;
  console.log(`Installing chdb ${VERSION} (393 MB) into ${folder}.`);
  mkdirSync(dirname(folder), { recursive: true });
  // Moved into place whole, since two test files may install at once.
  const draft = mkdtempSync(`${folder}-`);
  try {
    writeFileSync(join(draft, 'package.json'), '{ "private": true }');
    execFileSync('npm', ['install', '--ignore-scripts', '--no-audit', '--no-fund', `chdb@${VERSION}`], { cwd: draft });
    renameSync(draft, folder);
  } catch (error) {
    rmSync(draft, { recursive: true, force: true });
    if (!existsSync(folder)) throw error;
  }
  return folder;
}

// chdb listens on no port. It takes a replica with its own address for itself, and runs that shard in the process.
const SHARD = '<shard><replica><host>127.0.0.1</host><port>19000</port></replica></shard>';
const CONFIG = `<clickhouse><tcp_port>19000</tcp_port><remote_servers><shards>${SHARD}${SHARD}</shards></remote_servers></clickhouse>`;

/** The official client on an empty database, with a cluster `shards` of two. A process can have one, and `remove` ends it. */
export function openChdb(folder = installChdb()): { client: ClickHouseClient; remove: () => Promise<void> } {
  const load = createRequire(join(folder, 'package.json'));
  const home = mkdtempSync(join(tmpdir(), 'colonnade-chdb-'));
  const [path, config] = [join(home, 'data'), join(home, 'config.xml')];
  writeFileSync(config, CONFIG);
  // The first session on a path configures the engine, and a connection takes no arguments of its own.
  const session: { close(): void } = new (load('chdb').Session)(path, { connectionArgs: [`--config-file=${config}`] });
  const connection: ClickHouseClientConfigOptions['connection'] = load('chdb/connection').createChdbConnection({
    path,
  });
  const client = createClient({ connection });
  async function remove() {
    await client.close();
    session.close();
    rmSync(home, { recursive: true, force: true });
  }
  return { client, remove };
}
