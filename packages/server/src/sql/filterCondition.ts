import { TEXT, type TextSearch } from '../dialects/Dialect';
import type { Column } from '@colonnade/columns';
import { fromScalar, isBlankValue, listItems, operandSpan, type Key } from '@colonnade/columns/internal';
import { DAY, dayToIso, displayText, fold, timeToIso, toDecimalText } from '@colonnade/formatters/internal';
import { rangeOf, type KeyRange, type QueryPlan } from '@colonnade/query/internal';
import { sql } from 'kysely';
import { allOf, anyOf } from './conditions';
import { UnservedColumnError } from './errors';
import { comparedByIndex, type Field, type Sql } from './Field';
import { inCommonUnits } from './numberDigits';
import type { Session } from './Session';
import { canBe, listText } from './sortKeys';
import { comparedField } from './unserved';

type PlannedFilter<Row> = QueryPlan<Row>['filters'][number];

// Past the years 1 to 9999, JavaScript writes dates in a form that the database does not read.
const instantText = (milliseconds: number) =>
  milliseconds < Date.parse('0001-01-01T00:00:00Z')
    ? '-infinity'
    : new Date(milliseconds).toISOString().replace(/^\+0/, '');

function keyText({ kind, type }: Field, key: Key): string {
  if (typeof key === 'object') return key.digits;
  if (typeof key === 'string') return key.replaceAll('\0', '');
  if (kind === 'day') return dayToIso(key);
  if (kind === 'instant' && type.family !== 'integer') return instantText(key);
  if (kind === 'time') return key < DAY ? timeToIso(key) : '24:00:00';
  return Number.isFinite(key) ? toDecimalText(key) : String(key);
}

export function parameter(field: Field, key: Key): Sql {
  const text = keyText(field, key);
  if (field.type.family !== 'interval' || field.dialect.holds(field.type, text))
    return field.dialect.parameter(field, text);
  throw new UnservedColumnError(field.id, 'compare', 'the range is not one of intervals, such as 2 days');
}

/** Whether the database keeps more than a row shows: microseconds, or the time of a day. */
const isFiner = ({ kind, type }: Field) =>
  kind === 'instant' || kind === 'time' || (kind === 'day' && type.family === 'timestamp');

export function inRange(field: Field, [from, to]: KeyRange, collation: string): Sql {
  const isText = field.kind === 'text' && field.type.family !== 'interval';
  const { dialect } = field;
  if (isText && !dialect.comparesText)
    throw new UnservedColumnError(field.id, 'compare', `${dialect.name} has no ranges of text`);
  const value = isText ? dialect.collated(dialect.filled(field), collation) : field.ref;
  const bound = (key: Key) => (isText ? dialect.collated(parameter(field, key), collation) : parameter(field, key));
  const upTo = (key: Key) =>
    isFiner(field) ? sql`${value} < ${bound(Number(key) + 1)}` : sql`${value} <= ${bound(key)}`;
  if (from === undefined) return to === undefined ? sql`${value} is not null` : upTo(to);
  return allOf([sql`${value} >= ${bound(from)}`, ...(to === undefined ? [] : [upTo(to)])]);
}

// Up to this many are written out, which lets an index serve them. More would use up a statement's parameters.
const MOST_SPANS_LISTED = 50;

function inAnySpan(field: Field, spans: readonly KeyRange[], collation: string): Sql {
  if (spans.length <= MOST_SPANS_LISTED) return anyOf(spans.map((span) => inRange(field, span, collation)));
  return field.dialect.inSpans(
    field,
    spans.map(([from, to]) => [keyText(field, from!), keyText(field, Number(to) + 1)]),
  );
}

/** Holds for the values of a fixed set that pass a test. JavaScript judges each, so the two cannot disagree. */
export function amongChoices<Row>(column: Column<Row>, field: Field, test: (value: unknown) => boolean): Sql {
  if (field.kind === 'boolean') {
    const passing = [true, false].filter((scalar) => test(fromScalar(column.type, scalar)));
    return anyOf(passing.map((scalar) => sql`${field.ref} = ${sql.lit(scalar)}`));
  }
  return field.dialect.isIn(
    field,
    (column.enum?.values ?? []).filter((code) => canBe(field, code) && test(code)).map(String),
  );
}

