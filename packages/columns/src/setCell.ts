import { isBlankValue } from './cells';
import { sameValue } from './changes/sameValue';
import type { Column } from './Column';
import { withPath } from './paths/withPath';

/** Whether a value can be written back: the column is a path, or it has a `setter`. */
export function isWritable<Row>(column: Column<Row>): boolean {
  return !column.accessor || column.setter !== undefined;
}

/**
 * Copies a row with a new value in one column, making missing parents. The row itself is left as it was.
 *
 * It never writes to a prototype.
 */
export function setCell<Row>(column: Column<Row>, row: NoInfer<Row>, value: unknown): Row {
  const next = withValue(column, row, value);
  const { labelAt, type } = column;
  if (!labelAt || !type.reference || sameValue(column, column.get(row), value, ANYWHERE)) return next;
  // The label that came with the row is another record's now.
  const record = isBlankValue(value) ? undefined : type.reference.recordFor(value);
  return withPath(next, labelAt, record ? type.reference.labelOf(record) : null) as Row;
}

const ANYWHERE = { locale: 'en', timeZone: 'UTC' };

function withValue<Row>(column: Column<Row>, row: Row, value: unknown): Row {
  if (column.setter) return column.setter(row, value);
  if (!isWritable(column)) {
    throw new Error(`Colonnade: "${column.id}" is computed by an accessor. Give it a setter to write to it.`);
  }
  // The copy has the row's own keys and prototype.
  return withPath(row, column.id, value) as Row;
}
