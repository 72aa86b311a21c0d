import type { Column } from '@colonnade/columns';
import type { ResolvedContext } from '@colonnade/formatters';
import { queryRows, type Query } from '@colonnade/query';
import { useMemo } from 'react';
import { useStable } from '../state/useStable';

/** The rows that match a query, in order. The grid reads them by position and does not know where they come from. */
export interface RowView<Row> {
  total: number;
  rowAt(index: number): Row | undefined;
}

export function useRowView<Row>(
  columns: readonly Column<Row>[],
  rows: readonly Row[],
  { search, filters, sort }: Query,
  ctx: ResolvedContext,
): RowView<Row> {
  const criteria = useStable({ search, filters, sort });
  return useMemo(() => {
    const result = queryRows(columns, rows, criteria, ctx);
    return { total: result.total, rowAt: (index) => result.rows[index] };
  }, [columns, rows, criteria, ctx]);
}
