import type { RowId } from '@colonnade/columns';
import { columnsById, findColumn } from '@colonnade/columns/internal';
import type { Filter } from '@colonnade/query';
import { useMemo } from 'react';
import type { GridHandle } from '../../grid/Feature';
import type { TableState } from '../../state/store';
import { allOf } from '../selection/selectedBatches';

/** What a page can do with a table from outside it. The functions keep their identity. */
export interface DataTableHandle<Row> {
  /**
   * Turns the page or scrolls to a row, and puts the focus in it. Gives `false` if no matching row has that id.
   *
   * On a source, it looks through the first 10,000 rows.
   */
  readonly focusRow: (id: RowId) => Promise<boolean>;
  /** Every row that matches the search and filters, in the order of the sort. From a source, it fetches them. */
  readonly matchingRows: () => Promise<Row[]>;
  /** Replaces one column's filters and leaves the others. With `undefined`, it clears them. */
  readonly setFilter: (columnId: string, filter: Omit<Filter, 'id'> | null | undefined) => void;
  /** Asks the source for the rows again. The page, the scroll position and the rows on show stay meanwhile. */
  readonly refresh: () => void;
}

export function useHandle<Row>(
  { getState, refresh }: TableState<Row>,
  getGrid: () => GridHandle<Row> | undefined,
  reveal: (key: string) => boolean | undefined,
): DataTableHandle<Row> {
  return useMemo(
    () => ({
      focusRow: async (id) => (await import('./focusRow')).focusRow(String(id), getState, getGrid, reveal),
      async matchingRows() {
        // So that a change made just before has been rendered.
        await new Promise((resume) => setTimeout(resume));
        const { batches, criteria } = getState();
        return allOf(batches(criteria, new AbortController().signal));
      },
      setFilter(id, filter) {
        const { columns, options, updateQuery } = getState();
        findColumn(columnsById(options.columns ?? columns), id, 'setFilter names');
        updateQuery({ column: { id, filters: filter ? [{ ...filter, id }] : [] } });
      },
      refresh,
    }),
    [getState, getGrid, reveal, refresh],
  );
}
