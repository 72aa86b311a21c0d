import type { Column } from '@colonnade/columns';
import { columnsById, filterTest, isSortable, isUsedIn } from '@colonnade/columns/internal';
import { isCount } from './planQuery';
import type { Filter, Query } from './Query';

// Whether a filter makes sense does not depend on who asks.
export const ANY_CONTEXT = { locale: 'en', timeZone: 'UTC' };

/**
 * Keeps the parts of a query that are a table's state and that these columns can serve. A stale link loses only what
 * no longer applies.
 */
export function usableQuery<Row>(columns: readonly Column<Row>[], query: Query): Query {
  const byId = columnsById(columns);
  const canFilter = (filter: Filter) => {
    const column = byId.get(filter.id);
    try {
      return !!column && isUsedIn(column, 'filter') && !!filterTest(column, filter, ANY_CONTEXT);
    } catch {
      return false;
    }
  };
  const filters = query.filters?.filter(canFilter);
  const sort = query.sort?.filter(
    ({ id }, at, all) => byId.has(id) && isSortable(byId.get(id)!) && all.findIndex((s) => s.id === id) === at,
  );
  return {
    ...(query.search && { search: query.search }),
    ...(filters?.length && { filters }),
    ...(sort?.length && { sort }),
    ...(isCount(query.offset) && { offset: query.offset }),
    ...(isCount(query.limit) && { limit: query.limit }),
  };
}
