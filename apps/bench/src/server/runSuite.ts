import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { startPostgres } from '../../../../scripts/startPostgres.ts';
import { bundleForNode } from '../bundleForNode.ts';

export async function runSuite(): Promise<void> {
  const script = await bundleForNode(join(import.meta.dirname, 'measureServer.ts'));
  const { url, stop } = await startPostgres();
  try {
    execFileSync(process.execPath, ['--expose-gc', script, url, join(import.meta.dirname, '../..')], {
      stdio: 'inherit',
    });
  } finally {
    await stop();
  }
}
