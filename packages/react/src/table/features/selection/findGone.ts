import type { RowId } from '@colonnade/columns';
import { isUsedIn, sameData } from '@colonnade/columns/internal';
import type { Query } from '@colonnade/query';
import type { TableState } from '../../state/store';
import { keysOf } from './RowSelection';
import type { SeenRows } from './SeenRows';

// A check runs after each refresh, so it must never read a large source to its end.
const ROWS_PER_REQUEST = 100;
const MOST_REQUESTS = 10;
const MOST_SCANNED = 1000;

/** Asks a source for a few rows by id. `undefined` if no column holds the id, or the source cannot filter on it. */
export async function askByIds<Row>(
  { options: { rowId }, columns, ask, idOf }: TableState<Row>,
  ids: readonly RowId[],
  sort: Query['sort'],
  signal: AbortSignal,
): Promise<Row[] | undefined> {
  const column = columns.find(({ id }) => id === (rowId ?? 'id'));
  if (!column || !isUsedIn(column, 'filter') || ids.length > ROWS_PER_REQUEST) return undefined;
  try {
    const filters = [{ id: column.id, op: 'in', value: ids } as const];
    const { rows, total } = await ask({ filters, sort, limit: ids.length + 1 }, signal);
    const isExact = rows.every((row) => keysOf(ids).has(String(idOf(row))));
    return isExact && (total ?? 0) <= rows.length ? rows : undefined;
  } catch {
    // The caller goes on to a plain query, which reports a source that is really down.
    return undefined;
  }
}

/** Looks the rows up again, and gives the keys of those that have gone. */
export async function findGone<Row>(
  table: TableState<Row>,
  { byKey }: SeenRows<Row>,
  ids: readonly RowId[],
  signal: AbortSignal,
): Promise<Set<string>> {
  const missing = new Set(keysOf(ids));
  const take = (rows: readonly Row[]) => {
    signal.throwIfAborted();
    for (const row of rows) {
      const key = String(table.idOf(row));
      if (missing.delete(key) && !sameData(byKey.get(key)?.row, row)) byKey.set(key, { row });
    }
  };

  const asked = await askByIds(table, ids, undefined, signal);
  take(asked ?? []);
  let isCertain = true;
  if (!asked) {
    let scanned = 0;
    for await (const batch of table.batches({}, signal)) {
      take(batch);
      isCertain = (scanned += batch.length) <= MOST_SCANNED;
      if (!isCertain || missing.size === 0) break;
    }
  }

  const suspects = new Set(isCertain ? missing : []);
  let requests = 0;
  for (const key of isCertain ? [] : missing) {
    const place = byKey.get(key)?.place;
    if (place?.offset === undefined) continue;
    if (++requests > MOST_REQUESTS) break;
    const offset = Math.max(0, place.offset - ROWS_PER_REQUEST / 2);
    const { rows, total } = await table.ask({ ...place.criteria, offset, limit: ROWS_PER_REQUEST }, signal);
    take(rows);
    const coversPlace = offset + rows.length > place.offset || offset + rows.length >= (total ?? 0);
    if (coversPlace && (total ?? 0) < (place.total ?? Infinity)) suspects.add(key);
  }
  const gone = new Set([...suspects].filter((key) => missing.has(key)));
  for (const key of gone) byKey.delete(key);
  return gone;
}
