import { NUMERIC, TEXT } from '../dialects/Dialect';
import { keyId, numericKey } from '@colonnade/columns/internal';
import { DAY, dayToIso, displayText, startOfDay, toDecimalText, zoneOffset } from '@colonnade/formatters/internal';
import { shiftBucket, shiftPeriod, type Period, type QueryPlan } from '@colonnade/query/internal';
import { sql } from 'kysely';
import { allOf } from './conditions';
import { dimensionOf, type Dimension } from './Dimension';
import { comparedByIndex, type Field, type Sql } from './Field';
import { amongChoices, inRange, parameter } from './filterCondition';
import type { Session } from './Session';
import { canBe } from './sortKeys';

type InGroup<Row> = QueryPlan<Row>['inGroup'][number];

const NO_ROW = sql`false`;

/** Holds for the rows of one group. Where it can, it compares the bare value, so that an index applies. */
export function groupCondition<Row>({ grouper, key }: InGroup<Row>, session: Session<Row>): Sql {
  const dimension = dimensionOf(grouper, session);
  const { field, value } = dimension;
  const id = grouper.idOfKey(key);
  if (id === null)
    return grouper.by && field.type.family === 'text' ? sql`${value} is null` : field.dialect.isBlankGroup(field);
  return comparedByIndex(field, (each) => hasId({ ...dimension, field: each }, { grouper, key }, id, session));
}

function hasId<Row>(
  dimension: Dimension,
  { grouper: { column, by }, key }: InGroup<Row>,
  id: number | string,
  session: Session<Row>,
): Sql {
  const { field, value } = dimension;
  if (field.kind === 'text' || column.type.reference) return hasText(dimension, String(id));

  const number = numericKey(id);
  // A code that the enum lacks, or an infinity.
  if (number === undefined) return (column.enum ? hasText : hasKey)(dimension, displayText(key));
  if (column.enum) return amongChoices(column, field, (code) => code === column.enum!.values[Number(id)]);
  if (field.kind === 'boolean') return sql`${field.ref} = ${sql.lit(id === 1)}`;
  if (typeof by === 'string') return inPeriod(dimension, Number(id), by, session);
  if (field.kind !== 'number') return inRange(field, [number, number], session.collation);

  if (isFloat(field) && !field.dialect.holds(field.type, toDecimalText(id))) return NO_ROW;
  if (!by) return sql`${field.ref} = ${parameter(field, number)}`;
  if (keyId(shiftBucket(id, by, 0)) !== id) return NO_ROW;
  const next = shiftBucket(id, by, 1);
  // As floats, a bucket's two ends may be one number.
  if (isFloat(field))
    return allOf([
      inRange(field, [number, next], session.collation),
      sql`${value} = ${field.dialect.parameter({ ...field, type: NUMERIC }, toDecimalText(id))}`,
    ]);
  return allOf([sql`${field.ref} >= ${parameter(field, number)}`, sql`${field.ref} < ${parameter(field, next)}`]);
}

const isFloat = ({ type }: Field) => type.family === 'real' || type.family === 'double';

/** Exact, but no index serves it. */
function hasKey({ text, value, field: { dialect } }: Dimension, key: string): Sql {
  return dialect.holds(TEXT, key) ? dialect.isIn({ kind: 'text', ref: text(value), type: TEXT }, [key]) : NO_ROW;
}

function hasText(dimension: Dimension, text: string): Sql {
  const { field } = dimension;
  const { family } = field.type;
  if (family === 'text') return field.dialect.holds(TEXT, text) ? field.dialect.hasText(field, [text]) : NO_ROW;
  if (field.kind === 'text' && family !== 'citext' && family !== 'uuid') return hasKey(dimension, text);
  if (!canBe(field, text)) return NO_ROW;
  const isEqual = field.dialect.isIn(field, [text]);
  if (family === 'integer') return String(BigInt(text)) === text ? isEqual : NO_ROW;
  // The type's own equality may hold for other spellings too, which are other groups.
  return allOf([isEqual, hasKey(dimension, text)]);
}

// The days that JavaScript and the database write alike, less a margin.
const FIRST_DAY = Date.parse('0001-01-04') / DAY;
const LAST_DAY = Date.parse('9999-12-28') / DAY;

function inPeriod<Row>(dimension: Dimension, first: number, period: Period, { ctx, collation }: Session<Row>): Sql {
  const { field } = dimension;
  if (shiftPeriod(first, period, 0) !== first) return NO_ROW;
  const next = shiftPeriod(first, period, 1);
  const isExactly = hasKey(dimension, dayToIso(first));
  if (first < FIRST_DAY || next > LAST_DAY) return isExactly;
  if (field.kind === 'day') {
    const days = inRange(field, [first, next - 1], collation);
    return field.type.family === 'text' ? allOf([days, isExactly]) : days;
  }
  const [from, to] = [startOfDay(first, ctx.timeZone), startOfDay(next, ctx.timeZone)];
  // Where clocks go back across midnight, a day starts twice, and is no single range.
  const goesBack = (at: number) => zoneOffset(at - DAY, ctx.timeZone) > zoneOffset(at + DAY, ctx.timeZone);
  return goesBack(from) || goesBack(to)
    ? allOf([inRange(field, [from, to + DAY], collation), isExactly])
    : inRange(field, [from, to - 1], collation);
}
