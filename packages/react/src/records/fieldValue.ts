import type { Column } from '@colonnade/columns';

/** A column's value in a row, or `null`. An accessor may well throw on a record that is only half filled in. */
export function fieldValue<Row>(column: Column<Row>, row: Row): unknown {
  try {
    return column.get(row) ?? null;
  } catch {
    return null;
  }
}
