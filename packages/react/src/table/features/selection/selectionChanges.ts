import type { RowId } from '@colonnade/columns';
import type { Query } from '@colonnade/query';
import { IdList, keysOf } from './IdList';
import type { RowSelection } from './RowSelection';
import { isEverything } from './scope';
import { each, type Steps } from './slices';

export interface RowMatcher<Row> {
  idOf: (row: Row) => RowId;
  /** Whether a row is one of those that the selection's query stands for. */
  matches: (row: Row) => boolean;
}

export function holds<Row>({ ids, matching }: RowSelection, row: Row, { idOf, matches }: RowMatcher<Row>): boolean {
  const key = String(idOf(row));
  return keysOf(ids).has(key) || (!!matching && !keysOf(matching.except).has(key) && matches(row));
}

/** Ticks or unticks rows. */
export function* withRows<Row>(
  { ids, matching }: RowSelection,
  rows: Iterable<Row>,
  isOn: boolean,
  { idOf, matches }: RowMatcher<Row>,
): Steps<RowSelection> {
  const [inside, outside] = [new IdList(), new IdList()];
  yield* each(rows, (row) => (matching && matches(row) ? inside : outside).add(idOf(row)));
  const isUntouched = (key: string) => !keysOf(inside.ids).has(key) && !keysOf(outside.ids).has(key);

  const ticked = yield* new IdList().addAll(ids, isUntouched);
  if (isOn) yield* ticked.addAll(outside.ids);
  if (!matching) return { ids: ticked.ids };
  const except = yield* new IdList().addAll(matching.except, isUntouched);
  if (!isOn) yield* except.addAll(inside.ids);
  return { ids: ticked.ids, matching: { query: matching.query, except: except.ids } };
}

/** Selects all that match `query`. Ticked rows among `rows` that do not match it stay ticked. */
export function* withMatching<Row>(
  { ids }: RowSelection,
  query: Query,
  rows: Iterable<Row>,
  { idOf, matches }: RowMatcher<Row>,
): Steps<RowSelection> {
  const outside = new IdList();
  const keys = keysOf(ids);
  if (keys.size > 0 && !isEverything(query)) {
    yield* each(rows, (row) => {
      if (keys.has(String(idOf(row))) && !matches(row)) outside.add(idOf(row));
    });
  }
  return { ids: outside.ids, matching: { query, except: [] } };
}
