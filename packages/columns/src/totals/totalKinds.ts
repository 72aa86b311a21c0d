import type { Column, TotalKind } from '../Column';

/** Whether a total is a number of values, and so has neither the column's format nor a currency. */
export const isCounted = (total: TotalKind | undefined) => total === 'count' || total === 'distinct';

/** Whether a total is worked out by arithmetic. */
export const needsNumbers = (total: TotalKind | undefined) =>
  total === 'sum' || total === 'average' || total === 'median';

/** The totals that a user may choose for a column. */
export function totalKindsFor<Row>({ type: { kind, filter }, total }: Column<Row>): TotalKind[] {
  const isOrdered = filter !== 'options' && kind !== 'list' && kind !== 'opaque';
  return (['sum', 'average', 'median', 'min', 'max', 'count', 'distinct'] as const).filter(
    (each) => each === total || isCounted(each) || (needsNumbers(each) ? kind === 'number' : isOrdered),
  );
}
