import type { ResolvedContext } from '@colonnade/formatters';
import { matchesPlan, type RowsPlan } from '../planRows';
import type { Steps } from './steps';

const ROWS_PER_STEP = 256;
// Judging a row by itself is slow. Rarer matches than these are found sooner by judging whole columns.
const MOST_ROWS_TRIED = 16_384;

/** The first `count` matching rows of an order that is already known, or `undefined` when they are too far apart. */
export function* firstMatches<Row>(
  rows: readonly Row[],
  order: Uint32Array,
  plan: RowsPlan<Row>,
  count: number,
  ctx: ResolvedContext,
): Steps<Uint32Array | undefined> {
  const found: number[] = [];
  for (let from = 0; from < Math.min(order.length, MOST_ROWS_TRIED); from += ROWS_PER_STEP) {
    for (const index of order.subarray(from, from + ROWS_PER_STEP)) {
      if (matchesPlan(plan, rows[index]!, ctx) && found.push(index) === count) return Uint32Array.from(found);
    }
    // At under a quarter of the rate that is needed, trying on would only put off the whole answer.
    if (4 * (found.length + 1) * MOST_ROWS_TRIED < count * (from + ROWS_PER_STEP)) break;
    yield;
  }
  return undefined;
}
