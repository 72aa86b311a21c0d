import { ROW_STEP, type Steps } from './steps';

export type Compare = (a: number, b: number) => number;

/** The first place from `from` up to `to` at which `isPast` holds, given that it holds from there on. */
export function firstPast(from: number, to: number, isPast: (at: number) => boolean): number {
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (isPast(middle)) to = middle;
    else from = middle + 1;
  }
  return from;
}

/** As {@link firstPast}, in fewer tests when the place is near `from`. */
function gallop(from: number, to: number, isPast: (at: number) => boolean): number {
  for (let stride = 1; from + stride <= to; from += stride, stride *= 2) {
    if (isPast(from + stride - 1)) return firstPast(from, from + stride - 1, isPast);
  }
  return firstPast(from, to, isPast);
}

/**
 * Sorts `items` in place and stably, given where each of its already sorted runs starts. Items that are nearly in
 * order cost few comparisons, which is what counts when each one is a call to a collator.
 */
export function* mergeRuns(items: Uint32Array, starts: number[], compare: Compare): Steps<void> {
  let compared = 0;
  const counted: Compare = (a, b) => {
    compared++;
    return compare(a, b);
  };
  const isStepDone = () => {
    if (compared < ROW_STEP) return false;
    compared = 0;
    return true;
  };

  while (starts.length > 1) {
    for (let run = 0; run + 1 < starts.length; run += 2) {
      const end = starts[run + 2] ?? items.length;
      let right = starts[run + 1]!;
      let out = firstPast(starts[run]!, right, (at) => counted(items[at]!, items[right]!) > 0);
      const left = items.slice(out, right);

      for (let taken = 0; taken < left.length;) {
        const rightEnd = gallop(right, end, (at) => counted(items[at]!, left[taken]!) >= 0);
        items.copyWithin(out, right, rightEnd);
        out += rightEnd - right;
        right = rightEnd;

        const leftEnd =
          right === end ? left.length : gallop(taken + 1, left.length, (at) => counted(left[at]!, items[right]!) > 0);
        while (taken < leftEnd) items[out++] = left[taken++]!;
        if (isStepDone()) yield;
      }
      if (isStepDone()) yield;
    }
    starts = starts.filter((_, run) => run % 2 === 0);
  }
}
