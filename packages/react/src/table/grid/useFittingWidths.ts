import type { Column } from '@colonnade/columns';
import { sameData } from '@colonnade/columns/internal';
import { useMemo } from 'react';
import { entryFor } from '../../ui/hooks/entryFor';
import { useReconciled } from '../../ui/hooks/useStable';
import type { RowView } from '../state/rows/RowView';
import type { TableRows } from '../useDataTable';
import { fittingWidth } from './fittingWidth';
import type { GridBox } from './useGridBox';

const WIDEST = 320;
const CELLS_SAMPLED = 500;
const MOST_ROWS_SAMPLED = 48;

/** Widths that suit the columns' content, by id. They only ever grow, so that a search or a sort shuffles nothing. */
export function useFittingWidths<Row>(
  { shownColumns: columns, view, page: { offset }, ctx }: TableRows<Row>,
  box: GridBox | undefined,
): Readonly<Record<string, number>> {
  const [font, cellPadding = 12] = [box?.font, box?.cellPadding];
  const count = Math.max(4, Math.min(MOST_ROWS_SAMPLED, Math.floor(CELLS_SAMPLED / columns.length)));
  // Taken once per query and page, not again for each edit.
  const { rows } = useReconciled({ criteria: view.criteria, offset, rows: sample(view, offset, count) }, (last, next) =>
    last.criteria === next.criteria && last.offset === next.offset && last.rows.length >= next.rows.length
      ? last
      : next,
  );

  const measured = useMemo(() => {
    const widthOf = (column: Column<Row>) =>
      Math.min(WIDEST, fittingWidth(column, rows, entryFor(view.totals, column.id), ctx, { font, cellPadding }));
    const widths = Object.fromEntries(columns.map((column) => [column.id, column.width ?? widthOf(column)]));
    return { widths, basis: [font, cellPadding, ctx.locale] };
  }, [columns, rows, view.totals, ctx, font, cellPadding]);

  return useReconciled(measured, (last, next) => {
    if (last === next || !sameData(last.basis, next.basis)) return next;
    const grown = columns.map(
      ({ id, width }) => [id, width ?? Math.max(next.widths[id]!, Number(last.widths[id]) || 0)] as const,
    );
    const widths = Object.fromEntries(grown);
    return sameData(widths, last.widths) ? last : { ...next, widths };
  }).widths;
}

/** The first rows on show, and as many again from all over. */
function sample<Row>(view: RowView<Row>, offset: number, count: number): Row[] {
  const half = Math.floor(count / 2);
  const indexes = Array.from({ length: half }, (_, at) => [
    offset + at,
    Math.floor(((at + 0.618) / half) * view.total),
  ]);
  return [...new Set(indexes.flat())].map((index) => view.rowAt(index)).filter((row) => row !== undefined);
}
