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
import { asText, filled, items, output, toMillisecond } from './postgres/dialect';
import { readField } from './rowBuilder';
import type { Session } from './Session';
import { comparedField } from './unserved';
import { valueReader } from './valueReader';
import { whereClause } from './whereClause';

async function countValues<Row>(column: Column<Row>, where: Sql, session: Session<Row>) {
  const { scope, ctx, run } = session;
  const field = comparedField(scope, column, 'count the values of');
  const type = column.type.item ?? column.type;
  const count = sql`${asText(sql`count(*)`)} as n`;
  const value = filled(field);
  // Instants that differ only in their microseconds are one value to JavaScript.
  const group = field.storage === 'instant' ? toMillisecond(value) : value;
  const most = type.choices ? sql`` : sql`limit ${MOST_VALUES_COUNTED + 2}`;
  const statement =
    field.storage === 'list'
      ? sql`select held.item as v, ${count} from ${scope.from} cross join lateral (
          select item from ${items(field)} where item <> '' union select null where ${value} is null
        ) as held where ${where} group by 1`
      : sql`select ${output({ ...field, ref: group })} as v, ${count} from ${scope.from} where ${where} group by ${group} ${most}`;
  const groups = await run(statement);
  if (!type.choices && groups.filter(({ v }) => v !== null).length > MOST_VALUES_COUNTED) return undefined;

  const single = field.storage === 'list' ? { ...field, read: valueReader('code', column.enum) } : field;
  return groups
    .map(({ v, n }): ValueCount => ({ value: readField(single, v), count: Number(n) }))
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
