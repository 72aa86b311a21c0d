import { formatCell } from '@colonnade/columns';
import type { TableRows } from '../useDataTable';

/** What tells one row's controls from another's for a screen reader: the text of its first cell that has any. */
export function rowName<Row>({ shownColumns, ctx }: TableRows<Row>, row: Row): string {
  for (const column of shownColumns) {
    try {
      const text = formatCell(column, row, ctx);
      if (text) return text.slice(0, 80);
    } catch {
      // The cell reports it.
    }
  }
  return '';
}
