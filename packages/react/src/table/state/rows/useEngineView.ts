import type { Column } from '@colonnade/columns';
import type { ResolvedContext } from '@colonnade/formatters';
import type { Query } from '@colonnade/query';
import { planQuery, type RowEngine } from '@colonnade/query/internal';
import { useMemo } from 'react';
import { useReconciled } from '../../../ui/hooks/useStable';
import { useJob } from '../../features/selection/useJob';
import { NO_ROWS_YET, type RowView } from './RowView';

// Long enough for most next searches and edits, which then need no frame of old rows before them.
const FIRST_SLICE_MS = 30;
const LEAST_EARLY_ROWS = 60;
const MOST_EARLY_ROWS = 1000;

/** Answers a query over rows in memory. A long answer is worked out in slices while the last one stays in view. */
export function useEngineView<Row>(
  engine: RowEngine<Row>,
  columns: readonly Column<Row>[],
  rows: readonly Row[],
  criteria: Query,
  ctx: ResolvedContext,
  rowsWanted: number,
  atOnce: boolean,
): RowView<Row> {
  const early = rowsWanted > MOST_EARLY_ROWS ? 0 : Math.max(LEAST_EARLY_ROWS, rowsWanted);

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
