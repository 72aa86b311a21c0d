import { plainTotal } from '@colonnade/columns/internal';
import { auxiliaryCounts, auxiliaryMatches, auxiliaryOrder, auxiliaryTotals } from './engine/auxiliaryQuery';
import type { AuxiliaryQuery } from './engine/auxiliaryQuery';
import { ARRAY_STEP, inSteps, type Steps } from './engine/steps';
import { selects } from './engine/RowEngine';
import { GroupEngine } from './groups/GroupEngine';
import type { QueryPlan } from './planQuery';
import type { Figures, Group, PivotCell, QueryResult } from './Query';

type WholeQuery<Row> = AuxiliaryQuery<Row> & { plan: QueryPlan<Row> };

/** One level of groups, and the pivot's columns. */
function* groupsOf<Row>(query: WholeQuery<Row>): Steps<Partial<QueryResult<Row>>> {
  const { rows, plan, ctx } = query;
  const { offset, limit } = plan;
  const order = selects(plan) ? yield* auxiliaryMatches(query) : undefined;
  const levels = plan.levels.slice(0, 1);
  const root = yield* new GroupEngine<Row>().group({ rows, order, plan: { ...plan, levels }, ctx });

  // A total that only the sort needed is left out.
  const asked = ({ totals }: Figures) =>
    plan.totals && { totals: Object.fromEntries(plan.totals.map(({ id }) => [id, totals![id]!])) };
  const cellsOf = (cells: PivotCell[]) =>
    cells.map(({ totals, ...cell }) => ({ ...cell, ...asked({ ...cell, totals }) }));
  const groups = root.children(offset, offset + limit).map((group): Group => {
    const { key, label, count, cells } = group;
    return { key, ...(label && { label }), count, ...asked(group), ...(cells && { cells: cellsOf(cells) }) };
  });
  return {
    total: root.count,
    ...asked(root),
    ...(levels.length > 0 && { groups, groupCount: root.size }),
    ...(root.cells && { pivot: cellsOf(root.cells) }),
  };
}

/** The whole answer to a query, in steps. */
export function* wholeAnswer<Row>(query: WholeQuery<Row>): Steps<QueryResult<Row>> {
  const { rows, plan, ctx } = query;
  const { levels, pivotBy, served } = plan;
  const result: QueryResult<Row> = { rows: [], total: 0, ...(served.length > 0 && { served }) };
  if (levels.length === 0) {
    const { order, total } = yield* auxiliaryOrder(query);
    result.total = total;
    yield* inSteps(order.length, ARRAY_STEP, (from, to) => {
      for (let at = from; at < to; at++) result.rows.push(rows[order[at]!]!);
    });
  }
  if (levels.length + pivotBy.length > 0) Object.assign(result, yield* groupsOf(query));
  else if (plan.totals) {
    const totals = yield* auxiliaryTotals(query);
    result.totals = Object.fromEntries(plan.totals.map((each) => [each.id, plainTotal(each, totals[each.id]!, ctx)]));
  }
  if (plan.counts) result.counts = yield* auxiliaryCounts(query, plan.counts);
  return result;
}
