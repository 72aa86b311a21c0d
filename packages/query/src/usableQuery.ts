import type { Column } from '@colonnade/columns';
import { columnsById, filterTest, isSortable, isUsedIn } from '@colonnade/columns/internal';
import { mapFilters } from './conditions';
import { canGroup } from './groups/groupings';
import { canTotal, isCount } from './planRows';
import { BY_SIZE, type Filter, type Query } from './Query';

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
  const where = mapFilters(query.where, (filter) => (canFilter(filter) ? filter : undefined));
  const [groupBy, pivotBy] = [query.groupBy, query.pivotBy].map((groupings) =>
    groupings?.filter(({ id, by }) => byId.has(id) && canGroup(byId.get(id)!, by)),
  );
  const kinds = Object.entries(query.totalKinds ?? {}).filter(
    ([id, kind]) => byId.has(id) && canTotal(byId.get(id)!, kind),
  );
  const canSort = (id: string) => (byId.has(id) ? isSortable(byId.get(id)!) : id === BY_SIZE && !!groupBy?.length);
  const sort = query.sort?.filter(({ id }, at, all) => canSort(id) && all.findIndex((s) => s.id === id) === at);
  return {
    ...(query.search && { search: query.search }),
    ...(filters?.length && { filters }),
    ...(where && { where }),
    ...(groupBy?.length && { groupBy }),
    ...(pivotBy?.length && { pivotBy }),
    ...(kinds.length > 0 && { totalKinds: Object.fromEntries(kinds) }),
    ...(sort?.length && { sort }),
    ...(isCount(query.offset) && { offset: query.offset }),
    ...(isCount(query.limit) && { limit: query.limit }),
  };
}
