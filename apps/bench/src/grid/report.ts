import { markdownTable } from '../markdownTable.ts';
import { median } from '../median.ts';
import { contenders, type GridName } from './contenders.ts';
import type { Run } from './runGrid.ts';
import { isAction, steps, type Action } from './steps.ts';

type Read = (run: Run) => number | undefined;

const FULL_GRIDS: GridName[] = ['ag', 'mui', 'tanstack'];
const LONGEST_TASK_MS = 100;

/** How many times better than the best full grid Colonnade is to be at a million rows. With fewer, no slower. */
const TARGETS: Partial<Record<Action | 'heap', number>> = {
  mount: 10,
  'sort-number': 15,
  'sort-city': 8,
  'sort-reference': 8,
  'first-search': 2,
  'next-search': 4,
  heap: 1.5,
};

const actionNames = steps.filter(isAction);
const figure = (value: number | undefined) => value?.toFixed(Math.abs(value) < 10 && value % 1 ? 1 : 0) ?? '';
const verdict = (isMet: boolean) => (isMet ? 'met' : '**missed**');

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

  /** Colonnade's lead over the best of `peers`, and the verdict when all of them ran. */
  function lead(read: Read, peers: GridName[], target: number | undefined): string[] {
    const ours = of('colonnade', read);
    const theirs = peers.flatMap((grid) => of(grid, read) ?? []);
    if (ours === undefined || theirs.length === 0) return ['', ''];
    const best = Math.min(...theirs);
    const ratio = ours > 0 ? `${(best / ours).toFixed(2)}×` : '';
    if (target === undefined) return [ratio, ''];
    return [ratio, `${target}× ${theirs.length < peers.length ? 'not judged' : verdict(ours * target <= best)}`];
  }

  function table(title: string, lines: string[][], ...extra: string[]): string[] {
    const measured = lines.filter((cells) => cells.slice(1).some(Boolean));
    const header = [title, ...grids.map((grid) => contenders[grid].label), ...extra];
    return measured.length > 0 ? [markdownTable(header, measured)] : [];
  }

  const isMillion = size === 1_000_000;
  const label = (action: Action) => action.replace('-', ' ');

  const firstRows = actionNames.map((action) => {
    const read: Read = (run) => run.timings[action]?.ms;
    const target = TARGETS[action] && (isMillion ? TARGETS[action] : 1);
    const baselineTarget = isMillion && /sort|search/.test(action) ? 1 : undefined;
    return line(label(action), read, ...lead(read, FULL_GRIDS, target), ...lead(read, ['rdg'], baselineTarget));
  });
  const complete = actionNames.map((action) => {
    const read: Read = (run) => run.timings[action]?.completeMs;
    return line(label(action), read, lead(read, FULL_GRIDS, undefined)[0]!);
  });
  const tasks = actionNames.map((action) => {
    const read: Read = (run) => run.timings[action]?.longestTaskMs;
    const ours = values('colonnade', read);
    const worst = Math.max(...ours);
    return line(label(action), read, ours.length > 0 ? `${figure(worst)} ${verdict(worst <= LONGEST_TASK_MS)}` : '');
  });

  const heap: Read = (run) => run.heapMb.heap;
  const finalHeap: Read = (run) => run.heapMb['final-heap'];
  const dropped: Read = (run) => run.scroll?.dropped;
  const editFrames = of('colonnade', (run) => run.edit?.frames);
  const others = [
    line('heap MB beyond the rows', heap, ...lead(heap, FULL_GRIDS, isMillion ? TARGETS.heap : undefined)),
    line('the same after every search', finalHeap, ...lead(finalHeap, FULL_GRIDS, undefined)),
    line('frames drawn until an update shows', (run) => run.timings.update?.frames, '', ''),
    line('ms until a typed edit shows', (run) => run.edit?.ms, '', ''),
    line(
      'frames drawn until it does',
      (run) => run.edit?.frames,
      '',
      editFrames ? `2 ${verdict(editFrames <= 2)}` : '',
    ),
    line('ms to paste and save 10,000 cells', (run) => run.paste?.ms, '', ''),
    line('the longest task of that', (run) => run.paste?.longestTaskMs, '', ''),
    line('ms to export every row as XLSX', (run) => run.export?.ms, '', ''),
    line('the longest task of that', (run) => run.export?.longestTaskMs, '', ''),
    line('scroll frames dropped', dropped, ...lead(dropped, [...FULL_GRIDS, 'rdg'], 1)),
    line('scroll frames drawn', (run) => run.scroll?.frames, '', ''),
  ];

  return [
    `## ${size.toLocaleString('en-US')} rows`,
    ...table(
      'ms to the first rows',
      firstRows,
      'lead on best full grid',
      'target',
      'lead on react-data-grid',
      'target',
    ),
    ...table('ms to the complete order and count', complete, 'lead on best full grid'),
    ...table('longest task, ms (0 is under 50)', tasks, `Colonnade's worst run, of ${LONGEST_TASK_MS} allowed`),
    ...table('memory and frames', others, 'lead', 'target'),
    ...runs.flatMap(({ grid, error }) => (error ? `**${contenders[grid].label} failed**: ${error}` : [])),
  ].join('\n\n');
}
