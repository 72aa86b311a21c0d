import type { QueryPlan } from '@colonnade/query/internal';
import { sql } from 'kysely';
import { anyOf } from './conditions';
import type { Position } from './cursor';
import { fetchPage } from './fetchPage';
import type { Session } from './Session';
import { sortKeys } from './sortKeys';
import { whereClause } from './whereClause';

export const BATCH_ROWS = 2000;

/** Every row that a query covers, a batch at a time, paged by key. */
export async function* fetchBatches<Row>(plan: QueryPlan<Row>, session: Session<Row>): AsyncGenerator<Row[]> {
  const { view, run } = session;
  const where = whereClause(plan, session);
  // Paging past blank ids cannot always use an index, so it is done only where there is one.
  const isBlank = anyOf(view.key.map(({ stored }) => sql`${stored.ref} is null`));
  const blanks = await run(['found'], sql`select 1 as found from ${view.from} where ${where} and ${isBlank} limit 1`);
  const request = { where, keys: sortKeys(plan.sort, session, blanks.length > 0), offset: plan.offset };
  let after: Position | undefined;
  for (let left = plan.limit; left > 0; left -= BATCH_ROWS) {
    const { rows, last, hasMore } = await fetchPage({ ...request, after, limit: Math.min(left, BATCH_ROWS) }, session);
    if (rows.length > 0) yield rows;
    if (!hasMore) return;
    request.offset += rows.length;
    after = last;
  }
}
