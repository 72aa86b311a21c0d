import type { Column } from '@colonnade/columns';
import { plainTotal, Totaller } from '@colonnade/columns/internal';
import type { Context, ResolvedContext } from '@colonnade/formatters';
import { resolveContext } from '@colonnade/formatters/internal';
import { matchesPlan, planQuery, withoutFiltersOn, type QueryPlan } from './planQuery';
import type { Query, QueryResult } from './Query';
import { compareSortKeys, rowSortKey } from './rules/sortRule';
import { ValueCounter } from './summaries/ValueCounter';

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

  function totalOf(column: Column<Row>) {
    const totaller = new Totaller(column, resolved);
    for (const row of matching) totaller.add(row);
    return [column.id, plainTotal(column, totaller.result(), resolved)] as const;
  }

  function countsOf(column: Column<Row>) {
    const counter = new ValueCounter(column, resolved);
    const wider = withoutFiltersOn(plan, column);
    const isSame = wider.filters.length === plan.filters.length;
    for (const row of isSame ? matching : rows) {
      if (isSame || matchesPlan(wider, row, resolved)) counter.add(row);
      if (counter.hasTooMany) return [];
    }
    return [[column.id, counter.result()] as const];
  }

  return {
    rows: limit === 0 ? [] : sorted(matching, sort, resolved).slice(offset, offset + limit),
    total: matching.length,
    ...(plan.totals && { totals: Object.fromEntries(plan.totals.map(totalOf)) }),
    ...(plan.counts && { counts: Object.fromEntries(plan.counts.flatMap(countsOf)) }),
  };
}

function sorted<Row>(rows: Row[], sort: QueryPlan<Row>['sort'], ctx: ResolvedContext): Row[] {
  if (sort.length === 0) return rows;
  return rows
    .map((row) => ({ row, keys: sort.map(({ column }) => rowSortKey(column, row, ctx)) }))
    .toSorted((a, b) =>
      sort.reduce((order, { desc }, at) => order || compareSortKeys(a.keys[at]!, b.keys[at]!, desc, ctx.locale), 0),
    )
    .map(({ row }) => row);
}
