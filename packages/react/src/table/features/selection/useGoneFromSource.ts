import { useEffect, useRef, useState } from 'react';
import { useEvent } from '../../../ui/hooks/useEvent';
import type { TableRows } from '../../useDataTable';
import { keysOf } from './IdList';
import type { RowSelection } from './RowSelection';
import type { SeenRows } from './SeenRows';

const NONE: ReadonlySet<string> = new Set();

/** The keys of listed rows that a source no longer has. It looks after each refresh, and for ids never seen. */
export function useGoneFromSource<Row>(table: TableRows<Row>, { ids, matching }: RowSelection, seen: SeenRows<Row>) {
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
