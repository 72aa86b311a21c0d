import type { QueryPlan } from '@colonnade/query/internal';
import { sql } from 'kysely';
import type { Sql } from './Field';
import { groupBy } from './Parts';
import { planFigures, type Axis, type FiguresStatement, type RecordSet } from './planFigures';
import type { Session } from './Session';

/**
 * One statement for the count, the totals, a page of groups and a pivot. Each slice has a record for each of its keys,
 * and one more for each currency of the totals that have one.
 */
export function figuresStatement<Row>(plan: QueryPlan<Row>, where: Sql, session: Session<Row>): FiguresStatement<Row> {
  const { dialect, view, check } = session;
  const figures = planFigures(plan, session);
  const { count, noText, units, measures, axes, group, groupSteps, pivotSteps, sets } = figures;
  const ordered = (value: Sql, desc: boolean) => dialect.ordered(value, { desc, isNullable: true });
  const pivotOrder = sql.join(pivotSteps.map(({ value, desc }) => ordered(value, desc)));
  // A row of blanks has the types, and the base is not run for it.
  const checked = sql`(select ${dialect.asText(sql.raw(`(${check})`))}
    from (select 1) as one left join (select * from ${view.from} limit 0) as scope on true)`;

  /** The tables `level`, of every group, and `placed`, of the parts of the groups that are asked for. */
  function levelTables({ value }: Axis): Sql {
    const list = sql.join(groupSteps.map((step, at) => sql`${step.value} as ${sql.raw(`s${at}`)}`));
    const orderBy = sql`order by ${sql.join(groupSteps.map(({ desc }, at) => ordered(sql.raw(`s${at}`), desc)))}`;
    // Blanks are joined apart, since a join on `is not distinct from` cannot be hashed.
    return sql`,
      level as (select ${value} as shared, ${list} from parts group by ${value}),
      page as (select shared, row_number() over (${orderBy}) as place
        from (select * from level ${orderBy} ${dialect.window(plan.limit, plan.offset)}) as asked),
      placed as (select place, parts.* from parts join page on ${value} = shared
        union all select place, parts.* from page join parts on shared is null and ${value} is null)`;
  }

  function columnsOf({ slice, own, unit }: RecordSet): Record<string, Sql> {
    const isFirst = slice === 'all' && !unit;
    const place = { all: sql`0`, group: sql`place`, cell: sql`place` };
    return {
      slice: sql.lit(slice),
      place: slice === 'column' ? sql`row_number() over (order by ${pivotOrder})` : place[slice],
      n: unit ? noText : dialect.asText(count),
      size: group && isFirst ? sql`(select count(*) from level)` : sql`0`,
      checked: check && isFirst ? checked : noText,
      currency: unit ? units.get(unit)! : noText,
      ...Object.fromEntries(
        axes.flatMap((axis) => [
          [axis.name, own.includes(axis) ? axis.text : noText],
          [`${axis.name}_label`, own.includes(axis) ? axis.label : noText],
        ]),
      ),
      ...Object.fromEntries(measures.map((each, at) => [`t${at}`, each.unit === unit ? each.text : noText])),
    };
  }

  const selects = sets.map((set) => {
    const isPaged = set.slice === 'group' || set.slice === 'cell';
    const list = Object.entries(columnsOf(set)).map(([name, value]) => sql`${value} as ${sql.raw(name)}`);
    const keys = [
      ...(isPaged ? [sql`place`] : []),
      ...set.own.map(({ value }) => value),
      ...(set.unit ? [units.get(set.unit)!] : []),
    ];
    return sql`select ${sql.join(list)} from ${sql.raw(isPaged ? 'placed' : 'parts')} ${groupBy(keys)}`;
  });
  const rows = figures.parts.of(view.from, where, dialect);
  const parts = dialect.once?.('parts', rows) ?? sql`parts as (${rows})`;
  return {
    ...figures,
    names: Object.keys(columnsOf(sets[0]!)),
    statement: sql`with ${parts}${group ? levelTables(group) : sql``} ${sql.join(selects, sql` union all `)}`,
  };
}
