import type { RowId } from '@colonnade/columns';
import type { Query } from '@colonnade/query';
import { sameConditions } from '@colonnade/query/internal';
import { useEffect, useRef, useState } from 'react';
import { useEvent } from '../../../ui';
import type { TableState } from '../../state/store';
import { keysOf, type RowSelection } from './RowSelection';
import { loadReaders } from './selectedBatches';

/** Where a row was when it was ticked or unticked. */
interface Place {
  criteria: Query | undefined;
  /** `undefined` among groups or in a tree. */
  offset: number | undefined;
  total: number | undefined;
}

/** What is known of the rows behind a selection's ids, where they come from a source and most are out of sight. */
export class SeenRows<Row> {
  readonly byKey = new Map<string, { row: Row; place?: Place | undefined }>();

  note(id: RowId, row: Row, place: Place): void {
    this.byKey.set(String(id), { row, place });
  }

  has = (id: RowId) => this.byKey.has(String(id));

  clear = () => this.byKey.clear();

  *rows(): Generator<Row> {
    for (const { row } of this.byKey.values()) yield row;
  }

  /** A source may search in its own way, so its word that a row matches comes before our own judgement. */
  cameFrom(id: RowId, query: Query | undefined): boolean {
    return sameConditions(this.byKey.get(String(id))?.place?.criteria, query);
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
    const found =
      listed.length === 0 || isKnown ? NONE : await (await loadReaders()).findGone(table, seen, listed, signal);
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
