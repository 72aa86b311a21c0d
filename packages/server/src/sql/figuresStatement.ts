import type { Column } from '@colonnade/columns';
import type { PlannedLevel, QueryPlan } from '@colonnade/query/internal';
import { sql } from 'kysely';
import { dimensionOf, type Dimension } from './Dimension';
import { UnservedColumnError } from './errors';
import type { Field, Sql } from './Field';
import { measureOf, type Measure } from './Measure';
import { inHundredths } from './numberDigits';
import { groupBy, Parts } from './Parts';
import type { Session } from './Session';

/** A dimension as the parts hold it. `name` is its column in the result, and `label` an aggregate. */
export interface Axis extends Pick<Dimension, 'read'> {
  name: string;
  value: Sql;
  text: Sql;
  label: Sql;
  order: Sql[];
}

/** Which figures a record of the result holds: those of all rows, a group, a pivot's column or a group's cell. */
type Slice = 'all' | 'group' | 'column' | 'cell';

/**
 * One statement for the count, the totals, a page of groups and a pivot. Each slice has a record for each of its keys,
 * and one more for each currency of the totals that have one.
 */
export function figuresStatement<Row>(plan: QueryPlan<Row>, where: Sql, session: Session<Row>) {
  const { dialect } = session;
  const noText = dialect.asText(sql`null`);
  const ordered = (value: Sql, desc: boolean) => dialect.ordered(value, { desc, isNullable: true });
  const parts = new Parts();
  const count = sql`coalesce(sum(${parts.select(sql`1`, 'sum')}), 0)`;
  const units = new Map<Field, Sql>();
  const known = new Map<string, Measure<Row> | undefined>();

  function measure(column: Column<Row>) {
    if (!known.has(column.id)) known.set(column.id, measureOf(column, parts.select, session));
    const made = known.get(column.id);
    if (made?.unit && !units.has(made.unit))
      units.set(made.unit, parts.key(dialect.filled({ ...made.unit, kind: 'text' })));
    return made;
  }

  function axisOf(dimension: Dimension, name: string): Axis {
    const value = parts.key(dimension.value);
    const label = dimension.label ? sql`min(${parts.select(dimension.label, 'min')})` : noText;
    return {
      name,
      value,
      label,
      text: dimension.text(value),
      order: dimension.order(value, label),
      read: dimension.read,
    };
  }

  function totalOrder(column: Column<Row>): Sql {
    const sorted = measure(column);
    if (!sorted) throw new UnservedColumnError(column.id, 'sort groups by', 'it cannot work out its total');
    if (!sorted.unit) return sorted.order;
    const code = sql`case when ${sorted.input} is not null then coalesce(${units.get(sorted.unit)}, '') end`;
    const order = column.type.compared ? inHundredths(sorted.order, sql`min(${code})`, dialect) : sorted.order;
    // A total in several currencies counts as blank.
    return sql`case when min(${code}) = max(${code}) then ${order} end`;
  }

  /** The tables `level`, of every group, and `placed`, of the parts of the groups that are asked for. */
  function levelTables({ value, order }: Axis, { sort }: PlannedLevel<Row>): Sql {
    const steps = sort.flatMap(({ by, desc }) =>
      (by === 'key' ? order : [by === 'count' ? count : totalOrder(by)]).map((key) => ({ key, desc })),
    );
    const list = sql.join(steps.map(({ key }, at) => sql`${key} as ${sql.raw(`s${at}`)}`));
    const orderBy = sql`order by ${sql.join(steps.map(({ desc }, at) => ordered(sql.raw(`s${at}`), desc)))}`;
    // Blanks are joined apart, since a join on `is not distinct from` cannot be hashed.
    return sql`,
      level as (select ${value} as shared, ${list} from parts group by ${value}),
      page as (select shared, row_number() over (${orderBy}) as place
        from (select * from level ${orderBy} ${dialect.window(plan.limit, plan.offset)}) as asked),
      placed as (select place, parts.* from parts join page on ${value} = shared
        union all select place, parts.* from page join parts on shared is null and ${value} is null)`;
  }

  const measures = (plan.totals ?? []).flatMap((column) => measure(column) ?? []);
  const [level] = plan.levels;
  const group = level && axisOf(dimensionOf(level.grouper, session), 'g');
  const pivot = plan.pivotBy.map(({ grouper }, at) => axisOf(dimensionOf(grouper, session), `p${at}`));
  const tables = group ? levelTables(group, level) : sql``;
  const axes = [...(group ? [group] : []), ...pivot];
  const pivotOrder = pivot.flatMap(({ order }, at) => order.map((key) => ordered(key, plan.pivotBy[at]!.desc)));

  function columnsOf(slice: Slice, own: Axis[], unit: Field | undefined): Record<string, Sql> {
    const place = { all: sql`0`, group: sql`place`, cell: sql`place` };
    return {
      slice: sql.lit(slice),
      place: slice === 'column' ? sql`row_number() over (order by ${sql.join(pivotOrder)})` : place[slice],
      n: unit ? noText : dialect.asText(count),
      size: group && slice === 'all' && !unit ? sql`(select count(*) from level)` : sql`0`,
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

  const slices: [Slice, Axis[]][] = [['all', []]];
  if (group) slices.push(['group', [group]]);
  if (pivot.length > 0) slices.push(['column', pivot]);
  if (group && pivot.length > 0) slices.push(['cell', axes]);
  const selects = slices.flatMap(([slice, own]) =>
    [...new Set([undefined, ...measures.map(({ unit }) => unit)])].map((unit) => {
      const isPaged = slice === 'group' || slice === 'cell';
      const list = Object.entries(columnsOf(slice, own, unit)).map(
        ([name, value]) => sql`${value} as ${sql.raw(name)}`,
      );
      const keys = [
        ...(isPaged ? [sql`place`] : []),
        ...own.map(({ value }) => value),
        ...(unit ? [units.get(unit)!] : []),
      ];
      return sql`select ${sql.join(list)} from ${sql.raw(isPaged ? 'placed' : 'parts')} ${groupBy(keys)}`;
    }),
  );
  const rows = parts.of(session.view.from, where, dialect);
  return {
    names: Object.keys(columnsOf('all', [], undefined)),
    statement: sql`with ${dialect.once?.('parts', rows) ?? sql`parts as (${rows})`}${tables} ${sql.join(selects, sql` union all `)}`,
    measures,
    group,
    pivot,
  };
}
