import type { Column } from '@colonnade/columns';
import { fromScalar, isBlankValue, listItems, operandSpan, type Key } from '@colonnade/columns/internal';
import { DAY, dayToIso, displayText, fold, timeToIso, toDecimalText } from '@colonnade/formatters/internal';
import { rangeOf, type KeyRange, type QueryPlan } from '@colonnade/query/internal';
import { sql } from 'kysely';
import { allOf, anyOf, isIn } from './conditions';
import { UnservedColumnError } from './errors';
import type { Field, Sql } from './Field';
import { asText, canHold, collated, filled, folded, includes, items, numberParameter } from './postgres/dialect';
import type { Session } from './Session';
import { codesOf, listText } from './sortKeys';
import { comparedField } from './unserved';

type PlannedFilter<Row> = QueryPlan<Row>['filters'][number];

// Past the years 1 to 9999, JavaScript writes dates in a form that the database does not read.
const instantText = (milliseconds: number) =>
  milliseconds < Date.parse('0001-01-01T00:00:00Z')
    ? '-infinity'
    : new Date(milliseconds).toISOString().replace(/^\+0/, '');

function parameter({ kind }: Field, key: Key): Sql {
  if (typeof key === 'object') return numberParameter(key.digits);
  if (typeof key === 'string') return sql`${key.replaceAll('\0', '')}`;
  if (kind === 'day') return sql`${dayToIso(key)}`;
  if (kind === 'instant') return sql`${instantText(key)}`;
  if (kind === 'time') return sql`${key < DAY ? timeToIso(key) : '24:00:00'}`;
  return numberParameter(Number.isFinite(key) ? toDecimalText(key) : String(key));
}

/** Whether the database may keep microseconds, which JavaScript does not. */
const isClocked = ({ kind }: Field) => kind === 'instant' || kind === 'time';

export function inRange(field: Field, [from, to]: KeyRange, collation: string): Sql {
  const value = field.kind === 'text' ? collated(filled(field), collation) : field.ref;
  const upTo = (key: Key) =>
    // The last millisecond has microseconds of its own.
    isClocked(field) ? sql`${value} < ${parameter(field, Number(key) + 1)}` : sql`${value} <= ${parameter(field, key)}`;
  if (from === undefined) return to === undefined ? sql`${value} is not null` : upTo(to);
  return allOf([sql`${value} >= ${parameter(field, from)}`, ...(to === undefined ? [] : [upTo(to)])]);
}

/** Holds for the values of a fixed set that pass a test. JavaScript judges each, so the two cannot disagree. */
export function amongChoices<Row>(column: Column<Row>, field: Field, test: (value: unknown) => boolean): Sql {
  if (field.kind === 'boolean')
    return isIn(
      field.ref,
      [true, false].filter((scalar) => test(fromScalar(column.type, scalar))),
    );
  return isIn(
    field.ref,
    codesOf(column)
      .filter((code) => code !== '' && test(code))
      .map(String),
  );
}

/** Holds for a code that is not in the enum, and so shows as it is, when it has this text. */
export function inStrayCode<Row>(column: Column<Row>, field: Field, needle: string, isPrefix?: boolean): Sql {
  const isKnown = amongChoices(column, field, () => true);
  return sql`(not ${isKnown} and ${includes(folded(filled(field)), needle, isPrefix)})`;
}

function textCondition<Row>({ column, filter, test }: PlannedFilter<Row>, field: Field, { ctx }: Session<Row>): Sql {
  const needle = isBlankValue(filter.value) ? '' : fold(displayText(filter.value));
  const isPrefix = filter.op === 'startsWith';
  if (needle === '') return sql`${filled(field)} is not null`;
  if (field.kind === 'boolean') return amongChoices(column, field, test);
  if (field.kind === 'code')
    return anyOf([amongChoices(column, field, test), inStrayCode(column, field, needle, isPrefix)]);
  if (typeof column.format === 'function' || (field.kind !== 'text' && field.kind !== 'list')) {
    throw new UnservedColumnError(column.id, `use ${filter.op} on`, 'only JavaScript can write its text');
  }
  return includes(folded(field.kind === 'list' ? listText(column, field, ctx) : asText(field.ref)), needle, isPrefix);
}

/** Holds when the value is one of the operands, or for `between`, within them. */
function valueCondition<Row>({ column, filter }: PlannedFilter<Row>, field: Field, session: Session<Row>): Sql {
  const { ctx, collation } = session;
  const type = column.type.item ?? column.type;
  const isRange = filter.op === 'between';
  const operands = isRange ? [] : listItems(filter.value).filter((operand) => !isBlankValue(operand));
  const spans = isRange
    ? [rangeOf(column.id, type, filter.value, ctx)]
    : operands.map((operand) => operandSpan(type, operand, ctx)).filter((span) => span !== undefined);

  if (type.choices) {
    const isList = field.kind === 'list';
    const each = isList ? { ...field, ref: sql`item` } : field;
    const chosen = amongChoices(column, each, (value) => {
      const key = Number(type.key(value, ctx));
      return spans.some(([from = 0, to = Infinity]) => key >= Number(from) && key <= Number(to));
    });
    const strays = operands
      .filter((operand) => !operandSpan(type, operand, ctx))
      .map(displayText)
      .filter(canHold);
    const matches =
      strays.length > 0 && field.kind !== 'boolean' ? anyOf([chosen, isIn(asText(each.ref), strays)]) : chosen;
    return isList ? sql`exists (select 1 from ${items(field)} where ${matches})` : matches;
  }
  if (isRange || isClocked(field)) return anyOf(spans.map((span) => inRange(field, span, collation)));
  if (field.kind === 'text') {
    const texts = operands.map((operand) => displayText(operandSpan(type, operand, ctx)?.[0] ?? operand));
    return isIn(asText(field.ref), texts.filter(canHold));
  }
  return isIn(
    field.ref,
    spans.map(([key]) => parameter(field, key!)),
  );
}

export function filterCondition<Row>(planned: PlannedFilter<Row>, session: Session<Row>): Sql {
  const field = comparedField(session.view, planned.column, 'filter on');
  const { op } = planned.filter;
  if (op === 'empty') return sql`${filled(field)} is null`;
  if (op === 'notEmpty') return sql`${filled(field)} is not null`;
  if (op === 'contains' || op === 'startsWith') return textCondition(planned, field, session);
  const matches = valueCondition(planned, field, session);
  return op === 'ne' || op === 'notIn' ? sql`(${matches}) is not true` : matches;
}
