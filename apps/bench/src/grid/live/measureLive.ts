import type { Flight } from '../Flight.ts';
import { amountIn, isSameAmount } from '../grids/layout.ts';
import { fetchFlights } from '../page/stage.ts';
import { idInRow, timeUntil, type Seen } from '../page/timeAction.ts';
import { pause } from '../page/timeLongWork.ts';
import { countFrames } from '../page/watchScrolling.ts';
import { seeded } from '../seeded.ts';
import { BATCH_MS, BATCH_ROWS, BATCHES, type LiveGrid, type LiveName, type LiveTimes } from './LiveGrid.ts';

const CHECKED_ROWS = 10;

const modules: Record<LiveName, () => Promise<{ grid: LiveGrid }>> = {
  colonnade: () => import('./colonnade.ts'),
  ag: () => import('./ag.tsx'),
};

/** Feeds a grid batches of changed amounts on a fixed schedule, and counts frames until it shows the last. */
export async function measureLive(name: LiveName, size: number): Promise<LiveTimes> {
  const [{ grid }, rows] = await Promise.all([modules[name](), fetchFlights(size)]);
  const { batches, finalRows } = planChanges(rows);
  const lookAtEnd = lookFor(grid, finalRows);
  await timeUntil(() => grid.mount(rows), lookFor(grid, rows));
  await pause(500);

  async function feed(): Promise<void> {
    const start = performance.now();
    for (const [at, batch] of batches.entries()) {
      await pause(start + at * BATCH_MS - performance.now());
      grid.change(batch);
    }
  }

  const totals = new Set([grid.totalCell()?.textContent]);
  const stopCounting = countFrames(() => totals.add(grid.totalCell()?.textContent));
  const { completeMs, longestTaskMs } = await timeUntil(() => void feed(), lookAtEnd);
  return { ...stopCounting(), shown: totals.size - 1, lagMs: completeMs - (BATCHES - 1) * BATCH_MS, longestTaskMs };
}

function planChanges(rows: Flight[]) {
  const random = seeded(4);
  const finalRows = rows.slice();
  const batches = Array.from({ length: BATCHES }, () => {
    const indexes = new Set<number>();
    while (indexes.size < BATCH_ROWS) indexes.add(random(rows.length));
    return [...indexes].map((index) => (finalRows[index] = { ...rows[index]!, amount: random(1_000_000) / 100 }));
  });
  return { batches, finalRows };
}

/** Rows are compared by amount, since the grids may break ties differently. */
function lookFor(grid: LiveGrid, rows: Flight[]): () => Seen {
  const lowest = rows
    .map(({ amount }) => amount)
    .toSorted((a, b) => a - b)
    .slice(0, CHECKED_ROWS);
  const sum = rows.reduce((total, { amount }) => total + amount, 0);
  return () => {
    const total = amountIn(grid.totalCell());
    const isComplete =
      isSameAmount(total, sum) && lowest.every((amount, at) => rows[idInRow(at) - 1]?.amount === amount);
    return { hasRows: isComplete, isComplete, shown: { sum, total } };
  };
}
