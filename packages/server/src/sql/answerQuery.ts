import { encodeQuery, type Query, type SourceReply } from '@colonnade/query';
import { conditionsOf, type QueryPlan } from '@colonnade/query/internal';
import { readCursor, writeCursor } from './cursor';
import type { Sql } from './Field';
import { fetchCounts } from './fetchCounts';
import { fetchFigures } from './fetchFigures';
import { fetchPage, type Page } from './fetchPage';
import type { Session } from './Session';
import { sortKeys } from './sortKeys';
import { whereClause } from './whereClause';

/** Everything that decides which rows follow a position. */
function subjectOf<Row>(query: Query, { sort }: QueryPlan<Row>, { view, ctx, collation }: Session<Row>): string {
  const order = sort.map(({ column, desc }) => [column.id, desc, column.type.sortKey && ctx.locale]);
  const filters = (query.filters ?? []).map(({ id, op, value }) => [id, op, String(value)]);
  const { where, groupBy, inGroup } = conditionsOf(query);
  const nested = where || inGroup ? [String(encodeQuery({ where, groupBy, inGroup })), ctx.timeZone] : [];
  const ids = view.key.map(({ id }) => id);
  return JSON.stringify([view.table, ...ids, collation, order, filters, query.search ?? '', ...nested]);
}

type Answer<Row> = SourceReply<Row> & { isChecked: boolean };

export async function answerQuery<Row>(
  query: Query,
  plan: QueryPlan<Row>,
  session: Session<Row>,
): Promise<Answer<Row>> {
  const where = whereClause(plan, session);
  const reply: Answer<Row> =
    plan.levels.length > 0
      ? { rows: [], ...(await fetchFigures(plan, where, session)) }
      : await answerWithRows(query, plan, where, session);
  if (plan.counts) reply.counts = await fetchCounts(plan, session);
  if (plan.served.length > 0) reply.served = plan.served;
  return reply;
}

async function answerWithRows<Row>(
  query: Query,
  plan: QueryPlan<Row>,
  where: Sql,
  session: Session<Row>,
): Promise<Answer<Row>> {
  const { offset, limit } = plan;
  const keys = sortKeys(plan.sort, session);
  const subject = subjectOf(query, plan, session);
  let after = session.dialect.cursorsFor(keys) && readCursor(query.after, subject, keys.length);

  async function fetchRows(): Promise<Page<Row>> {
    try {
      return await fetchPage({ where, keys, after, offset, limit }, session);
    } catch (error) {
      // A cursor whose checksum holds may still have values that no longer fit the columns.
      if (!after || session.dialect.meaningOf(error) !== 'data') throw error;
      after = undefined;
      return fetchRows();
    }
  }

  const page = limit > 0 ? await fetchRows() : undefined;
  const reply: Answer<Row> = { rows: page?.rows ?? [], isChecked: !!page?.isChecked };
  if (page) {
    const next = page.hasMore ? page.last && writeCursor(page.last, subject) : null;
    if (next !== undefined) reply.next = next;
    // The last page tells the total for nothing.
    if (!page.hasMore && !after && (page.rows.length > 0 || offset === 0)) reply.total = offset + page.rows.length;
  }

  const needsSummary = reply.total === undefined || !!plan.totals?.length;
  const isPivot = plan.pivotBy.length > 0;
  // A count that is put off is not started at all, so none runs twice or outlives its request.
  if (needsSummary && query.partial && page && !isPivot) reply.partial = true;
  else if (needsSummary || plan.totals || isPivot) Object.assign(reply, await fetchFigures(plan, where, session));
  return reply;
}
