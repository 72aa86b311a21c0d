import type { Column } from '@colonnade/columns';
import { isCounted, needsNumbers, plainNumber, plainValue, totalValue } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { toNumeric } from '@colonnade/formatters/internal';
import { sql } from 'kysely';
import type { Field, Sql } from './Field';
import { amongChoices } from './filterCondition';
import type { Session } from './Session';
import { codeRank, sortExpression } from './sortKeys';
import { summaryReader } from './valueReader';

/** How a value of several rows is made into one without changing any total. */
export type Join = 'sum' | 'exactSum' | 'min' | 'max';

/** Selects a value of each row, and gives the name by which totals read it. With no `join`, they need every row's. */
export type Select = (value: Sql, join?: Join) => Sql;

/** One column's total in SQL. */
export interface Measure<Row> {
  column: Column<Row>;
  /** The field with the row's currency, where the total has a part for each. */
  unit: Field | undefined;
  /** What it is worked out from. It is null where there is no value. */
  input: Sql;
  /** The aggregate's text, for {@link readTotal}. */
  text: Sql;
  /** The aggregate as groups are sorted by it. */
  order: Sql;
}

/** Gives `undefined` when SQL cannot work the total out. */
export function measureOf<Row>(column: Column<Row>, select: Select, session: Session<Row>): Measure<Row> | undefined {
  const { view, dialect } = session;
  const { id, total } = column;
  const field = view.fields.get(id);
  if (!field) return undefined;
  const { kind, ref } = field;
  const unit = isCounted(total) ? undefined : view.units.get(id);
  const number = (input: Sql, value: Sql) => ({ column, unit, input, text: dialect.asText(value), order: value });
  const counted = () => select(sql`case when ${dialect.filled(field)} is null then 0 else 1 end`, 'sum');

  if (total === 'count') {
    const input = counted();
    return number(input, sql`coalesce(sum(${input}), 0)`);
  }
  if (kind === 'opaque') return undefined;
  if (total === 'distinct') {
    const input = select(distinctValue(field, view.units.get(id)));
    return number(input, sql`count(distinct ${input})`);
  }
  if (needsNumbers(total)) {
    if (kind !== 'number') return undefined;
    const input = select(dialect.exactNumber(field), total === 'median' ? undefined : 'exactSum');
    const exact = (value: Sql) => ({ ...number(input, value), order: dialect.totalOrder(value) });
    if (total === 'median') return exact(dialect.median(input));
    const sum = dialect.sum(input);
    return exact(total === 'sum' ? sum : dialect.mean(sum, sql`sum(${counted()})`));
  }
  if (kind === 'list' || (kind === 'text' && !dialect.ranksText)) return undefined;

  const end = total === 'min' ? 'min' : 'max';
  const extreme = (input: Sql, value: Sql) => {
    const best = { ...field, ref: value, label: undefined };
    return { column, unit, input, text: dialect.output(best), order: sortExpression(column, best, session) };
  };
  const key = kind === 'code' ? codeRank(column, field) : sortExpression(column, field, session);
  if (key === ref && kind !== 'boolean') {
    const input = select(ref, end);
    return extreme(input, sql`${sql.raw(end)}(${input})`);
  }
  const input = select(
    kind === 'code' ? sql`case when ${amongChoices(column, field, () => true)} then ${key} end` : key,
  );
  const ids = sql.join(view.key.map(({ stored }) => select(stored.ref)));
  const order = sql`${input} ${sql.raw(end === 'min' ? 'asc' : 'desc')}, ${ids}`;
  return extreme(input, dialect.firstBy(select(ref), order, sql`${input} is not null`, { key: input, end }));
}

/** One amount in two currencies is two values. */
function distinctValue(field: Field, unit: Field | undefined): Sql {
  const { dialect } = field;
  const value = dialect.groupValue(field);
  if (!unit) return value;
  const amount = dialect.digits(value, { factor: 1, width: 1, min: 0, max: undefined });
  return dialect.concat(sql`coalesce(${dialect.asText(unit.ref)}, '')`, sql`' '`, amount);
}

/** Spelt as in memory. */
export function readTotal<Row>(column: Column<Row>, text: string, ctx: ResolvedContext): unknown {
  const { total, type } = column;
  if (isCounted(total)) return Number(text);
  if (total === 'min' || total === 'max') return summaryReader(column, ctx)(text);
  return toNumeric(text) === undefined ? text : plainValue(type, totalValue(type, plainNumber(text), ctx), ctx);
}
