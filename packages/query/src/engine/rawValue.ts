import type { Column, ValueType } from '@colonnade/columns';

/** As `readValue`, but a blank is left as it is. Most values are judged before it matters whether they are blank. */
export function rawValue<Row>(column: Column<Row>, row: Row): unknown {
  try {
    return column.get(row);
  } catch {
    return null;
  }
}

/** Whether a value that is a number, other than `NaN`, is its own sort key. */
export const sortsByValue = (type: ValueType) => type.kind === 'number' && !type.toScalar && !type.compared;
