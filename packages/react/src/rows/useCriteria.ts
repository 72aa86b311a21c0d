import type { Column } from '@colonnade/columns';
import type { Query } from '@colonnade/query';
import { searchedColumns } from '@colonnade/query/internal';
import type { DataTableOptions } from '../data-table/DataTableOptions';
import { useStable } from '../state/useStable';

const idsOf = (columns: readonly { id: string }[]) => columns.map(({ id }) => id);

/** A query's search, filters and sort, with `searchIn` where the columns on show are not those searched by default. */
export function useCriteria<Row>(
  { search, filters, sort }: Query,
  columns: readonly Column<Row>[],
  shownColumns: readonly Column<Row>[],
  { columns: declared, include, exclude }: DataTableOptions<Row>,
): Query {
  function searchIn() {
    const shown = idsOf(searchedColumns(columns, idsOf(shownColumns)));
    // A server knows the columns as they were declared, before this table's `include` and `exclude`.
    if (!declared && (include || exclude) && columns.length > 0) return shown;
    const usual = idsOf(searchedColumns(declared ?? columns));
    return usual.length === shown.length && usual.every((id) => shown.includes(id)) ? undefined : shown;
  }
  return useStable({ search, searchIn: search ? searchIn() : undefined, filters, sort });
}
