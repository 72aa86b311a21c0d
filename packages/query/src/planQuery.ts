import type { Column } from '@colonnade/columns';
import { columnsById, filterTest, findColumn, readValue, type ValueTest } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import type { Filter, Query } from './Query';
import { matchesTerms, searchTerms, type SearchTerm } from './rules/searchRule';

/** A query checked against its columns. Whatever runs it, in memory or in a database, starts from this. */
export interface QueryPlan<Row> {
  filters: { column: Column<Row>; filter: Filter; test: ValueTest }[];
  terms: SearchTerm<Row>[];
  sort: { column: Column<Row>; desc: boolean }[];
  totals: Column<Row>[] | undefined;
  counts: Column<Row>[] | undefined;
  offset: number;
  /** `Infinity` for no limit. */
  limit: number;
}

export const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && Number(value) >= 0;

export function planQuery<Row>(columns: readonly Column<Row>[], query: Query, ctx: ResolvedContext): QueryPlan<Row> {
  const byId = columnsById(columns);
  const { offset = 0, limit = Infinity } = query;
  if (!isCount(offset) || !(isCount(limit) || limit === Infinity)) {
    throw new RangeError(`Colonnade: offset and limit must be whole numbers from 0, not ${offset} and ${limit}.`);
  }
  for (const id of query.searchIn ?? []) findColumn(byId, id, 'searchIn lists');
  const totals = query.totals?.map((id) => findColumn(byId, id, 'totals lists'));
  const plain = totals?.find((column) => !column.total);
  if (plain)
    throw new Error(`Colonnade: totals lists "${plain.id}", which has no total. Give it one, such as total: 'sum'.`);
  const sort = (query.sort ?? []).map(({ id, desc = false }) => ({ column: findColumn(byId, id, 'sort names'), desc }));
  const keyed = sort.find(({ column }) => column.type.reference?.isLookedUp);
  if (keyed) throw new Error(`Colonnade: "${keyed.column.id}" has no labels at hand to sort by. Give it labelAt.`);
  return {
    totals,
    counts: query.counts?.map((id) => findColumn(byId, id, 'counts lists')),
    filters: (query.filters ?? []).map((filter) => {
      const column = findColumn(byId, filter.id, 'a filter names');
      return { column, filter, test: filterTest(column, filter, ctx) };
    }),
    terms: searchTerms(columns, query.search, ctx, query.searchIn),
    sort,
    offset,
    limit,
  };
}

/** Whether a row passes the plan's filters and search. */
export function matchesPlan<Row>({ filters, terms }: QueryPlan<Row>, row: Row, ctx: ResolvedContext): boolean {
  return filters.every(({ column, test }) => test(readValue(column, row), row)) && matchesTerms(terms, row, ctx);
}

/** The plan by which a column's values are counted: its own filters would hide the options not yet chosen. */
export function withoutFiltersOn<Row>(plan: QueryPlan<Row>, column: Column<Row>): QueryPlan<Row> {
  return { ...plan, filters: plan.filters.filter((filter) => filter.column !== column) };
}
