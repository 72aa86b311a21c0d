import { formatHeader, selectColumns, type Column, type ColumnSelection } from '@colonnade/columns';
import { isUsedIn, localText } from '@colonnade/columns/internal';
import type { Context } from '@colonnade/formatters';
import { fold } from '@colonnade/formatters/internal';
import { translateExport } from './exportMessages';

/** The columns that leave, in order. */
export function exportedColumns<Row>(
  columns: readonly Column<Row>[],
  options: ColumnSelection & Context,
): Column<Row>[] {
  const chosen = selectColumns(columns, options).filter(
    (column) => isUsedIn(column, 'export') && (options.include !== undefined || !column.hidden),
  );
  if (chosen.length === 0) throw new Error(translateExport('exportNoColumns', options));
  return chosen;
}

/**
 * One header per column. Those that repeat become "Group Header", and the id if they still do.
 * The form is the same in every language, because an import has to recognise it.
 */
export function exportedHeaders<Row>(columns: readonly Column<Row>[], ctx: Context): string[] {
  const plain = columns.map((column) => formatHeader(column, ctx));
  const grouped = withoutRepeats(plain, (at) => {
    const { group } = columns[at]!;
    return group === undefined ? plain[at]! : `${localText(group, ctx)} ${plain[at]}`;
  });
  return withoutRepeats(grouped, (at) => columns[at]!.id);
}

function withoutRepeats(headers: string[], rename: (at: number) => string): string[] {
  const keys = headers.map((header) => fold(header).trim());
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return headers.map((header, at) => (counts.get(keys[at]!) === 1 ? header : rename(at)));
}
