import type { Column } from '@colonnade/columns';
import { formatTotal, totalName, type Total } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';

interface TotalContentProps<Row> {
  column: Column<Row>;
  total: Total;
  ctx: ResolvedContext;
}

/** A total under its name, a line per currency. */
export function TotalContent<Row>({ column, total, ctx }: TotalContentProps<Row>) {
  return (
    column.total && (
      <>
        <span className="colonnade-total-name">{totalName(column.total, ctx)}</span>{' '}
        {formatTotal(column, total, ctx).map((text, at) => (
          <span key={at} className="colonnade-total" suppressHydrationWarning>
            {at > 0 && ' '}
            {text}
          </span>
        ))}
      </>
    )
  );
}
