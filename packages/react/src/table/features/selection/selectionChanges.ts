import type { RowId } from '@colonnade/columns';
import type { Query } from '@colonnade/query';
import { hasConditions, type Steps } from '@colonnade/query/internal';
import { IdList, keysOf, type RowSelection } from './RowSelection';
import { each } from './slices';

export interface RowMatcher<Row> {
  idOf: (row: Row) => RowId;
  /** Whether a row is one of those that the selection's query stands for. */
  matches: (row: Row) => boolean;
  /** Whether a row can be selected at all. */
  allows?: ((row: Row) => boolean) | undefined;
}

/** A table's test of which rows can be selected, if it has one. */
export function allowedIn<Row>(options: { label: string; selectable?: boolean | ((row: Row) => boolean) }) {
  return typeof options.selectable === 'function' ? options.selectable : undefined;
}

export function holds<Row>(
  { ids, matching }: RowSelection,
  row: Row,
  { idOf, matches, allows }: RowMatcher<Row>,
): boolean {
  if (allows && !allows(row)) return false;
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
  if (keys.size > 0 && hasConditions(query)) {
    yield* each(rows, (row) => {
      if (keys.has(String(idOf(row))) && !matches(row)) outside.add(idOf(row));
    });
  }
  return { ids: outside.ids, matching: { query, except: [] } };
}

export interface Audit {
  /** What to add to ids + matching − exceptions, for rows that have gone or have moved in or out of the query. */
  correction: number;
  /** The ticked ids that still have a row, if any has not. */
  remaining: RowId[] | undefined;
}

/** Checks a selection's ids against `rows`. `isGone` judges an id that is not among them. A barred row counts as gone. */
export function* auditSelection<Row>(
  { ids, matching }: RowSelection,
  rows: Iterable<Row>,
  isGone: (key: string) => boolean,
  { idOf, matches, allows }: RowMatcher<Row>,
): Steps<Audit> {
  const except = matching?.except ?? [];
  const [ticked, excepted] = [keysOf(ids), keysOf(except)];
  const [found, barred] = [new Set<string>(), new Set<string>()];
  let correction = ticked.size - ids.length + except.length - excepted.size;
  yield* each(rows, (row) => {
    const key = String(idOf(row));
    if ((ticked.has(key) || excepted.has(key)) && !found.has(key)) {
      found.add(key);
      if (allows && !allows(row)) barred.add(key);
      else if (excepted.has(key)) correction += Number(!matches(row));
      else if (matching) correction -= Number(matches(row));
    }
    return found.size < ticked.size + excepted.size;
  });

  const exists = (key: string) => !barred.has(key) && (found.has(key) || !isGone(key));
  yield* each(excepted, (key) => (correction += Number(!exists(key))));
  const remaining = (yield* new IdList().addAll(ids, exists)).ids;
  const lost = ticked.size - remaining.length;
  return { correction: correction - lost, remaining: lost > 0 ? remaining : undefined };
}
