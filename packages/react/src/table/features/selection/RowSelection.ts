import type { RowId } from '@colonnade/columns';
import type { Query } from '@colonnade/query';

/** Which rows are selected, as plain data: those in `ids`, and those that `matching` stands for. */
export interface RowSelection {
  /** The rows that were ticked one by one. */
  ids: RowId[];
  /** Every row that matches `query`, less those in `except`. */
  matching?: { query: Query; except: RowId[] } | undefined;
}

export const NO_SELECTION: RowSelection = { ids: [] };
