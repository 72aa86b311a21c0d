import type { Column } from '@colonnade/columns';
import type { ValueCount } from '@colonnade/query';
import {
  compareSortKeys,
  MOST_VALUES_COUNTED,
  sortKey,
  withoutFiltersOn,
  type QueryPlan,
} from '@colonnade/query/internal';
import { sql } from 'kysely';
import type { Sql } from './Field';
import { selectRows } from './selectRows';
import type { Session } from './Session';
import { comparedField } from './unserved';
import { summaryReader } from './valueReader';
import { whereClause } from './whereClause';

async function countValues<Row>(column: Column<Row>, where: Sql, session: Session<Row>) {
  const { view, ctx, run, dialect } = session;
  const field = comparedField(view, column, 'count the values of');
  const type = column.type.item ?? column.type;
  const count = sql`count(*) as n`;
  const group = dialect.shownAlike(field);
  const most = type.choices ? sql`` : dialect.window(MOST_VALUES_COUNTED + 2, 0);
  const statement =
    field.kind === 'list'
      ? dialect.lists!.counts(field, view.from, where)
      : sql`select ${dialect.output({ ...field, ref: sql`k0` })} as v, n from (
          ${selectRows(sql`${group} as k0, ${count}`, where, session)} group by ${group} ${most}) as counted`;
  const groups = await run(['v', 'n'], statement);
  if (!type.choices && groups.filter(({ v }) => v !== null).length > MOST_VALUES_COUNTED) return undefined;

  const read = summaryReader(column, ctx);
  return groups
    .map(({ v, n }): ValueCount => ({ value: typeof v === 'string' ? read(v) : null, count: Number(n) }))
    .toSorted((a, b) => compareSortKeys(sortKey(type, a.value, ctx), sortKey(type, b.value, ctx), false, ctx.locale));
}

/** One column after another, so that a request holds one connection for them. */
export async function fetchCounts<Row>(plan: QueryPlan<Row>, session: Session<Row>) {
  const counts: [string, ValueCount[]][] = [];
  for (const column of new Set(plan.counts)) {
    const values = await countValues(column, whereClause(withoutFiltersOn(plan, column), session), session);
    if (values) counts.push([column.id, values]);
  }
  return Object.fromEntries(counts);
}
