import type { Column } from '@colonnade/columns';
import type { ResolvedContext } from '@colonnade/formatters';
import type { Query } from '@colonnade/query';
import { planQuery, RowEngine } from '@colonnade/query/internal';
import { useMemo, useState } from 'react';
import { useHydrated } from '../state/useHydrated';
import { useReconciled, useStable } from '../state/useStable';
import { NO_ROWS_YET, type RowView } from './RowView';
import { useJob } from './useJob';

// This many rows take a few milliseconds, and answering them while rendering means that they are never seen busy.
const ANSWERED_AT_ONCE = 3000;
const FIRST_SLICE_MS = 12;
const LEAST_EARLY_ROWS = 60;
const MOST_EARLY_ROWS = 1000;

/** Answers a query over rows in memory. A long answer is worked out in slices while the last one stays in view. */
export function useEngineView<Row>(
  columns: readonly Column<Row>[],
  rows: readonly Row[],
  { search, filters, sort }: Query,
  ctx: ResolvedContext,
  rowsWanted: number,
): RowView<Row> {
  const [engine] = useState(() => new RowEngine<Row>());
  const criteria = useStable({ search, filters, sort });
  const early = rowsWanted > MOST_EARLY_ROWS ? 0 : Math.max(LEAST_EARLY_ROWS, rowsWanted);
  // A server has no later slice, and hydration must give what the server gave.
  const atOnce = !useHydrated() || rows.length <= ANSWERED_AT_ONCE;

  const { value: answer, done } = useJob(
    useMemo(
      () => engine.ask(rows, planQuery(columns, criteria, ctx), ctx, early).advance(atOnce ? Infinity : FIRST_SLICE_MS),
      [engine, columns, rows, criteria, ctx, early, atOnce],
    ),
  );

  const view = useMemo((): RowView<Row> => {
    if (!answer) return NO_ROWS_YET;
    const { rows: answered, order, total } = answer;
    return {
      total: total ?? order?.length ?? 0,
      counting: total === undefined,
      rowAt: order
        ? (index) => (index < order.length ? answered[order[index]!] : undefined)
        : (index) => answered[index],
      busy: !done,
      criteria,
    };
  }, [answer, done, criteria]);

  return useReconciled(view, (last, next) => {
    if (next !== NO_ROWS_YET || last.total === 0) return next;
    return last.busy ? last : { ...last, busy: true };
  });
}
