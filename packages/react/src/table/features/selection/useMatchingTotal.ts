import type { Query } from '@colonnade/query';
import { useEffect, useMemo, useState } from 'react';
import { useReconciled } from '../../../ui/hooks/useStable';
import type { TableRows } from '../../useDataTable';
import { sameScope } from './scope';
import { startJob, each, type Steps } from './slices';
import { useJob } from './useJob';

function* countMatches<Row>(rows: readonly Row[], matches: (row: Row) => boolean): Steps<number> {
  let count = 0;
  yield* each(rows, (row) => (count += Number(matches(row))));
  return count;
}

/** How many rows match a selection's query, whatever the table shows now. `undefined` if that is not known. */
export function useMatchingTotal<Row>(
  { view, ask, revision }: TableRows<Row>,
  rows: readonly Row[] | undefined,
  query: Query | undefined,
  matches: (row: Row) => boolean,
): number | undefined {
  const isShown = sameScope(view.criteria, query);
  const hidden = isShown ? undefined : query;

  const counted = useJob(
    useMemo(() => hidden && rows && startJob(countMatches(rows, matches)), [hidden, rows, matches]),
  ).value;

  const [reply, setReply] = useState<{ query: Query; revision: unknown; total: number | undefined }>();
  const toAsk = rows ? undefined : hidden;
  useEffect(() => {
    if (!toAsk) return undefined;
    const asking = new AbortController();
    ask({ ...toAsk, limit: 1 }, asking.signal).then(
      ({ total }) => asking.signal.aborted || setReply({ query: toAsk, revision, total }),
      // The last total stands. The grid reports a source that fails.
      () => {},
    );
    return () => asking.abort();
  }, [toAsk, ask, revision]);

  const replied = reply?.query === query && reply?.revision === revision ? reply?.total : undefined;
  const total = isShown ? (view.counting ? undefined : view.total) : (counted ?? replied);
  return useReconciled({ query, total }, (last, next) => (total === undefined && last.query === query ? last : next))
    .total;
}
