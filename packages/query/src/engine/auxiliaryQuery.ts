import type { Column } from '@colonnade/columns';
import { Totaller, type Total } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { withoutFiltersOn, type RowsPlan } from '../planRows';
import type { ValueCount } from '../Query';
import { ValueCounter } from '../summaries/ValueCounter';
import { ROW_STEP, type Steps } from './steps';
import type { Matcher } from './Matcher';
import { counting } from './radixSort';
import { selects } from './RowEngine';
import { sortRows } from './sortRows';

/** A question beside the one that the visible rows answer. It shares their matcher, and leaves their work alone. */
export interface AuxiliaryQuery<Row> {
  matcher: Matcher<Row>;
  rows: readonly Row[];
  plan: RowsPlan<Row>;
  ctx: ResolvedContext;
}

/** Hands over the matching rows' indexes as they are found, until `take` returns `true`. Returns how many it gave. */
function* scan<Row>(
  { matcher, rows, plan, ctx }: AuxiliaryQuery<Row>,
  take: (index: number) => boolean | void,
): Steps<number> {
  const stages = selects(plan) ? matcher.match(rows, plan, ctx, true) : [{ indexes: undefined, count: rows.length }];
  let at = 0;
  for (const found of stages) {
    while (found && at < found.count) {
      if (take(found.indexes ? found.indexes[at]! : at)) return at + 1;
      if (++at % ROW_STEP === 0) yield;
    }
    yield;
  }
  return at;
}

/** The indexes of the matching rows, rising. */
export function* auxiliaryMatches<Row>(auxiliaryQuery: AuxiliaryQuery<Row>): Steps<Uint32Array> {
  const indexes = counting(auxiliaryQuery.rows.length);
  if (!selects(auxiliaryQuery.plan)) return indexes;
  let count = 0;
  return indexes.subarray(0, yield* scan(auxiliaryQuery, (index) => void (indexes[count++] = index)));
}

/** The indexes of the rows from the plan's offset up to its limit, and how many rows match in all. */
export function* auxiliaryOrder<Row>(
  auxiliaryQuery: AuxiliaryQuery<Row>,
): Steps<{ order: Uint32Array; total: number }> {
  const { rows, plan, ctx } = auxiliaryQuery;
  if (plan.limit === 0) {
    return { order: new Uint32Array(), total: selects(plan) ? yield* scan(auxiliaryQuery, () => {}) : rows.length };
  }
  const order = yield* sortRows(rows, yield* auxiliaryMatches(auxiliaryQuery), plan.sort, ctx);
  return { order: order.subarray(plan.offset, plan.offset + plan.limit), total: order.length };
}

/** The plan's totals by column id, with a least or greatest value as its row holds it. */
export function* auxiliaryTotals<Row>(auxiliaryQuery: AuxiliaryQuery<Row>): Steps<Record<string, Total>> {
  const { rows, plan, ctx } = auxiliaryQuery;
  const totallers = (plan.totals ?? []).map((column) => ({ id: column.id, totaller: new Totaller(column, ctx) }));
  yield* scan(auxiliaryQuery, (index) => {
    for (const { totaller } of totallers) totaller.add(rows[index]!);
  });
  return Object.fromEntries(totallers.map(({ id, totaller }) => [id, totaller.result()]));
}

export function* auxiliaryCounts<Row>(
  auxiliaryQuery: AuxiliaryQuery<Row>,
  columns: readonly Column<Row>[],
): Steps<Record<string, ValueCount[]>> {
  const counts: [string, ValueCount[]][] = [];
  for (const column of columns) {
    const counter = new ValueCounter(column, auxiliaryQuery.ctx);
    yield* scan({ ...auxiliaryQuery, plan: withoutFiltersOn(auxiliaryQuery.plan, column) }, (index) => {
      counter.add(auxiliaryQuery.rows[index]!);
      return counter.hasTooMany;
    });
    if (!counter.hasTooMany) counts.push([column.id, counter.result()]);
  }
  return Object.fromEntries(counts);
}