/** Holds for a code that is not in the enum, and so shows as it is, when it has this text. */
export function inStrayCode<Row>(
  column: Column<Row>,
  field: Field,
  finds: TextSearch,
  needle: string,
  isPrefix?: boolean,
): Sql {
  const isKnown = amongChoices(column, field, () => true);
  return sql`(not (${isKnown}) and ${finds(field.dialect.filled(field), needle, isPrefix)})`;
}

function textCondition<Row>({ column, filter, test }: PlannedFilter<Row>, field: Field, session: Session<Row>): Sql {
  const { ctx, finds } = session;
  const needle = isBlankValue(filter.value) ? '' : fold(displayText(filter.value));
  const isPrefix = filter.op === 'startsWith';
  if (needle === '') return sql`${field.dialect.filled(field)} is not null`;
  if (field.kind === 'boolean') return amongChoices(column, field, test);
  if (field.label) return finds(field.label(), needle, isPrefix);
  if (field.kind === 'code' && !column.type.reference)
    return anyOf([amongChoices(column, field, test), inStrayCode(column, field, finds, needle, isPrefix)]);
  if (typeof column.format === 'function' || (field.kind !== 'text' && field.kind !== 'list')) {
    throw new UnservedColumnError(column.id, `use ${filter.op} on`, 'only JavaScript can write its text');
  }
  return finds(
    field.kind === 'list' ? listText(column, field, ctx) : field.dialect.asText(field.ref),
    needle,
    isPrefix,
  );
}

const textOf = (field: Field): Field => ({ ...field, kind: 'text', ref: field.dialect.asText(field.ref), type: TEXT });

/** Holds when the value is one of the operands, or for `between`, within them. */
function valueCondition<Row>({ column, filter }: PlannedFilter<Row>, field: Field, session: Session<Row>): Sql {
  const { ctx, collation } = session;
  const type = column.type.item ?? column.type;
  const isRange = filter.op === 'between';
  const operands = isRange ? [] : listItems(filter.value).filter((operand) => !isBlankValue(operand));
  const spans = isRange
    ? [rangeOf(column.id, type, filter.value, ctx)]
    : operands.map((operand) => operandSpan(type, operand, ctx)).filter((span) => span !== undefined);

  const { dialect } = field;
  const held = (texts: readonly unknown[]) => texts.map(displayText).filter((text) => dialect.holds(TEXT, text));
  const inAny = (test: (each: Field) => Sql) =>
    field.kind === 'list'
      ? dialect.lists!.some(field, (ref) => test({ ...field, kind: 'text', ref, type: TEXT }))
      : test(field);

  if (type.choices) {
    const strays = held(operands.filter((operand) => !operandSpan(type, operand, ctx)));
    return inAny((each) => {
      const chosen = amongChoices(column, each, (value) => {
        const key = Number(type.key(value, ctx));
        return spans.some(([from = 0, to = Infinity]) => key >= Number(from) && key <= Number(to));
      });
      return strays.length > 0 && field.kind !== 'boolean'
        ? anyOf([chosen, dialect.hasText(textOf(each), strays)])
        : chosen;
    });
  }
  if (type.reference && !isRange)
    return dialect.isIn(
      field,
      operands.map(displayText).filter((key) => canBe(field, key)),
    );
  if (field.kind === 'list' || type.reference)
    return inAny((each) =>
      isRange ? inAnySpan(textOf(each), spans, collation) : dialect.hasText(each, held(operands)),
    );
  if (isRange || isFiner(field)) return inAnySpan(field, spans, collation);
  if (field.kind === 'text') {
    const texts = operands.map((operand) => displayText(operandSpan(type, operand, ctx)?.[0] ?? operand));
    return dialect.hasText(field, held(texts));
  }
  const texts = spans.map(([key]) => keyText(field, key!));
  return dialect.isIn(field, texts);
}

export function filterCondition<Row>(planned: PlannedFilter<Row>, session: Session<Row>): Sql {
  const { view } = session;
  const field = inCommonUnits(view, planned.column, comparedField(view, planned.column, 'filter on'));
  const { op } = planned.filter;
  if (op === 'empty') return sql`${field.dialect.filled(field)} is null`;
  if (op === 'notEmpty') return sql`${field.dialect.filled(field)} is not null`;
  if (op === 'contains' || op === 'startsWith') return textCondition(planned, field, session);
  const matches = comparedByIndex(field, (each) => valueCondition(planned, each, session));
  return op === 'ne' || op === 'notIn' ? field.dialect.not(matches) : matches;
}
