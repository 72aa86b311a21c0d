import type { RowId } from '@colonnade/columns';
import { IdList, keysOf } from './IdList';
import type { RowSelection } from './RowSelection';
import type { RowMatcher } from './selectionChanges';
import { each, type Steps } from './slices';

export interface Audit {
  /** What to add to ids + matching − exceptions, for rows that have gone or have moved in or out of the query. */
  correction: number;
  /** The ticked ids that still have a row, if any has not. */
  remaining: RowId[] | undefined;
}

/** Checks a selection's ids against `rows`. `isGone` judges an id that is not among them. */
export function* auditSelection<Row>(
  { ids, matching }: RowSelection,
  rows: Iterable<Row>,
  isGone: (key: string) => boolean,
  { idOf, matches }: RowMatcher<Row>,
): Steps<Audit> {
  const except = matching?.except ?? [];
  const [ticked, excepted] = [keysOf(ids), keysOf(except)];
  const found = new Set<string>();
  let correction = ticked.size - ids.length + except.length - excepted.size;
  yield* each(rows, (row) => {
    const key = String(idOf(row));
    if ((ticked.has(key) || excepted.has(key)) && !found.has(key)) {
      found.add(key);
      if (excepted.has(key)) correction += Number(!matches(row));
      else if (matching) correction -= Number(matches(row));
    }
    return found.size < ticked.size + excepted.size;
  });

  const exists = (key: string) => found.has(key) || !isGone(key);
  yield* each(excepted, (key) => (correction += Number(!exists(key))));
  const remaining = (yield* new IdList().addAll(ids, exists)).ids;
  const lost = ticked.size - remaining.length;
  return { correction: correction - lost, remaining: lost > 0 ? remaining : undefined };
}
