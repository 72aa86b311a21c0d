import type { Column } from '@colonnade/columns';
import {
  columnsById,
  filterTest,
  findColumn,
  readValue,
  totalKindsFor,
  type ValueTest,
} from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { foldCondition } from './conditions';
import { BY_SIZE, type Condition, type Filter, type Query } from './Query';
import { matchesTerms, searchTerms, type SearchTerm } from './rules/searchRule';

export interface PlannedFilter<Row> {
  column: Column<Row>;
  filter: Filter;
  test: ValueTest;
}

/** A test of whole rows. Two are the same if they have the same `columns` and their `said` is equal data. */
export interface RowTest<Row> {
  said: unknown;
  columns: Column<Row>[];
  passes: (row: Row) => boolean;
}

/** What a query says about rows, checked against its columns. */
export interface RowsPlan<Row> {
  filters: PlannedFilter<Row>[];
  /** What `where` and `inGroup` come to in memory. */
  tests: RowTest<Row>[];
  terms: SearchTerm<Row>[];
  sort: { column: Column<Row>; desc: boolean }[];
  totals: Column<Row>[] | undefined;
  counts: Column<Row>[] | undefined;
  offset: number;
  /** `Infinity` for no limit. */
  limit: number;
}

export const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && Number(value) >= 0;

export function planFilter<Row>(byId: ReadonlyMap<string, Column<Row>>, filter: Filter, ctx: ResolvedContext) {
  const column = findColumn(byId, filter.id, 'a filter names');
  return { column, filter, test: filterTest(column, filter, ctx) };
}

export const canTotal = <Row>(column: Column<Row>, kind: unknown) =>
  kind === 'none' || totalKindsFor(column).some((each) => each === kind);

/** The columns with the totals that a query chose for them. One that is unchanged keeps its identity. */
export function withTotalKinds<Row>(
  columns: readonly Column<Row>[],
  kinds: Query['totalKinds'],
): readonly Column<Row>[] {
  if (!kinds) return columns;
  const byId = new Map(columnsById(columns));
  for (const [id, kind] of Object.entries(kinds)) {
    const column = findColumn(byId, id, 'totalKinds names');
    const total = kind === 'none' ? undefined : kind;
    if (!canTotal(column, kind)) {
      throw new Error(`Colonnade: "${id}" has no ${kind}. Use one of: ${totalKindsFor(column).join(', ')}.`);
    }
    if (total !== column.total) byId.set(id, { ...column, total });
  }
  return [...byId.values()];
}

/** Plans all of a query but its groups, whose code a flat table does not load. `planQuery` adds them. */
export function planRows<Row>(columns: readonly Column<Row>[], query: Query, ctx: ResolvedContext): RowsPlan<Row> {
  if (query.inGroup?.length) throw new Error('Colonnade: inGroup cannot be used here. Use filters.');
  const byId = columnsById(columns);
  const totalled = columnsById(withTotalKinds(columns, query.totalKinds));
  const { offset = 0, limit = Infinity } = query;
  if (!isCount(offset) || !(isCount(limit) || limit === Infinity)) {
    throw new RangeError(`Colonnade: offset and limit must be whole numbers from 0, not ${offset} and ${limit}.`);
  }
  for (const id of query.searchIn ?? []) findColumn(byId, id, 'searchIn lists');
  const totals = query.totals?.map((id) => findColumn(totalled, id, 'totals lists'));
  const plain = totals?.find((column) => !column.total);
  if (plain)
    throw new Error(`Colonnade: totals lists "${plain.id}", which has no total. Give it one, such as total: 'sum'.`);
  const sort = (query.sort ?? [])
    .filter(({ id }) => id !== BY_SIZE || byId.has(id))
    .map(({ id, desc = false }) => ({ column: findColumn(byId, id, 'sort names'), desc }));
  const keyed = sort.find(({ column }) => column.type.reference?.isLookedUp);
  if (keyed) throw new Error(`Colonnade: "${keyed.column.id}" has no labels at hand to sort by. Give it labelAt.`);
  return {
    totals,
    counts: query.counts?.map((id) => findColumn(byId, id, 'counts lists')),
    filters: (query.filters ?? []).map((filter) => planFilter(byId, filter, ctx)),
    tests: query.where ? [whereTest(byId, query.where, ctx)] : [],
    terms: searchTerms(columns, query.search, ctx, query.searchIn),
    sort,
    offset,
    limit,
  };
}

function whereTest<Row>(byId: ReadonlyMap<string, Column<Row>>, where: Condition, ctx: ResolvedContext): RowTest<Row> {
  const columns: Column<Row>[] = [];
  const passes = foldCondition<RowTest<Row>['passes']>(where, {
    filter(filter) {
      const { column, test } = planFilter(byId, filter, ctx);
      columns.push(column);
      return (row) => test(readValue(column, row), row);
    },
    all: (parts) => (row) => parts.every((part) => part(row)),
    any: (parts) => (row) => parts.some((part) => part(row)),
    not: (part) => (row) => !part(row),
  });
  return { said: where, columns, passes };
}

/** Whether a row passes the plan's conditions and search. */
export function matchesPlan<Row>({ filters, tests, terms }: RowsPlan<Row>, row: Row, ctx: ResolvedContext): boolean {
  return (
    filters.every(({ column, test }) => test(readValue(column, row), row)) &&
    tests.every(({ passes }) => passes(row)) &&
    matchesTerms(terms, row, ctx)
  );
}

/** The plan by which a column's values are counted: its own filters would hide the options not yet chosen. */
export function withoutFiltersOn<Row, Plan extends RowsPlan<Row>>(plan: Plan, column: Column<Row>): Plan {
  return { ...plan, filters: plan.filters.filter((filter) => filter.column !== column) };
}
