import type { Column } from '@colonnade/columns';
import { hasTime } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';

/** What a column's values are to a file. */
export type CellKind = 'number' | 'day' | 'instant' | 'boolean' | 'choice' | 'list' | 'text';

/** Asks the value type. A user's own range, such as money in cents, is not the number that it shows, so it is text. */
export function cellKind<Row>(column: Column<Row>, ctx: ResolvedContext): CellKind {
  const { type } = column;
  if (type.item) return 'list';
  if (type.choices) return typeof type.choices(ctx)[0]?.value === 'boolean' ? 'boolean' : 'choice';
  if (!type.configure) return 'text';
  if (type.filter === 'days') return hasTime(column) ? 'instant' : 'day';
  return type.filter === 'range' ? 'number' : 'text';
}
