import type { Column } from '@colonnade/columns';
import type { Context } from '@colonnade/formatters';
import { resolveContext } from '@colonnade/formatters/internal';
import { Job } from './engine/Job';
import { Matcher } from './engine/Matcher';
import { planQuery } from './planQuery';
import type { Query, QueryResult } from './Query';
import { wholeAnswer } from './wholeAnswer';

/**
 * Searches, filters, sorts, groups and pages rows, at once. The given array is left as it was.
 *
 * A value whose accessor throws counts as blank. `after` and `partial` are ignored.
 */
export function queryRows<Row>(
  columns: readonly Column<Row>[],
  rows: readonly NoInfer<Row>[],
  query: Query = {},
  ctx?: Context,
): QueryResult<Row> {
  const resolved = resolveContext(ctx);
  const plan = planQuery(columns, query, resolved);
  return new Job(wholeAnswer({ matcher: new Matcher<Row>(), rows, plan, ctx: resolved })).advance(Infinity).result();
}
