import { createContext, useContext } from 'react';
import type { DataTableState } from '../useDataTable';

/** For the controls inside rows. They follow the table's state through this, and their rows need not be drawn again. */
export const TableContext = createContext<unknown>(undefined);

export function useOwnTable<Row>(): DataTableState<Row> {
  // The grid provides the table that the caller's row came from.
  return useContext(TableContext) as DataTableState<Row>;
}
