import type { Column } from '@colonnade/columns';
import type { QueryPlan } from '@colonnade/query/internal';
import { sql } from 'kysely';
import { dimensionOf, type Dimension } from './Dimension';
import { UnservedColumnError } from './errors';
import type { Field, Sql } from './Field';
import { measureOf, type Measure } from './Measure';
import { inHundredths } from './numberDigits';
import { Parts } from './Parts';
import type { Session } from './Session';

/** A dimension as the parts hold it. `name` is its column in the result, and `label` an aggregate. */
export interface Axis extends Pick<Dimension, 'read'> {
  name: string;
  /** Its value in a part. */
  input: Sql;
  /** What a statement groups by, which `text` and `order` are made of. */
  value: Sql;
  text: Sql;
  label: Sql;
  order: Sql[];
}

/** Which figures a record of the result holds: those of all rows, a group, a pivot's column or a group's cell. */
export type Slice = 'all' | 'group' | 'column' | 'cell';

/** The records of one slice: those with the count and the plain totals, or those with the totals in one `unit`. */
export interface RecordSet {
  slice: Slice;
  own: Axis[];
  unit: Field | undefined;
}

/** A statement whose records {@link fetchFigures} reads, and the names of its columns. */
export interface FiguresStatement<Row> extends Pick<FiguresPlan<Row>, 'measures' | 'group' | 'pivot'> {
  names: string[];
  statement: Sql;
}

type FiguresPlan<Row> = ReturnType<typeof planFigures<Row>>;

/** What a reply's figures are made of, as aggregates of `parts`. `keyOf` gives the `value` of each axis. */
export function planFigures<Row>(
  plan: QueryPlan<Row>,
  session: Session<Row>,
  keyOf: (input: Sql, at: number) => Sql = (input) => input,
) {
  const { dialect } = session;
  const noText = dialect.asText(sql`null`);
  const parts = new Parts();
  const count = sql`coalesce(sum(${parts.select(sql`1`, 'sum')}), 0)`;
  const units = new Map<Field, Sql>();
  const known = new Map<string, Measure<Row> | undefined>();
  const axes: Axis[] = [];

  function measure(column: Column<Row>) {
    if (!known.has(column.id)) known.set(column.id, measureOf(column, parts.select, session));
    const made = known.get(column.id);
    if (made?.unit && !units.has(made.unit))
      units.set(made.unit, parts.key(dialect.filled({ ...made.unit, kind: 'text' })));
    return made;
  }

  function axisOf(dimension: Dimension, name: string): Axis {
    const { field, bare, read } = dimension;
    const input = bare ? dialect.groupValue({ ...field, ref: parts.key(bare) }) : parts.key(dimension.value);
    const value = keyOf(input, axes.length);
    const label = dimension.label ? sql`min(${parts.select(dimension.label, 'min')})` : noText;
    const axis = { name, input, value, label, text: dimension.text(value), order: dimension.order(value, label), read };
    axes.push(axis);
    return axis;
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

  const measures = (plan.totals ?? []).flatMap((column) => measure(column) ?? []);
  const [level] = plan.levels;
  const group = level && axisOf(dimensionOf(level.grouper, session), 'g');
  const pivot = plan.pivotBy.map(({ grouper }, at) => axisOf(dimensionOf(grouper, session), `p${at}`));
  const groupSteps = (level?.sort ?? []).flatMap(({ by, desc }) =>
    (by === 'key' ? group!.order : [by === 'count' ? count : totalOrder(by)]).map((value) => ({ value, desc })),
  );
  const pivotSteps = pivot.flatMap(({ order }, at) => order.map((value) => ({ value, desc: plan.pivotBy[at]!.desc })));

  const slices: [Slice, Axis[]][] = [['all', []]];
  if (group) slices.push(['group', [group]]);
  if (pivot.length > 0) slices.push(['column', pivot]);
  if (group && pivot.length > 0) slices.push(['cell', axes]);
  const totalled = [...new Set([undefined, ...measures.map(({ unit }) => unit)])];
  const sets = slices.flatMap(([slice, own]) => totalled.map((unit): RecordSet => ({ slice, own, unit })));

  return { parts, count, noText, units, measures, axes, group, pivot, groupSteps, pivotSteps, sets };
}
