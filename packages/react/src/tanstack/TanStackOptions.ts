import { selectColumns, type Column, type ColumnSelection } from '@colonnade/columns';
import { isShown } from '@colonnade/columns/internal';
import type { Context } from '@colonnade/formatters';

/** Which columns go into a TanStack table, and the locale and time zone that they are shown in. */
export interface TanStackOptions<Id extends string = string> extends Context, ColumnSelection<Id> {}

/** All that is read from a TanStack row. Asking for no more lets the results fit a table with any features. */
export interface TanStackRow<Row> {
  /** Your own row. */
  original: Row;
}

export function shownColumns<Row>(columns: readonly Column<Row>[], options: TanStackOptions): Column<Row>[] {
  return selectColumns(columns, options).filter(isShown);
}
