import { figure, leadCells, markdownTable, verdict } from '../markdownTable.ts';
import { median } from '../median.ts';
import { contenders, type GridName } from './contenders.ts';
import type { Run } from './runGrid.ts';
import { isAction, steps, LONGEST_TASK_MS, type Action } from './steps.ts';

type Read = (run: Run) => number | undefined;

const FULL_GRIDS: GridName[] = ['ag', 'mui', 'tanstack'];
/** With fewer than a million rows, Colonnade is to be no slower than these at anything. */
const STYLED_GRIDS: GridName[] = ['ag', 'mui'];
/** How many times as long as bare TanStack it may then take to mount. */
const SMALL_MOUNT_RATIO = 1.5;

/** How many times better than the best full grid Colonnade is to be at a million rows, to the complete result. */
const TARGETS: Partial<Record<Action | 'heap', number>> = {
  mount: 7,
  'sort-number': 15,
  'sort-city': 8,
  'sort-reference': 5,
  'first-search': 6,
  'next-search': 5,
  'rare-digit-search': 1.5,
  heap: 1.5,
};

const actionNames = steps.filter(isAction);

/** The medians at one size, as Markdown. A run that failed counts for nothing. */
export function report(results: Run[], size: number, grids: GridName[]): string {
  const runs = results.filter(({ rows }) => rows === size);
  const values = (grid: GridName, read: Read) =>
    runs.flatMap((run) => (run.grid === grid && !run.error ? (read(run) ?? []) : []));
  const of = (grid: GridName, read: Read) => median(values(grid, read));
  const line = (name: string, read: Read, ...rest: string[]) => [
    name,
    ...grids.map((grid) => figure(of(grid, read))),
    ...rest,
  ];

  const lead = (read: Read, peers: GridName[], target: number | undefined) =>
    leadCells(
      of('colonnade', read),
      peers.map((grid) => of(grid, read)),
      target,
    );

  function taskVerdict(read: Read): string {
    const ours = values('colonnade', read);
    const worst = Math.max(...ours);
    return ours.length > 0 ? `${figure(worst)} ${verdict(worst <= LONGEST_TASK_MS)}` : '';
  }

  function table(title: string, lines: string[][], ...extra: string[]): string[] {
    const measured = lines.filter((cells) => cells.slice(1).some(Boolean));
    const header = [title, ...grids.map((grid) => contenders[grid].label), ...extra];
    return measured.length > 0 ? [markdownTable(header, measured)] : [];
  }

  const isMillion = size === 1_000_000;
  const label = (action: Action) => action.replaceAll('-', ' ');

  const times = actionNames.map((action) => {
    const first: Read = (run) => run.timings[action]?.ms;
    const complete: Read = (run) => run.timings[action]?.completeMs;
    const pairs = grids.map((grid) => [of(grid, first), of(grid, complete)].map(figure).filter(Boolean).join(' / '));
    const leads = isMillion
      ? [
          lead(complete, FULL_GRIDS, TARGETS[action]),
          lead(complete, ['rdg'], /sort|search/.test(action) ? 1 : undefined),
        ]
      : [
          lead(complete, STYLED_GRIDS, 1),
          lead(complete, ['tanstack'], action === 'mount' ? 1 / SMALL_MOUNT_RATIO : undefined),
        ];
    return [label(action), ...pairs, ...leads.flat()];
  });
  const rivals = isMillion ? ['best full grid', 'react-data-grid'] : ['AG Grid and MUI X', 'TanStack'];
  const tasks = actionNames.map((action) => {
    const read: Read = (run) => run.timings[action]?.longestTaskMs;
    return line(label(action), read, taskVerdict(read));
  });
  const taskLine = (read: Read) => line('the longest task of that', read, '', taskVerdict(read));

  const heap: Read = (run) => run.heapMb.heap;
  const finalHeap: Read = (run) => run.heapMb['final-heap'];
  const dropped: Read = (run) => run.scroll?.dropped;
  const editFrames = of('colonnade', (run) => run.edit?.frames);
  const others = [
    line('heap MB beyond the rows', heap, ...lead(heap, FULL_GRIDS, isMillion ? TARGETS.heap : undefined)),
    line(
      'the same after every search',
      finalHeap,
      ...lead(finalHeap, FULL_GRIDS, isMillion ? TARGETS.heap : undefined),
    ),
    line('frames drawn until an update shows', (run) => run.timings.update?.frames, '', ''),
    line('ms until a typed edit shows', (run) => run.edit?.ms, '', ''),
    line(
      'frames drawn until it does',
      (run) => run.edit?.frames,
      '',
      editFrames ? `2 ${verdict(editFrames <= 2)}` : '',
    ),
    line('ms to paste and save 10,000 cells', (run) => run.paste?.ms, '', ''),
    taskLine((run) => run.paste?.longestTaskMs),
    line('ms to export every row as XLSX', (run) => run.export?.ms, '', ''),
    taskLine((run) => run.export?.longestTaskMs),
    line('scroll frames dropped (lead on TanStack)', dropped, ...lead(dropped, ['tanstack'], 1)),
    line('scroll frames drawn', (run) => run.scroll?.frames, '', ''),
  ];

  return [
    `## ${size.toLocaleString('en-US')} rows`,
    ...table(
      'ms, first rows / complete',
      times,
      ...rivals.flatMap((rival) => [`complete, lead on ${rival}`, 'target']),
    ),
    ...table('longest task, ms (0 is under 50)', tasks, `Colonnade's worst run, of ${LONGEST_TASK_MS} allowed`),
    ...table('memory and frames', others, 'lead', 'target'),
    ...runs.flatMap(({ grid, error }) => (error ? `**${contenders[grid].label} failed**: ${error}` : [])),
  ].join('\n\n');
}
