import type { Column } from '@colonnade/columns';
import { unknownName, warnOnce } from '@colonnade/columns/internal';
import type { Query, Sort } from '@colonnade/query';
import {
  BY_SIZE,
  criteriaOf,
  filtersIn,
  sameQuery,
  searchedColumns,
  usableQuery,
  withChange,
} from '@colonnade/query/internal';
import type { QueryChange } from '@colonnade/query/internal';
import { useEffect, useMemo } from 'react';
import { useControlled, useEvent, useStable } from '../../ui';
import type { TableOptions } from './TableOptions';

/** The sort after a press on a header: ascending, descending, off. With `adds`, the other columns stay sorted. */
function nextSort(sort: readonly Sort[], id: string, adds: boolean): Sort[] {
  const at = sort.findIndex((each) => each.id === id);
  const next = at < 0 ? [{ id }] : sort[at]!.desc ? [] : [{ id, desc: true }];
  if (adds) return sort.toSpliced(at < 0 ? sort.length : at, 1, ...next);
  // Among several, a press on any but the last keeps that column alone.
  return next.length === 0 && at < sort.length - 1 ? [{ id }] : next;
}

/** A table's query may say where to search, which a link's does not. */
function tableQuery<Row>(columns: readonly Column<Row>[], query: Query): Query {
  const searchIn = query.searchIn?.filter((id) => columns.some((column) => column.id === id));
  return { ...usableQuery(columns, query), ...(searchIn && { searchIn }) };
}

/** A query's part on a column that is not there is dropped. That suits a stale link, but would hide a slip of the pen. */
function warnOfUnknown(known: readonly string[], query: Query = {}) {
  const { filters = [], where, sort = [], groupBy = [], pivotBy = [], searchIn = [] } = query;
  for (const id of [...idsOf([...filters, ...filtersIn(where), ...sort, ...groupBy, ...pivotBy]), ...searchIn]) {
    if (known.length > 0 && !known.includes(id) && id !== BY_SIZE)
      warnOnce(unknownName('defaultQuery names', id, 'a column', known).message);
  }
}

/** The query, less what the columns cannot serve, and the functions that change it. */
export function useQuery<Row>(columns: readonly Column<Row>[], options: TableOptions<Row>) {
  const usable = (query: Query) => tableQuery(columns, query);
  const same = (a: Query, b: Query) => sameQuery(usable(a), usable(b));
  const { value, expected, update } = useControlled(
    options.query,
    options.defaultQuery ?? {},
    options.onQueryChange,
    same,
  );
  useEffect(() => warnOfUnknown(idsOf(options.columns ?? columns), options.defaultQuery));
  const updateQuery = useEvent((change: QueryChange) => update((last) => usable(withChange(usable(last), change))));
  return {
    query: useStable(useMemo(() => tableQuery(columns, value), [columns, value])),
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
  { columns: declared, include, exclude, defaultQuery }: TableOptions<Row>,
): Query {
  function searchIn() {
    // The default outlasts a cleared search, and a link or a view that says nothing of it.
    const chosen = query.searchIn ?? tableQuery(columns, { searchIn: defaultQuery?.searchIn }).searchIn;
    if (chosen) return chosen;
    const shown = idsOf(searchedColumns(columns, idsOf(shownColumns)));
    // A server knows the columns as they were declared, before this table's `include` and `exclude`.
    if (!declared && (include || exclude) && columns.length > 0) return shown;
    const usual = idsOf(searchedColumns(declared ?? columns));
    return usual.length === shown.length && usual.every((id) => shown.includes(id)) ? undefined : shown;
  }
  return useStable(criteriaOf({ ...query, searchIn: query.search ? searchIn() : undefined }));
}
