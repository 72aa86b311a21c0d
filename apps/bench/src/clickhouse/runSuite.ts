// pnpm bench clickhouse [rows…]
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { installChdb } from '../../../../scripts/installChdb.ts';
import { bundleForNode } from '../bundleForNode.ts';

export async function runSuite(args: string[]): Promise<void> {
  const sizes = args.length > 0 ? args : ['3000000', '10000000', '30000000'];
  if (!sizes.every((size) => /^[1-9]\d*$/.test(size))) throw new Error('Give each size as a number of rows.');
  const script = await bundleForNode(join(import.meta.dirname, 'measureClickHouse.ts'));
  const flights = join(import.meta.dirname, '../../node_modules/vega-datasets/data/flights-3m.parquet');
  execFileSync(process.execPath, [script, installChdb(), flights, ...sizes], { stdio: 'inherit' });
}
