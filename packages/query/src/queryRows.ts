import type { Column } from '@colonnade/columns';
import { plainTotal } from '@colonnade/columns/internal';
import type { Context } from '@colonnade/formatters';
import { resolveContext } from '@colonnade/formatters/internal';
import { matchingIndexes, sortedIndexes, totalsOver } from './plainAnswers';
import { matchesPlan, planQuery, withoutFiltersOn } from './planQuery';
import type { Query, QueryResult } from './Query';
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
  const { offset, limit } = plan;
  const matching = matchingIndexes(rows, plan, resolved);
  const totals = totalsOver(rows, matching, plan, resolved);

  function countsOf(column: Column<Row>) {
    const counter = new ValueCounter(column, resolved);
    const wider = withoutFiltersOn(plan, column);
    const isSame = wider.filters.length === plan.filters.length;
    for (const row of isSame ? matching.map((index) => rows[index]!) : rows) {
      if (isSame || matchesPlan(wider, row, resolved)) counter.add(row);
      if (counter.hasTooMany) return [];
    }
    return [[column.id, counter.result()] as const];
  }

  return {
    rows:
      limit === 0
        ? []
        : sortedIndexes(rows, matching, plan, resolved)
            .slice(offset, offset + limit)
            .map((index) => rows[index]!),
    total: matching.length,
    ...(plan.totals && {
      totals: Object.fromEntries(plan.totals.map((each) => [each.id, plainTotal(each, totals[each.id]!, resolved)])),
    }),
    ...(plan.counts && { counts: Object.fromEntries(plan.counts.flatMap(countsOf)) }),
  };
}
