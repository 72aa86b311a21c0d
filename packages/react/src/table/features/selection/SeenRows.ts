import type { RowId } from '@colonnade/columns';
import { isUsedIn, sameData } from '@colonnade/columns/internal';
import type { Query } from '@colonnade/query';
import { sameConditions } from '@colonnade/query/internal';
import { useEffect, useRef, useState } from 'react';
import { useEvent } from '../../../ui';
import type { TableState } from '../../state/store';
import { keysOf, type RowSelection } from './RowSelection';

/** Where a row was when it was ticked or unticked. */
interface Place {
  criteria: Query | undefined;
  /** `undefined` among groups or in a tree. */
  offset: number | undefined;
  total: number | undefined;
}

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

/** What is known of the rows behind a selection's ids, where they come from a source and most are out of sight. */
export class SeenRows<Row> {
  private readonly seen = new Map<string, { row: Row; place?: Place | undefined }>();

  note(id: RowId, row: Row, place: Place): void {
    this.seen.set(String(id), { row, place });
  }

  has = (id: RowId) => this.seen.has(String(id));

  clear = () => this.seen.clear();

  *rows(): Generator<Row> {
    for (const { row } of this.seen.values()) yield row;
  }

  /** A source may search in its own way, so its word that a row matches comes before our own judgement. */
  cameFrom(id: RowId, query: Query | undefined): boolean {
    return sameConditions(this.seen.get(String(id))?.place?.criteria, query);
  }

  /** Looks the rows up again, and gives the keys of those that have gone. */
  async check(table: TableState<Row>, ids: readonly RowId[], signal: AbortSignal): Promise<Set<string>> {
    const missing = new Set(keysOf(ids));
    const take = (rows: readonly Row[]) => {
      signal.throwIfAborted();
      for (const row of rows) {
        const key = String(table.idOf(row));
        if (missing.delete(key) && !sameData(this.seen.get(key)?.row, row)) this.seen.set(key, { row });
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
      const place = this.seen.get(key)?.place;
      if (place?.offset === undefined) continue;
      if (++requests > MOST_REQUESTS) break;
      const offset = Math.max(0, place.offset - ROWS_PER_REQUEST / 2);
      const { rows, total } = await table.ask({ ...place.criteria, offset, limit: ROWS_PER_REQUEST }, signal);
      take(rows);
      const coversPlace = offset + rows.length > place.offset || offset + rows.length >= (total ?? 0);
      if (coversPlace && (total ?? 0) < (place.total ?? Infinity)) suspects.add(key);
    }
    const gone = new Set([...suspects].filter((key) => missing.has(key)));
    for (const key of gone) this.seen.delete(key);
    return gone;
  }
}

const NONE: ReadonlySet<string> = new Set();

/** The keys of listed rows that a source no longer has. It looks after each refresh, and for ids never seen. */
export function useGoneFromSource<Row>(table: TableState<Row>, { ids, matching }: RowSelection, seen: SeenRows<Row>) {
  const { revision } = table;
  const [gone, setGone] = useState(NONE);
  const checked = useRef({ revision, keys: NONE });

  const check = useEvent(async (signal: AbortSignal) => {
    const listed = table.options.rows ? [] : ids.concat(matching?.except ?? []);
    const last = checked.current;
    const isKnown = last.revision === revision && listed.every((id) => seen.has(id) || last.keys.has(String(id)));
    const found = listed.length === 0 || isKnown ? NONE : await seen.check(table, listed, signal);
    if (signal.aborted) return;
    checked.current = { revision, keys: keysOf(listed) };
    // An exception stays listed after its row has gone, and a later check may not be able to prove that again.
    const still = [...gone].filter((key) => keysOf(listed).has(key) && !seen.has(key));
    if (found.size > 0 || still.length < gone.size) setGone(new Set([...still, ...found]));
  });
  useEffect(() => {
    const checking = new AbortController();
    // A failed check proves nothing, so the selection stands. The grid reports a source that fails.
    check(checking.signal).catch(() => {});
    return () => checking.abort();
  }, [check, revision, ids, matching]);
  return gone;
}
