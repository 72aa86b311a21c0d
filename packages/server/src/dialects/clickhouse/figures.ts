import type { Column } from '@colonnade/columns';
import { isCounted } from '@colonnade/columns/internal';
import type { QueryPlan } from '@colonnade/query/internal';
import { sql } from 'kysely';
import { dimensionOf, type Dimension } from '../../sql/Dimension';
import { UnservedColumnError } from '../../sql/errors';
import type { Field, Sql } from '../../sql/Field';
import type { Axis, figuresStatement } from '../../sql/figuresStatement';
import { measureOf, type Join, type Measure } from '../../sql/Measure';
import { inHundredths } from '../../sql/numberDigits';
import { groupBy } from '../../sql/Parts';
import type { Session } from '../../sql/Session';
import { selectRows } from './selectRows';
import { collationOf, ordered } from './text';

const NO_TEXT = sql`cast(null, 'Nullable(String)')`;
const as = (value: Sql, name: string) => sql`${value} as ${sql.raw(name)}`;

/** The values that figures are made of, and the one scan that reads them. */
class Scan {
  private readonly inputs: { value: Sql; join: Join | 'key' | undefined }[] = [];

  readonly select = (value: Sql, join?: Join | 'key'): Sql => sql.raw(`v${this.inputs.push({ value, join }) - 1}`);

  /**
   * Selects aggregates of the inputs. Shards join their rows into parts, or where a total needs every row, work out the
   * aggregates themselves. Inputs are nullable, so that an aggregate of none is null and not 0.
   */
  of(list: Sql, named: Sql[], where: Sql, view: { from: Sql }): Sql {
    const { inputs } = this;
    const nullable = (value: Sql, at: number) => as(sql`toNullable(${value})`, `v${at}`);
    if (inputs.some(({ join }) => !join))
      return selectRows(list, view, where, [...inputs.map(({ value }, at) => nullable(value, at)), ...named]);
    const joined = inputs.map(({ value, join }, at) =>
      as(join === 'key' ? value : sql`${sql.raw(join === 'exactSum' ? 'sum' : join!)}(${value})`, `x${at + 2}`),
    );
    const keys = inputs.flatMap(({ join }, at) => (join === 'key' ? [sql.raw(`x${at + 2}`)] : []));
    const names = inputs.map((_, at) => nullable(sql.raw(`x${at + 2}`), at));
    // With no keys, no rows still make a part, whose sums and ends are 0.
    return sql`with ${sql.join([...names, ...named])} select ${list}
      from (${selectRows(sql.join(joined), view, where)} ${keys.length > 0 ? groupBy(keys) : sql`having count() > 0`})`;
  }
}

/**
 * The records of the shared statement, from one scan: ClickHouse would run a common table expression again at each use.
 * Each part is repeated for each set of keys, with the keys that are not in the set as null.
 */
export function figures<Row>(
  plan: QueryPlan<Row>,
  where: Sql,
  session: Session<Row>,
): ReturnType<typeof figuresStatement<Row>> {
  const { dialect, view } = session;
  const scan = new Scan();
  const count = sql`sum(${scan.select(sql`1`, 'sum')})`;
  const units = new Map<Field, Sql>();
  const known = new Map<string, Measure<Row> | undefined>();

  function measure(column: Column<Row>) {
    const isTextEnd = view.fields.get(column.id)?.kind === 'text' && (column.total === 'min' || column.total === 'max');
    // No aggregate can follow a collation.
    if (isTextEnd && collationOf(dialect.collated(NO_TEXT, session.collation))) return undefined;
    if (!known.has(column.id)) known.set(column.id, measureOf(column, scan.select, session));
    const made = known.get(column.id);
    if (made?.unit && !units.has(made.unit))
      units.set(made.unit, scan.select(dialect.filled({ ...made.unit, kind: 'text' }), 'key'));
    return made;
  }

  function totalOrder(column: Column<Row>): Sql {
    const sorted = measure(column);
    if (!sorted) throw new UnservedColumnError(column.id, 'sort groups by', 'it cannot work out its total');
    if (!sorted.unit) return sorted.order;
    const code = sql`if(${sorted.input} is null, null, ifNull(${units.get(sorted.unit)}, ''))`;
    const order = column.type.compared ? inHundredths(sorted.order, sql`min(${code})`, dialect) : sorted.order;
    // A total in several currencies counts as blank.
    return sql`if(min(${code}) = max(${code}), ${order}, null)`;
  }

  const inputs = new Map<Axis, Sql>();
  function axisOf(dimension: Dimension, name: string): Axis {
    const value = sql.raw(`k${inputs.size + 2}`);
    const label = dimension.label ? sql`min(${scan.select(dimension.label, 'min')})` : NO_TEXT;
    const axis = {
      name,
      value,
      label,
      text: dimension.text(value),
      order: dimension.order(value, label),
      read: dimension.read,
    };
    inputs.set(axis, scan.select(dimension.value, 'key'));
    return axis;
  }

  const measures = (plan.totals ?? []).flatMap((column) => measure(column) ?? []);
  const [level] = plan.levels;
  const group = level && axisOf(dimensionOf(level.grouper, session), 'g');
  const pivot = plan.pivotBy.map(({ grouper }, at) => axisOf(dimensionOf(grouper, session), `p${at}`));
  const axes = [...inputs.keys()];
  const groupSteps = (level?.sort ?? []).flatMap(({ by, desc }) =>
    (by === 'key' ? group!.order : [by === 'count' ? count : totalOrder(by)]).map((value) => ({ value, desc })),
  );
  const pivotSteps = pivot.flatMap(({ order }, at) => order.map((value) => ({ value, desc: plan.pivotBy[at]!.desc })));
  const steps = [...groupSteps, ...pivotSteps];

  const slices: [string, Axis[]][] = [['all', []]];
  if (group) slices.push(['group', [group]]);
  if (pivot.length > 0) slices.push(['column', pivot]);
  if (group && pivot.length > 0) slices.push(['cell', axes]);
  const totalled = [...new Set(measures.flatMap(({ unit }) => unit ?? []))];
  const sets = slices.flatMap(([slice, own]) => [undefined, ...totalled].map((unit) => ({ slice, own, unit })));
  type IsOwn = (set: (typeof sets)[number]) => boolean;
  // `k0` is the number of the set, and `k1` its currency.
  const inSets = (test: IsOwn) => sql.raw(`has([${sets.flatMap((set, at) => (test(set) ? [at] : [])).join()}], k0)`);
  const only = (test: IsOwn, value: Sql) => sql`if(${inSets(test)}, ${value}, null)`;
  const currencies = totalled.map((field) => only(({ unit }) => unit === field, units.get(field)!));
  const keys = [
    sql.raw(`arrayJoin(range(${sets.length}))`),
    sql`coalesce(${sql.join([...currencies, NO_TEXT])})`,
    ...axes.map((axis) => only(({ own }) => own.includes(axis), inputs.get(axis)!)),
  ];
  const texts: [name: string, value: Sql, ofNoRows?: Sql][] = [
    ['n', only(({ unit }) => !unit, dialect.asText(count)), sql`'0'`],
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
  const records = sql`${scan.of(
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
  return { names, statement, measures, group, pivot };
}
