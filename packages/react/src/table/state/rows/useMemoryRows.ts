import type { Query } from '@colonnade/query';
import { auxiliaryOrder, planQuery, auxiliaryResult, RowEngine } from '@colonnade/query/internal';
import { useMemo, useState } from 'react';
import { useBrowserLayoutEffect, useHydrated } from '../../../ui/hooks/browser';
import { useEvent } from '../../../ui/hooks/useEvent';
import { sameItems, useStable } from '../../../ui/hooks/useStable';
import { IdleRunner } from './IdleRunner';
import type { RowAccess, RowsWanted } from './RowAccess';
import { useEngineView } from './useEngineView';
import { useTotals } from './useTotals';

// This many rows take a few milliseconds, and answering them while rendering means that they are never seen busy.
const ANSWERED_AT_ONCE = 3000;
const MOST_ROWS_COMPARED = 50_000;
const BATCH_ROWS = 2000;

const nothingToFetch = () => {};

/** A table's rows from an array. */
export function useMemoryRows<Row>(rows: readonly Row[], wanted: RowsWanted<Row>): RowAccess<Row> {
  const { columns, criteria, page, ctx } = wanted;
  const [workers] = useState(() => ({ engine: new RowEngine<Row>(), runner: new IdleRunner() }));
  const { engine, runner } = workers;
  // A server has no later slice, and hydration must give what the server gave.
  const atOnce = !useHydrated() || rows.length <= ANSWERED_AT_ONCE;

  const answer = useEngineView(engine, columns, rows, criteria, ctx, page ? page.offset + page.size : 0, atOnce);
  useBrowserLayoutEffect(() => (answer.busy ? runner.hold() : undefined), [runner, answer.busy]);
  const totals = useTotals(workers, rows, wanted, atOnce);
  const view = useMemo(() => (totals ? { ...answer, totals } : answer), [answer, totals]);

  // An inline `data ?? []` or `data.filter(…)` is no reason for anyone to ask again.
  const settled = useStable(rows, (a, b) => a === b || (a.length <= MOST_ROWS_COMPARED && sameItems(a, b)));
  const aside = useEvent((query: Query) => ({
    matcher: engine.matcher,
    rows,
    plan: planQuery(columns, query, ctx),
    ctx,
  }));
  const { locale, timeZone } = ctx;
  const asking = useMemo(
    () => ({
      revision: [settled, locale, timeZone],
      ask: async (query: Query, signal: AbortSignal) => runner.run(auxiliaryResult(aside(query)), signal),
      async *batches(query: Query, signal: AbortSignal) {
        const asked = aside(query);
        const { order } = await runner.run(auxiliaryOrder(asked), signal);
        for (let from = 0; from < order.length; from += BATCH_ROWS) {
          if (from > 0) await runner.turn(signal);
          yield Array.from(order.subarray(from, from + BATCH_ROWS), (index) => asked.rows[index]!);
        }
      },
    }),
    [settled, locale, timeZone, runner, aside],
  );
  return { ...asking, view, shownPage: undefined, error: undefined, refresh: nothingToFetch, retry: nothingToFetch };
}
