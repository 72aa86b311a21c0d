import type { Flight } from '../Flight.ts';
import { isSameAmount } from '../grids/layout.ts';
import { fetchFlights } from '../page/stage.ts';
import { timeUntil, type Seen } from '../page/timeAction.ts';
import { pause } from '../page/timeLongWork.ts';
import type { Grouper, GrouperName, GroupTimes, Levels, Line } from './groupers.ts';

const CHECKED_LINES = 12;

const modules: Record<GrouperName, () => Promise<{ grouper: Grouper }>> = {
  colonnade: () => import('./colonnade.ts'),
  tanstack: () => import('./tanstack.tsx'),
  lytenyte: () => import('./lytenyte.tsx'),
  perspective: () => import('./perspective.ts'),
};

/** Times a mounted flat table until it has painted its groups, with the sums and line count of a plain loop. */
export async function measureGroups(name: GrouperName, size: number, levels: Levels): Promise<GroupTimes> {
  const [{ grouper }, rows] = await Promise.all([modules[name](), fetchFlights(size)]);
  const start = performance.now();
  const sums = plainLoop(rows, levels);
  const loopMs = performance.now() - start;

  const loadMs = (await grouper.mount(rows)) ?? undefined;
  await timeUntil(
    () => {},
    () => ({ hasRows: true, isComplete: grouper.count() === size, shown: { flat: grouper.count() } }),
  );
  // What a grid does just after mounting must not be charged to grouping.
  await pause(500);

  const group = await timeUntil(() => grouper.group(rows, levels), lookFor(grouper, sums));
  const times = { groups: countGroups(sums), loopMs, loadMs, group };
  if (name !== 'colonnade') return times;

  // The row is in the first group, so that its change can be seen.
  const { label } = grouper.lines()[0]!;
  const index = rows.findIndex((row) => row[levels[0]] === label);
  const changed = rows.with(index, { ...rows[index]!, amount: rows[index]!.amount + 1000 });
  const update = await timeUntil(() => grouper.group(changed, levels), lookFor(grouper, plainLoop(changed, levels)));
  const { timeOpening } = await import('./colonnade.ts');
  return { ...times, update, open: await timeOpening(changed) };
}

type Sums = Map<string, { sum: number; children: Map<string, { sum: number }> }>;

function plainLoop(rows: Flight[], [outer, inner]: Levels): Sums {
  const sums: Sums = new Map();
  for (const row of rows) {
    let group = sums.get(row[outer]);
    if (!group) sums.set(row[outer], (group = { sum: 0, children: new Map() }));
    let child = group.children.get(row[inner]);
    if (!child) group.children.set(row[inner], (child = { sum: 0 }));
    group.sum += row.amount;
    child.sum += row.amount;
  }
  return sums;
}

const countGroups = (sums: Sums) =>
  [...sums.values()].reduce((count, { children }) => count + children.size, sums.size);

function lookFor(grouper: Grouper, sums: Sums): () => Seen {
  const expected = countGroups(sums);
  return () => {
    const lines = grouper.lines().slice(0, CHECKED_LINES);
    const count = grouper.count();
    const hasRows = lines.length === CHECKED_LINES && areRight(lines, sums);
    return { hasRows, isComplete: hasRows && count === expected, shown: { expected, count, lines } };
  };
}

/** Whether each group is followed by all its own, with the right sums. Each grid keeps its own order. */
function areRight(lines: Line[], sums: Sums): boolean {
  let awaited = new Map<string, { sum: number }>();
  return lines.every(({ label, sum }) => {
    const group = (awaited.size > 0 ? awaited : sums).get(label);
    if (!awaited.delete(label)) awaited = new Map(sums.get(label)?.children);
    return group !== undefined && isSameAmount(group.sum, sum);
  });
}
