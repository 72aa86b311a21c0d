import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { startMariadb } from '../../../../scripts/startMariadb.ts';
import { startPostgres } from '../../../../scripts/startPostgres.ts';
import { bundleForNode } from '../bundleForNode.ts';

const SERVERS = new Map<string, () => Promise<{ address: string; stop?: () => Promise<void> }>>([
  ['postgres', () => startPostgres().then(({ url, stop }) => ({ address: url, stop }))],
  ['sqlite', async () => ({ address: '' })],
  ['mysql', () => startMariadb().then(({ socketPath, stop }) => ({ address: socketPath, stop }))],
]);

/** `--dialect postgres|sqlite|mysql`, `--rows` up to 3,000,000, and `--long` to add the export and the 50 clients. */
export async function runSuite(args: string[]): Promise<void> {
  const { dialect, rows, long } = parseArgs({
    args,
    options: {
      dialect: { type: 'string', default: 'postgres' },
      rows: { type: 'string', default: '500000' },
      long: { type: 'boolean', default: false },
    },
  }).values;
  const start = SERVERS.get(dialect);
  if (!start) throw new Error(`There is no dialect "${dialect}". Choose from: ${[...SERVERS.keys()].join(', ')}.`);
  if (!/^\d+$/.test(rows) || Number(rows) < 10_000) throw new Error('--rows takes a whole number from 10000 up.');
  const script = await bundleForNode(join(import.meta.dirname, 'measureServer.ts'));
  const { address, stop } = await start();
  try {
    const given = [dialect, address, join(import.meta.dirname, '../..'), rows, String(long)];
    const [code] = await once(spawn(process.execPath, ['--expose-gc', script, ...given], { stdio: 'inherit' }), 'exit');
    if (code !== 0) throw new Error('The measurement failed.');
  } finally {
    await stop?.();
  }
}
