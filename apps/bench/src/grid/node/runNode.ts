import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { bundleForNode } from '../../bundleForNode.ts';
import { figure, leadCells, markdownTable } from '../../markdownTable.ts';
import { median } from '../../median.ts';
import type { Session } from '../Session.ts';
import type { SortTimes } from './timeSorts.ts';

const TARGET = 3;

export async function runNode(session: Session): Promise<void> {
  const { sizes = [1_000_000], grids } = session.options;
  if (!grids.includes('colonnade')) return;
  const script = await bundleForNode(join(import.meta.dirname, 'timeSorts.ts'));
  const lines: string[][] = [];
  for (const size of sizes) {
    await session.flights(size);
    const title = `${size.toLocaleString('en-US')} rows`;
    const runs = await session.inTurns(`Node, ${title}`, ['colonnade'], async (): Promise<SortTimes> => {
      const { stdout } = await promisify(execFile)(process.execPath, [
        '--expose-gc',
        script,
        session.flightsFile(size),
      ]);
      return JSON.parse(stdout);
    });
    const right = runs.filter(({ error }) => !error);
    const ours = median(right.map(({ queryRowsMs }) => queryRowsMs));
    const plain = median(right.map(({ arraySortMs }) => arraySortMs));
    lines.push([
      title,
      figure(ours),
      figure(plain),
      ...leadCells(ours, [plain], size === 1_000_000 ? TARGET : undefined),
    ]);
  }
  console.log(
    `\n## Node\n\n${markdownTable(['ms to sort by amount', 'queryRows', 'Array.sort', 'lead', 'target'], lines)}\n`,
  );
}
