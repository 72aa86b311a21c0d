import type { ResolvedContext } from '@colonnade/formatters';
import type { RowsPlan } from '../planRows';
import type { Steps } from './steps';
import { counting } from './radixSort';
import { SortKeys } from './SortKeys';

/** Sorts row indexes, which must come in rising order. With none, it sorts all rows. */
export function* sortRows<Row>(
  rows: readonly Row[],
  indexes: Uint32Array | undefined,
  sort: RowsPlan<Row>['sort'],
  ctx: ResolvedContext,
): Steps<Uint32Array> {
  // Each pass is stable, so sorting by the last column first leaves it to break the ties of the others.
  for (const level of sort.toReversed()) indexes = yield* new SortKeys(rows, indexes, level, ctx).sort();
  return indexes ?? counting(rows.length);
}
