import { ARRAY_STEP, type Steps } from './steps';

/** A stretch of row objects that is in both arrays. */
export interface KeptRun {
  before: number;
  after: number;
  length: number;
}

/** Past this many changed rows, starting again is as quick as patching. */
export const MOST_CHANGES = 20_000;

/** Finds, by identity, the stretches that a new array has kept. What it misses only counts as changed. */
export function* diffRows<Row>(before: readonly Row[], after: readonly Row[]): Steps<KeptRun[]> {
  const runs: KeptRun[] = [];
  let [old, fresh, changes] = [0, 0, 0];
  while (old < before.length && fresh < after.length && changes <= MOST_CHANGES) {
    const length = commonLength(before, old, after, fresh);
    const last = runs.at(-1);
    if (length === 0) {
      const skip = nextCommon(before, old, after, fresh);
      if (!skip) break;
      [old, fresh, changes] = [old + skip.old, fresh + skip.fresh, changes + Math.max(skip.old, skip.fresh)];
    } else {
      if (last && last.before + last.length === old && last.after + last.length === fresh) last.length += length;
      else runs.push({ before: old, after: fresh, length });
      [old, fresh] = [old + length, fresh + length];
    }
    yield;
  }
  return runs;
}

function commonLength<Row>(before: readonly Row[], old: number, after: readonly Row[], fresh: number): number {
  const most = Math.min(ARRAY_STEP, before.length - old, after.length - fresh);
  let length = 0;
  while (length < most && before[old + length] === after[fresh + length]) length++;
  return length;
}

/** How far to skip in each array to reach a row that both have. It looks near first, since most edits are small. */
function nextCommon<Row>(before: readonly Row[], old: number, after: readonly Row[], fresh: number) {
  for (const reach of [2, 32, 1024, MOST_CHANGES]) {
    const offsets = new Map(before.slice(old, old + reach).map((row, offset) => [row, offset]));
    const found = after.slice(fresh, fresh + reach).findIndex((row) => offsets.has(row));
    if (found >= 0) return { old: offsets.get(after[fresh + found]!)!, fresh: found };
  }
  return undefined;
}

/** The indexes in the new array that no run covers. */
export function addedIndexes(runs: readonly KeptRun[], length: number): number[] {
  const added: number[] = [];
  let next = 0;
  for (const run of [...runs, { after: length, length: 0 }]) {
    while (next < run.after) added.push(next++);
    next += run.length;
  }
  return added;
}
