import type { ResolvedContext } from '@colonnade/formatters';
import type { RowsPlan } from '../planRows';
import { compareSortKeys } from '../rules/sortRule';
import { inSteps, ROW_STEP, type Steps } from './steps';
import { firstPast } from './mergeRuns';
import { sortsByValue } from './rawValue';
import { rowComparer, type KeyedRow } from './rowComparer';

const STRETCH = 128;
// A prime, so that multiplying by it visits each stretch once.
const SCATTER = 40_000_003;
const MOST_TEXTS_REMEMBERED = 2000;

/** The first `count` rows of the sorted order, found in one pass and long before the rest. With no `indexes`, all rows count. */
export function* firstRows<Row>(
  rows: readonly Row[],
  indexes: Uint32Array | undefined,
  sort: RowsPlan<Row>['sort'],
  count: number,
  ctx: ResolvedContext,
): Steps<Uint32Array> {
  const { keyAt, keyed, compare } = rowComparer(rows, sort, ctx);
  const { column, desc } = sort[0]!;
  const isPlainNumber = sortsByValue(column.type);
  const best: KeyedRow[] = [];
  // The bar only rises, so a text that has lost once needs no collator again.
  const losers = new Set<string>();

  function canEnter(index: number): boolean {
    if (best.length < count) return true;
    const bar = best[count - 1]!;
    const key = keyAt(index, 0);
    const barKey = bar.keys[0];
    if (typeof key === 'number' && typeof barKey === 'number' && key !== barKey) return key < barKey !== desc;
    const remembers = typeof key === 'string' && losers.size < MOST_TEXTS_REMEMBERED;
    if (remembers && losers.has(key)) return false;
    const order = key === barKey ? 0 : compareSortKeys(key, barKey!, desc, ctx.locale);
    if (order > 0 && remembers) losers.add(key);
    return (order || compare(index, bar, 1)) < 0;
  }

  // In scattered stretches: read from front to back, rows already in the opposite order would each be a new best.
  const { length } = indexes ?? rows;
  const stretches = Math.ceil(length / STRETCH);
  yield* inSteps(stretches, ROW_STEP / STRETCH, (from, to) => {
    for (let turn = from; turn < to; turn++) {
      const start = ((turn * SCATTER) % stretches) * STRETCH;
      const end = Math.min(length, start + STRETCH);
      for (let at = skipLosers(start, end); at < end; at = skipLosers(at + 1, end)) {
        const index = indexes ? indexes[at]! : at;
        if (canEnter(index)) enter(index);
      }
    }
  });

  /** Passes over plain numbers that are past the bar, without making keys of them. Most rows of most sorts are such. */
  function skipLosers(at: number, end: number): number {
    const bar = best[count - 1]?.keys[0];
    if (!isPlainNumber || typeof bar !== 'number') return at;
    try {
      for (; at < end; at++) {
        const value = column.get(rows[indexes ? indexes[at]! : at]!);
        if (typeof value !== 'number' || !(desc ? value < bar : value > bar)) break;
      }
    } catch {
      // The row is judged in the usual way.
    }
    return at;
  }

  function enter(index: number): void {
    best.splice(
      firstPast(0, best.length, (place) => compare(index, best[place]!) < 0),
      0,
      keyed(index),
    );
    if (best.length > count) best.pop();
  }

  return Uint32Array.from(best, ({ index }) => index);
}
