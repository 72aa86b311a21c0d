import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { bundleForNode, cache } from '../bundleForNode.ts';
import { prepareFlights } from '../grid/prepareFlights.ts';
import { markdownTable } from '../markdownTable.ts';
import { median } from '../median.ts';

const ROWS = 100_000;

/** `most` is the target: the greatest share of the faster peer's time that Colonnade may take. */
const races = [
  { job: 'XLSX out', peers: ['write-excel-file', 'exceljs'], most: 1 / 2.5 },
  { job: 'XLSX in', peers: ['read-excel-file'], most: 1 },
  { job: 'CSV out', peers: ['Papa Parse'], most: 1.5 },
  { job: 'CSV in', peers: ['Papa Parse'], most: 1.5 },
];

export async function runSuite(args: string[]): Promise<void> {
  const runs = Number(parseArgs({ args, options: { runs: { type: 'string', default: '3' } } }).values.runs);
  await prepareFlights(ROWS, join(cache, `flights-${ROWS}.json`));
  const script = await bundleForNode(join(import.meta.dirname, 'runJob.ts'));
  const run = (job: string, library: string, rows = ROWS, flags: string[] = []): { ms: number; mb: number } =>
    JSON.parse(
      execFileSync(process.execPath, [...flags, script, job, library, String(rows), cache], { encoding: 'utf8' }),
    );
  run('prepare', 'Colonnade');

  const lines = races.map(({ job, peers, most }) => {
    const libraries = ['Colonnade', ...peers];
    const rounds = Array.from({ length: runs }, () => libraries.map((library) => run(job, library).ms));
    const [ours = 0, ...theirs] = libraries.map((_, at) => median(rounds.map((round) => round[at]!))!);
    const share = ours / Math.min(...theirs);
    const others = peers.map((peer, at) => `${peer} ${theirs[at]!.toFixed(0)}`).join(', ');
    return [job, ours.toFixed(0), others, share.toFixed(2), `${most} ${share <= most ? 'met' : '**missed**'}`];
  });
  console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}. Medians of ${runs}.\n`);
  console.log(markdownTable(['100,000 × 10, ms', 'Colonnade', 'peers', "share of the faster's time", 'target'], lines));

  const growth = ['XLSX stream', 'CSV stream'].map((job) => [
    job,
    ...[ROWS, 10 * ROWS].flatMap((rows) => [
      run(job, 'Colonnade', rows).ms.toFixed(0),
      run(job, 'Colonnade', rows, ['--expose-gc']).mb.toFixed(1),
    ]),
  ]);
  console.log(`\n${markdownTable(['', '100,000 rows, ms', 'peak MB', '1,000,000 rows, ms', 'peak MB'], growth)}`);
}
