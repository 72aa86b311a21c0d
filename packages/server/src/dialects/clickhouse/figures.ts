import { isCounted } from '@colonnade/columns/internal';
import type { QueryPlan } from '@colonnade/query/internal';
import { sql } from 'kysely';
import type { Sql } from '../../sql/Field';
import { groupBy, type Parts } from '../../sql/Parts';
import { planFigures, type FiguresStatement, type RecordSet } from '../../sql/planFigures';
import type { Session } from '../../sql/Session';
import { selectRows } from './selectRows';
import { ordered } from './text';

const NO_TEXT = sql`cast(null, 'Nullable(String)')`;
const as = (value: Sql, name: string) => sql`${value} as ${sql.raw(name)}`;

type IsOwn = (set: RecordSet) => boolean;

/**
 * Selects aggregates of the parts. Shards join their rows into parts, or where a total needs every row, work out the
 * aggregates themselves. Inputs are nullable, so that an aggregate of none is null and not 0.
 */
function scan({ columns }: Parts, list: Sql, named: Sql[], where: Sql, view: { from: Sql }): Sql {
  const nullable = (valueAt: (at: number) => Sql) =>
    columns.map(({ name }, at) => sql`toNullable(${valueAt(at)}) as ${name}`);
  if (columns.some(({ join }) => !join))
    return selectRows(list, view, where, [...nullable((at) => columns[at]!.value), ...named]);
  const part = (at: number) => sql.raw(`x${at + 2}`);
  const joined = columns.map(
    ({ value, join }, at) =>
      sql`${join === 'key' ? value : sql`${sql.raw(join === 'exactSum' ? 'sum' : join!)}(${value})`} as ${part(at)}`,
  );
  const keys = columns.flatMap(({ join }, at) => (join === 'key' ? [part(at)] : []));
  // With no keys, no rows still make a part, whose sums and ends are 0.
  return sql`with ${sql.join([...nullable(part), ...named])} select ${list}
    from (${selectRows(sql.join(joined), view, where)} ${keys.length > 0 ? groupBy(keys) : sql`having count() > 0`})`;
}

/**
 * The records of the shared statement, from one scan: ClickHouse would run a common table expression again at each use.
 * Each part is repeated for each set of keys, with the keys that are not in the set as null.
 */
export function figures<Row>(plan: QueryPlan<Row>, where: Sql, session: Session<Row>): FiguresStatement<Row> {
  const { dialect, view, check = 'null' } = session;
  const planned = planFigures(plan, session, (_, at) => sql.raw(`k${at + 2}`));
  const { parts, count, units, measures, axes, group, groupSteps, pivotSteps, sets } = planned;
  // A base that is merged into the scan has no table `scope`.
  const checked = parts.select(sql.raw(check.replaceAll('toTypeName(scope.', 'toTypeName(')), 'min');
  const steps = [...groupSteps, ...pivotSteps];

  // `k0` is the number of the set, and `k1` its currency.
  const inSets = (test: IsOwn) => sql.raw(`has([${sets.flatMap((set, at) => (test(set) ? [at] : [])).join()}], k0)`);
  const only = (test: IsOwn, value: Sql) => sql`if(${inSets(test)}, ${value}, null)`;
  const currencies = [...units].map(([field, code]) => only(({ unit }) => unit === field, code));
  const keys = [
    sql.raw(`arrayJoin(range(${sets.length}))`),
    sql`coalesce(${sql.join([...currencies, NO_TEXT])})`,
    ...axes.map((axis) => only(({ own }) => own.includes(axis), axis.input)),
  ];
  const texts: [name: string, value: Sql, ofNoRows?: Sql][] = [
    ['n', only(({ unit }) => !unit, dialect.asText(count)), sql`'0'`],
    ['checked', dialect.asText(sql`min(${checked})`)],
    ['currency', sql`k1`],
    ...axes.flatMap((axis): typeof texts => [
      [axis.name, axis.text],
      [`${axis.name}_label`, axis.label],
    ]),
    ...measures.map((each, at): (typeof texts)[number] => [
      `t${at}`,
      only(({ unit }) => unit === each.unit, each.text),
      isCounted(each.column.total) ? sql`'0'` : NO_TEXT,
    ]),
  ];

  const keyNames = keys.map((_, at) => sql.raw(`k${at}`));
  const made = [...texts.map(([, value]) => value), ...steps.map(({ value }) => value)];
  const list = sql.join([...keyNames, ...made.map((value, at) => as(value, `p${at}`))]);
  const records = sql`${scan(
    parts,
    list,
    keys.map((key, at) => as(key, `k${at}`)),
    where,
    view,
  )} ${groupBy(keyNames)}`;

  function rank(own: typeof steps): Sql {
    if (own.length === 0) return sql`0`;
    const order = own.map((step) =>
      ordered(sql.raw(`p${texts.length + steps.indexOf(step)}`), { ...step, isNullable: true }),
    );
    return sql`row_number() over (order by k0, ${sql.join(order)})`;
  }
  const isGroup = inSets(({ slice, unit }) => slice === 'group' && !unit);
  const isPaged = inSets(({ own }) => !!group && own.includes(group));
  const ranked = sql`select *, ${rank(groupSteps)} as group_rank, ${rank(pivotSteps)} as column_rank,
    countIf(${isGroup}) over () as group_count, countIf(${inSets(({ slice }) => slice === 'all')}) over () as before_groups from (${records})`;
  // A group's place is handed to its cells and currencies.
  const groupPlace = group
    ? sql`max(if(${isGroup}, group_rank - before_groups, 0)) over (partition by ${group.value})`
    : sql`0`;
  const place = sql`multiIf(${isPaged}, group_place, ${inSets(({ slice }) => slice === 'column')}, toInt64(column_rank), 0)`;
  const last = Math.min(plan.offset + plan.limit, Number.MAX_SAFE_INTEGER);
  const names = ['slice', 'place', 'size', ...texts.map(([name]) => name)];
  const results = [
    sql`[${sql.join(sets.map(({ slice }) => sql.lit(slice)))}][k0 + 1]`,
    sql`toString(${place})`,
    sql`toString(group_count)`,
    ...texts.map((_, at) => sql.raw(`records.p${at}`)),
  ];
  // No rows make no records, so those of no rows follow in a later place. The first is the one that is read.
  const ofNoRows = [sql`'all'`, sql`'1'`, sql`'0'`, ...texts.map(([, , value = NO_TEXT]) => value)];
  const statement = sql`select ${sql.join(results.map((value, at) => as(value, names[at]!)))}
    from (select *, toInt64(${groupPlace}) as group_place from (${ranked})) as records
    where not ${isPaged} or (group_place > ${plan.offset} and group_place <= ${last})
    union all select ${sql.join(ofNoRows.map((value, at) => as(value, names[at]!)))}`;
  return { ...planned, names, statement };
}
