import type { ResolvedContext } from '@colonnade/formatters';
import { matchesPlan, type RowsPlan } from '../planRows';
import { addedIndexes, type KeptRun } from './diffRows';
import { ARRAY_STEP, inSteps, type Steps } from './steps';
import { firstPast } from './mergeRuns';
import { rowComparer } from './rowComparer';
import { sortRows } from './sortRows';

// Each of these costs a search of the order.
const ADDED_PER_STEP = 128;
// Each of these costs a scan of the order, which `indexOf` makes many times faster than a loop.
const FEW_CHANGES = 8;

/** Brings a finished order up to date with new rows, judging and placing only the rows that changed. */
export function* patchOrder<Row>(
  order: Uint32Array,
  oldCount: number,
  kept: readonly KeptRun[],
  rows: readonly Row[],
  plan: RowsPlan<Row>,
  ctx: ResolvedContext,
): Steps<Uint32Array> {
  const changed = addedIndexes(kept, rows.length);
  const matching: number[] = [];
  yield* inSteps(changed.length, ADDED_PER_STEP, (from, to) => {
    matching.push(...changed.slice(from, to).filter((index) => matchesPlan(plan, rows[index]!, ctx)));
  });
  const added = yield* sortRows(rows, Uint32Array.from(matching), plan.sort, ctx);

  const patched = new Uint32Array(order.length + added.length);
  const isInPlace = rows.length >= oldCount && kept.every(({ before, after }) => before === after);
  const size =
    isInPlace && changed.length <= FEW_CHANGES
      ? copyWithout(order, changed, patched)
      : yield* copyKept(order, kept, patched);

  // From the last to the first, so that each stretch of the old order moves only once.
  const { keyed, compare } = rowComparer(rows, plan.sort, ctx);
  let end = size;
  yield* inSteps(added.length, ADDED_PER_STEP, (from, to) => {
    for (let left = added.length - from; left > added.length - to; left--) {
      const row = keyed(added[left - 1]!);
      const place = firstPast(0, end, (at) => compare(patched[at]!, row) > 0);
      patched.copyWithin(place + left, place, end);
      patched[place + left - 1] = row.index;
      end = place;
    }
  });
  return patched.subarray(0, size + added.length);
}

function copyWithout(order: Uint32Array, gone: readonly number[], into: Uint32Array): number {
  into.set(order);
  let size = order.length;
  for (const index of gone) {
    const place = into.subarray(0, size).indexOf(index);
    if (place >= 0) into.copyWithin(place, place + 1, size--);
  }
  return size;
}

/** Copies the order with each kept row under its new index. Returns how many there are. */
function* copyKept(order: Uint32Array, kept: readonly KeptRun[], into: Uint32Array): Steps<number> {
  // Each old index's new one plus 1, which leaves 0 for a row that has gone.
  const moved = new Uint32Array(kept.length > 0 ? kept.at(-1)!.before + kept.at(-1)!.length : 0);
  for (const { before, after, length } of kept) {
    for (let at = 0; at < length; at++) moved[before + at] = after + at + 1;
  }
  let size = 0;
  yield* inSteps(order.length, ARRAY_STEP, (from, to) => {
    size = renumber(order.subarray(from, to), moved, into, size);
  });
  return size;
}

function renumber(order: Uint32Array, moved: Uint32Array, into: Uint32Array, size: number): number {
  for (let at = 0; at < order.length; at++) {
    const index = order[at]!;
    const next = index < moved.length ? moved[index]! : 0;
    if (next > 0) into[size++] = next - 1;
  }
  return size;
}
