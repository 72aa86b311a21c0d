import type { Column } from '@colonnade/columns';
import type { Context, ResolvedContext } from '@colonnade/formatters';
import { resolveContext } from '@colonnade/formatters/internal';
import { matchesPlan, planQuery, type QueryPlan } from './planQuery';
import type { Query, QueryResult } from './Query';
import { readValue } from './rules/readValue';
import { compareSortKeys, sortKey } from './rules/sortRule';

/** Searches, filters, sorts and pages rows, at once. The given array is left as it was. */
export function queryRows<Row>(
  columns: readonly Column<Row>[],
  rows: readonly NoInfer<Row>[],
  query: Query = {},
  ctx?: Context,
): QueryResult<Row> {
  const resolved = resolveContext(ctx);
  const plan = planQuery(columns, query, resolved);
  const { sort, offset, limit } = plan;
  const matching = rows.filter((row) => matchesPlan(plan, row, resolved));
  return { rows: sorted(matching, sort, resolved).slice(offset, offset + limit), total: matching.length };
}

function sorted<Row>(rows: Row[], sort: QueryPlan<Row>['sort'], ctx: ResolvedContext): Row[] {
  if (sort.length === 0) return rows;
  return rows
    .map((row) => ({ row, keys: sort.map(({ column }) => sortKey(column.type, readValue(column, row), ctx)) }))
    .toSorted((a, b) =>
      sort.reduce((order, { desc }, at) => order || compareSortKeys(a.keys[at]!, b.keys[at]!, desc, ctx.locale), 0),
    )
    .map(({ row }) => row);
}
