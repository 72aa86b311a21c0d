import type { Column } from '@colonnade/columns';
import type { Query } from '@colonnade/query';
import { criteriaOf, sameQuery, searchedColumns, usableQuery, withChange } from '@colonnade/query/internal';
import type { QueryChange } from '@colonnade/query/internal';
import { useMemo } from 'react';
import { useControlled, useEvent, useStable } from '../../ui';
import { nextSort } from './columnModel';
import type { TableOptions } from './TableOptions';

/** The query, less what the columns cannot serve, and the functions that change it. */
export function useQuery<Row>(columns: readonly Column<Row>[], options: TableOptions<Row>) {
  const usable = (query: Query) => usableQuery(columns, query);
  const same = (a: Query, b: Query) => sameQuery(usable(a), usable(b));
  const { value, expected, update } = useControlled(
    options.query,
    options.defaultQuery ?? {},
    options.onQueryChange,
    same,
  );
  const updateQuery = useEvent((change: QueryChange) => update((last) => usable(withChange(usable(last), change))));
  return {
    query: useStable(useMemo(() => usableQuery(columns, value), [columns, value])),
    updateQuery,
    toggleSort: useEvent((id: string, adds: boolean) =>
      updateQuery({ sort: nextSort(usable(expected()).sort ?? [], id, adds) }),
    ),
  };
}

const idsOf = (columns: readonly { id: string }[]) => columns.map(({ id }) => id);

/** A query's criteria, with `searchIn` where the columns on show are not those searched by default. */
export function useCriteria<Row>(
  query: Query,
  columns: readonly Column<Row>[],
  shownColumns: readonly Column<Row>[],
  { columns: declared, include, exclude }: TableOptions<Row>,
): Query {
  function searchIn() {
    const shown = idsOf(searchedColumns(columns, idsOf(shownColumns)));
    // A server knows the columns as they were declared, before this table's `include` and `exclude`.
    if (!declared && (include || exclude) && columns.length > 0) return shown;
    const usual = idsOf(searchedColumns(declared ?? columns));
    return usual.length === shown.length && usual.every((id) => shown.includes(id)) ? undefined : shown;
  }
  return useStable(criteriaOf({ ...query, searchIn: query.search ? searchIn() : undefined }));
}
