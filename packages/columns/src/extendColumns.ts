import type { AnyColumnOptions, Column, ColumnRow, ColumnValue, SomeColumn } from './Column';
import { columnsById, findColumn } from './columnsById';
import { createColumn } from './createColumn';

/** New options for some columns, by id. */
export type ColumnChanges<C extends SomeColumn> = {
  readonly [Each in C as Each['id']]?: AnyColumnOptions<ColumnRow<Each>, ColumnValue<Each>>;
};

/** Copies columns with other headers, formats or rules. An option set to `undefined` is taken away. */
export function extendColumns<C extends SomeColumn>(columns: readonly C[], changes: NoInfer<ColumnChanges<C>>): C[];
export function extendColumns<Row>(
  columns: readonly Column<Row>[],
  changes: Readonly<Record<string, AnyColumnOptions<Row> | undefined>>,
): Column<Row>[] {
  const byId = columnsById(columns);
  for (const [id, options] of Object.entries(changes)) {
    const column = findColumn(byId, id, 'extendColumns names');
    byId.set(id, createColumn(id, column.type.configure ?? column.type, { ...column, ...options }));
  }
  return [...byId.values()];
}
