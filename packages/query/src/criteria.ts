import type { Column } from '@colonnade/columns';
import { sameData } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { filtersIn } from './conditions';
import { matchesPlan, planRows } from './planRows';
import { BY_SIZE, type Filter, type Query, type ServedPart } from './Query';
import { searchedColumns } from './rules/searchRule';
import { encodeQuery } from './url/encodeQuery';

/**
 * What each field of a query decides: which rows match, how they are arranged, or what the reply holds. The first two
 * are its criteria. A new field does not compile until it is listed here, so that no selection or export can leave it out.
 */
const ROLES = {
  search: 'condition',
  searchIn: 'condition',
  filters: 'condition',
  where: 'condition',
  inGroup: 'condition',
  sort: 'order',
  groupBy: 'order',
  pivotBy: 'order',
  totalKinds: 'order',
  offset: 'reply',
  limit: 'reply',
  counts: 'reply',
  totals: 'reply',
  after: 'reply',
  partial: 'reply',
} as const satisfies Record<keyof Query, string>;

// `Object.keys` forgets the keys' type.
const CRITERIA = (Object.keys(ROLES) as (keyof Query)[]).filter((field) => ROLES[field] !== 'reply');
const CONDITIONS = CRITERIA.filter((field) => ROLES[field] === 'condition');

function pick(query: Query, fields: readonly (keyof Query)[]): Query {
  const isSet = (field: keyof Query, value = query[field]) =>
    // An empty `searchIn` finds nothing, whereas any other empty field says nothing.
    field === 'searchIn' ? value && query.search : Array.isArray(value) ? value.length > 0 : value;
  return Object.fromEntries(fields.filter((field) => isSet(field)).map((field) => [field, query[field]]));
}

const cleared = (fields: readonly string[]): Query => Object.fromEntries(fields.map((field) => [field, undefined]));

/** The part of a query that decides which rows match. */
export function conditionsOf(query: Query): Query {
  const conditions = pick(query, CONDITIONS);
  const { inGroup } = conditions;
  // Keys mean nothing without the groupings that they belong to.
  return inGroup ? { ...conditions, groupBy: query.groupBy?.slice(0, inGroup.length) } : conditions;
}
/** The part of a query that decides which rows match, and how they are arranged. */
export const criteriaOf = (query: Query) => pick(query, CRITERIA);

/** A query's conditions and sort, which ask for its rows themselves and not for groups. */
export function recordsOf(query: Query): Query {
  const sort = query.sort?.filter(({ id }) => id !== BY_SIZE);
  return criteriaOf({ ...conditionsOf(query), sort });
}

const LATER_PARTS = ['where', 'groupBy', 'pivotBy', 'totalKinds'] as const;

/** The fields of a query that a reply must say it has served, since a source may not know them. */
export const partsToServe = (query: Query): ServedPart[] => LATER_PARTS.filter((part) => part in pick(query, [part]));

/** The changes that clear those parts. */
export const NO_CONDITIONS = /* @__PURE__ */ cleared(CONDITIONS);
export const NO_CRITERIA = /* @__PURE__ */ cleared(CRITERIA);

export const hasConditions = (query: Query) => Object.keys(conditionsOf(query)).length > 0;

export function sameConditions(a: Query | undefined, b: Query | undefined): boolean {
  return !!a && !!b && sameData(conditionsOf(a), conditionsOf(b));
}

/** Whether two queries say the same. They are compared as links, because either may have been through one. */
export function sameQuery(a: Query, b: Query): boolean {
  const text = (query: Query) => String(encodeQuery(query)).split('&').toSorted().join('&');
  return a === b || text(a) === text(b);
}

export interface QueryChange extends Query {
  /** Replaces one column's filters, and leaves the others. */
  column?: { id: string; filters: readonly Filter[] };
}

export function withChange(query: Query, { column, ...change }: QueryChange): Query {
  // Any other change makes the old page meaningless.
  const next = { ...query, ...change, offset: change.offset || undefined };
  if (!column) return next;
  const { filters = [] } = next;
  const rest = filters.filter(({ id }) => id !== column.id);
  const at = filters.findIndex(({ id }) => id === column.id);
  return { ...next, filters: rest.toSpliced(at < 0 ? rest.length : at, 0, ...column.filters) };
}

/** The columns on which a query's conditions depend. */
export function conditionColumns<Row>(columns: readonly Column<Row>[], query: Query): Column<Row>[] {
  const { search, searchIn = [], filters = [], where } = query;
  const named = [...(search ? searchedColumns(columns, query.searchIn) : []), ...filters, ...filtersIn(where)].map(
    ({ id }) => id,
  );
  return columns.filter(({ id }) => named.includes(id) || searchIn.includes(id));
}

/** Tests one row against a query's conditions. If they name a column that is not there, no row passes. */
export function conditionTest<Row>(columns: readonly Column<Row>[], query: Query, ctx: ResolvedContext) {
  try {
    const plan = planRows(columns, conditionsOf(query), ctx);
    return (row: Row) => matchesPlan(plan, row, ctx);
  } catch {
    // Dropping the filter, as a link does, would select more rows.
    return () => false;
  }
}
