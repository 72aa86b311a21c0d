import { markdownTable } from '../markdownTable.ts';
import { median } from '../median.ts';

const MOST_RATIO = 1.3;
const MOST_MS_MORE = 1;
const [LEAST_ROUNDS, MOST_ROUNDS, MS_PER_TASK] = [3, 150, 4000];

/** One thing done by a source and by hand. `check` throws unless both gave the same. */
export interface Task<Ours, Theirs> {
  name: string;
  ours: () => Promise<Ours>;
  byHand: () => Promise<Theirs>;
  check: (ours: Ours, byHand: Theirs) => void;
}

/** Median milliseconds. */
export interface Timing {
  name: string;
  ours: number;
  byHand: number;
}

async function timed(times: number[], work: () => Promise<unknown>): Promise<void> {
  const start = performance.now();
  await work();
  times.push(performance.now() - start);
}

/** Runs the two in turn, after one round that warms both and is checked. */
export async function timeTask<Ours, Theirs>({ name, ours, byHand, check }: Task<Ours, Theirs>): Promise<Timing> {
  check(await ours(), await byHand());
  const [own, other]: [number[], number[]] = [[], []];
  const end = performance.now() + MS_PER_TASK;
  while (own.length < LEAST_ROUNDS || (own.length < MOST_ROUNDS && performance.now() < end)) {
    await timed(own, ours);
    await timed(other, byHand);
  }
  return { name, ours: median(own)!, byHand: median(other)! };
}

export const timingsTable = (timings: readonly Timing[]): string =>
  markdownTable(
    ['ms', '`sqlSource`', 'by hand', 'ratio', `within ${MOST_RATIO}× or ${MOST_MS_MORE} ms`],
    timings.map(({ name, ours, byHand }) => [
      name,
      ours.toFixed(2),
      byHand.toFixed(2),
      `${(ours / byHand).toFixed(2)}×`,
      ours <= Math.max(byHand * MOST_RATIO, byHand + MOST_MS_MORE) ? 'met' : '**missed**',
    ]),
  );
