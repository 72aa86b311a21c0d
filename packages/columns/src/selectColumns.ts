import type { Column, ColumnSelector, ColumnUse, SomeColumn } from './Column';
import { columnsById, findColumn } from './columnsById';

/** Which columns to use. An id such as `supplier` also covers `supplier.name`. */
export interface ColumnSelection<Id extends string = string> {
  /** Only these columns, in this order. */
  include?: readonly ColumnSelector<Id>[] | undefined;
  /** Never these columns, even when `include` lists them. */
  exclude?: readonly ColumnSelector<Id>[] | undefined;
}

/** Picks and orders columns. An unknown id is an error that names the nearest one. */
export function selectColumns<C extends SomeColumn>(
  columns: readonly C[],
  { include, exclude }: ColumnSelection<NoInfer<C>['id']> = {},
): C[] {
  const byId = columnsById(columns);
  const expand = (list: string) => (selector: string) => {
    const covered = columns.filter(({ id }) => id === selector || id.startsWith(`${selector}.`));
    return covered.length > 0 ? covered : findColumn(byId, selector, `${list} lists`);
  };
  const excluded = new Set(exclude?.flatMap(expand('exclude')));
  return [...new Set(include?.flatMap(expand('include')) ?? columns)].filter((column) => !excluded.has(column));
}

/** Whether a column takes part in one place, going by its `omit`. */
export function isUsedIn<Row>(column: Column<Row>, use: ColumnUse): boolean {
  return !column.omit?.includes(use);
}

/** Whether a table shows a column to begin with. */
export function isShown<Row>(column: Column<Row>): boolean {
  return !column.hidden && isUsedIn(column, 'table');
}

/** A reference whose labels are looked up has none at hand to sort by. */
export const isSortable = <Row>({ sortable, type }: Column<Row>) => sortable !== false && !type.reference?.isLookedUp;
