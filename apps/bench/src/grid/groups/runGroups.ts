import { figure, leadCells, markdownTable, verdict } from '../../markdownTable.ts';
import { median } from '../../median.ts';
import type { Session } from '../Session.ts';
import { LONGEST_TASK_MS } from '../steps.ts';
import { groupers, groupings, type GrouperName, type GroupTimes } from './groupers.ts';

interface Run {
  name: GrouperName;
  times?: GroupTimes;
  error?: string;
}

type Read = (times: GroupTimes) => number | undefined;

export async function runGroups(session: Session): Promise<void> {
  const { sizes = [1_000_000], groupers: names, groupings: chosen } = session.options;
  if (names.length === 0) return;
  for (const name of names) console.log(`- **${groupers[name].label}**: ${groupers[name].method}`);
  for (const size of sizes) {
    await session.flights(size);
    for (const levels of chosen.map((grouping) => groupings[grouping])) {
      const title = `${size.toLocaleString('en-US')} rows by ${levels.join(' and ')}`;
      const runs = await session.inTurns(title, names, async (name) => {
        const run: Run = { name };
        run.error = await session.inFreshPage(async (page) => {
          run.times = await page.evaluate((args) => window.bench.measureGroups(...args), [name, size, levels] as const);
        });
        return run;
      });
      console.log(`\n## ${title}\n\n${report(runs, size, names)}\n`);
    }
  }
}

function report(runs: Run[], size: number, names: GrouperName[]): string {
  const values = (read: Read, name?: GrouperName) =>
    runs.flatMap((run) => (run.times && !run.error && (!name || run.name === name) ? (read(run.times) ?? []) : []));
  const of = (name: GrouperName, read: Read) => median(values(read, name));
  const line = (title: string, read: Read, rest = ['', '']) => [
    title,
    ...names.map((name) => figure(of(name, read))),
    ...rest,
  ];
  const lead = (read: Read, peers: GrouperName[], target: number) =>
    leadCells(
      of('colonnade', read),
      peers.map((peer) => of(peer, read)),
      size === 1_000_000 ? target : undefined,
    );
  const atMost = (ours: number | undefined, most: number) => [
    '',
    ours === undefined ? '' : `${most} ${verdict(ours <= most)}`,
  ];
  function taskLine(read: Read): string[] {
    const worst = values(read, 'colonnade').toSorted((a, b) => b - a)[0];
    return line('the longest task of that (judged by the worst run)', read, atMost(worst, LONGEST_TASK_MS));
  }

  const complete: Read = ({ group }) => group.completeMs;
  const withLoad: Read = ({ group, loadMs = 0 }) => group.completeMs + loadMs;
  const openFrames: Read = ({ open }) => open?.frames;
  const lines = [
    line('ms to the first lines', ({ group }) => group.ms),
    line('ms to complete (lead on TanStack and LyteNyte)', complete, lead(complete, ['tanstack', 'lytenyte'], 10)),
    line("the same with Perspective's load (lead on it)", withLoad, lead(withLoad, ['perspective'], 1)),
    taskLine(({ group }) => group.longestTaskMs),
    line('ms for a one-row update', ({ update }) => update?.completeMs),
    taskLine(({ update }) => update?.longestTaskMs),
    line(
      `frames to open a group of ${Math.ceil(size / 10).toLocaleString('en-US')} rows`,
      openFrames,
      atMost(of('colonnade', openFrames), 2),
    ),
    line('ms for that', ({ open }) => open?.completeMs),
    taskLine(({ open }) => open?.longestTaskMs),
  ];
  const groups = values((times) => times.groups)[0]?.toLocaleString('en-US');
  return [
    ...(groups ? [`${groups} groups. A plain loop takes ${figure(median(values(({ loopMs }) => loopMs)))} ms.`] : []),
    markdownTable(
      ['', ...names.map((name) => groupers[name].label), 'lead', 'target'],
      lines.filter((cells) => cells.slice(1).some(Boolean)),
    ),
    ...runs.flatMap(({ name, error }) => (error ? `**${groupers[name].label} failed**: ${error}` : [])),
  ].join('\n\n');
}
