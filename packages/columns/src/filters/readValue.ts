import { isBlankValue } from '../cells';
import type { Column } from '../Column';

/** A cell's value for a query: `null` for every blank, and for an accessor that throws, whose cell reports it. */
export function readValue<Row>(column: Column<Row>, row: Row): unknown {
  try {
    const value = column.get(row);
    return isBlankValue(value) ? null : value;
  } catch {
    return null;
  }
}
