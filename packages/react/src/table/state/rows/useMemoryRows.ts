import { conditionColumns, conditionsOf, planRows } from '@colonnade/query/internal';
import { useMemo, useState } from 'react';
import {
  sameItems,
  useBrowserLayoutEffect,
  useEvent,
  useHydrated,
  useReconciled,
  useStable,
  useStore,
} from '../../../ui';
import { MemoryLoader } from './MemoryLoader';
import { NO_ROWS_YET, type RowAccess, type RowResult, type RowsWanted } from './RowResult';

// This many rows take a few milliseconds, and answering them while rendering means that they are never seen busy.
const ANSWERED_AT_ONCE = 3000;
const LEAST_EARLY_ROWS = 60;
const MOST_EARLY_ROWS = 1000;
const MOST_ROWS_COMPARED = 50_000;

/**
 * A table's rows from an array. A short answer is a plain calculation, made whole or not at all. Any other is left to
 * the loader, outside rendering, and the last one stays in view meanwhile.
 */
export function useMemoryRows<Row>(rows: readonly Row[], wanted: RowsWanted<Row>) {
  const { columns, criteria, page, ctx } = wanted;
  const [loader] = useState(() => new MemoryLoader<Row>());
  const loaded = useStore(loader);
  if (loaded.failure) throw loaded.failure.error;

  const reach = page ? page.offset + page.size : 0;
  const early = reach > MOST_EARLY_ROWS ? 0 : Math.max(LEAST_EARLY_ROWS, reach);
  const question = useMemo(
    () => ({ rows, query: criteria, plan: planRows(columns, criteria, ctx), ctx, early }),
    [rows, columns, criteria, ctx, early],
  );

  // Neither the order, the page nor a column that is not read is a reason to add up again.
  const query = useStable({ ...conditionsOf(criteria), totals: wanted.totals });
  const tested = conditionColumns(columns, query);
  const read = useStable(
    columns.filter((each) => query.totals.includes(each.id) || tested.includes(each)),
    sameItems,
  );
  const sums = useMemo(
    () => (query.totals.length > 0 ? { rows, query, plan: planRows(read, query, ctx), ctx } : undefined),
    [rows, read, query, ctx],
  );

  // A server has no later slice, and hydration must give what the server gave.
  const isShort = !useHydrated() || rows.length <= ANSWERED_AT_ONCE || !!loaded.hasNoEngine;
  const needsNoSlices = isShort || Object.keys(criteria).length === 0;
  const shortAnswer = useMemo(
    () => (needsNoSlices ? loader.answerAtOnce(question) : undefined),
    [loader, question, needsNoSlices],
  );
  const shortTotals = useMemo(() => (isShort && sums ? loader.totalsAtOnce(sums) : undefined), [loader, sums, isShort]);
  const needsEngine = !isShort || shortAnswer?.order !== undefined;
  useBrowserLayoutEffect(() => {
    if (needsEngine) loader.prepare();
  }, [loader, needsEngine]);
  useBrowserLayoutEffect(() => () => loader.stop(), [loader]);
  useBrowserLayoutEffect(() => loader.show(needsNoSlices ? undefined : question, isShort ? undefined : sums, loaded));

  const answer = shortAnswer ?? (loaded.question?.query === criteria ? loaded.answer : undefined);
  const busy = !shortAnswer && !loaded.isDone;
  const latest = useMemo((): RowResult<Row> & { from?: readonly Row[] } => {
    if (!answer) return NO_ROWS_YET;
    const { rows: from, order, total } = answer;
    return {
      total: total ?? order?.length ?? 0,
      counting: total === undefined,
      rowAt: order ? (at) => (at < order.length ? from[order[at]!] : undefined) : (at) => from[at],
      busy,
      criteria,
      from,
    };
  }, [answer, busy, criteria]);
  const shown = useReconciled(latest, (last, next) => {
    if (next !== NO_ROWS_YET || last.total === 0) return next;
    return last.busy ? last : { ...last, busy: true };
  });
  const totals = isShort ? shortTotals : loaded.totals;
  const result = useMemo(() => (totals ? { ...shown, totals } : shown), [shown, totals]);

  // An inline `data ?? []` or `data.filter(…)` is no reason for anyone to ask again.
  const settled = useStable(
    shown.from ?? rows,
    (a, b) => a === b || (a.length <= MOST_ROWS_COMPARED && sameItems(a, b)),
  );
  const current = useEvent(() => ({ rows, columns, ctx }));
  const { locale, timeZone } = ctx;
  const access = useMemo(
    (): RowAccess<Row> => ({
      revision: [settled, locale, timeZone],
      async ask(asked, signal) {
        const now = current();
        return (await loader.load()).ask(now, asked, signal);
      },
      async *batches(asked, signal) {
        const now = current();
        yield* (await loader.load()).batches(now, asked, signal);
      },
    }),
    [settled, locale, timeZone, loader, current],
  );
  return { access, result, isCurrent: needsNoSlices || loaded.question === question };
}
