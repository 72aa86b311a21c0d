import { sameData } from '@colonnade/columns/internal';
import type { Total } from '@colonnade/query';
import { Job, planQuery, searchedColumns, auxiliaryTotals, type RowEngine } from '@colonnade/query/internal';
import { useEffect, useMemo, useState } from 'react';
import { useEvent } from '../../../ui/hooks/useEvent';
import { sameItems, useReconciled, useStable } from '../../../ui/hooks/useStable';
import type { IdleRunner } from './IdleRunner';
import type { RowsWanted } from './RowAccess';

/** The totals of the matching rows in memory, or `undefined` while they are being worked out. */
export function useTotals<Row>(
  { engine, runner }: { engine: RowEngine<Row>; runner: IdleRunner },
  rows: readonly Row[],
  { columns, criteria: { search, searchIn, filters }, totals: totalled, ctx }: RowsWanted<Row>,
  atOnce: boolean,
): Record<string, Total> | undefined {
  const query = useStable({ search, searchIn, filters, totals: totalled.map(({ id }) => id) });
  const searched = search ? searchedColumns(columns, searchIn) : [];
  const isRead = ({ id }: { id: string }) =>
    query.totals.includes(id) ||
    searchIn?.includes(id) ||
    [...searched, ...(filters ?? [])].some((each) => each.id === id);
  const read = useStable(totalled.length > 0 ? columns.filter(isRead) : totalled, sameItems);

  const job = useMemo(() => {
    if (query.totals.length === 0) return undefined;
    return new Job(auxiliaryTotals({ matcher: engine.matcher, rows, plan: planQuery(read, query, ctx), ctx }));
  }, [engine, rows, read, query, ctx]);
  if (atOnce) job?.advance(Infinity);
  if (job?.failure) throw job.failure.error;

  // Where rows or accessors are written inline, the very render that is to show the totals brings a new job. It shows
  // them all the same, and the new job renders again only if it finds others. Otherwise there would be no end to it.
  const { totals } = useReconciled({ job, query, totals: job?.value }, (last, next) => {
    if (next.totals || last.query !== next.query) return next;
    if (last.job === next.job) return last;
    return last.totals ? next : { ...next, totals: last.job?.value };
  });

  const [, setFinished] = useState<object>();
  const onDone = useEvent(() => {
    if (job?.failure || !sameData(job?.value, totals)) setFinished({});
  });
  useEffect(() => {
    if (!job) return undefined;
    const controller = new AbortController();
    const settle = () => controller.signal.aborted || onDone();
    runner.finish(job, controller.signal).then(settle, settle);
    return () => controller.abort();
  }, [job, runner, onDone]);
  return totals;
}
