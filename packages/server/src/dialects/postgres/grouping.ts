import { toDecimalText } from '@colonnade/formatters/internal';
import type { Period } from '@colonnade/query/internal';
import { sql } from 'kysely';
import type { Field, Sql } from '../../sql/Field';
import { exactNumber, filled, shownAlike } from './expressions';

/** What the rows of one group share, with every kind of blank as null. */
export function groupValue(field: Field): Sql {
  const { kind, ref, type } = field;
  if (kind === 'number') return type.family === 'integer' ? ref : sql`nullif(${ref}, 'NaN')`;
  // These have no empty text, and are grouped sooner as they are.
  if (kind === 'code' && (type.family === 'integer' || type.family === 'uuid')) return ref;
  return kind === 'text' || kind === 'code' ? filled(field) : shownAlike(field);
}

/** Holds where {@link groupValue} is null, in a form that an index serves. */
export function isBlankGroup(field: Field): Sql {
  const { kind, ref, type } = field;
  if (kind === 'number' && type.family !== 'integer') return sql`(${ref} is null or ${ref} = 'NaN')`;
  if (kind !== 'text' && kind !== 'code') return sql`${ref} is null`;
  return type.family === 'text' ? sql`(${ref} is null or ${ref} = '')` : sql`${groupValue(field)} is null`;
}

function zoneOf(timeZone: string): Sql {
  // PostgreSQL would take `CET` for an abbreviation with no summer time, and the text `+05:30` for a zone in the west.
  const name = timeZone.includes('/')
    ? timeZone
    : new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
  return /^[+-]/.test(name) ? sql`${name}::text::interval` : sql`${name}::text`;
}

const DAY_TEXT = '^(?!0000)[0-9]{4}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])$';

/** The date and time that a calendar and a clock show, with no zone. */
function wallClock({ kind, ref, type }: Field, timeZone: string): Sql {
  if (kind === 'instant') {
    if (type.family === 'integer') return sql`(to_timestamp(floor(${ref} / 1000.0)) at time zone ${zoneOf(timeZone)})`;
    const instant = type.name === 'timestamp without time zone' ? sql`(${ref} at time zone 'UTC')` : ref;
    return sql`(${instant} at time zone ${zoneOf(timeZone)})`;
  }
  if (type.family !== 'text') return sql`${ref}::timestamp`;
  // One 30 February would fail the whole statement.
  const days = sql`extract(day from (left(${ref}, 8) || '01')::date + interval '1 month -1 day')`;
  return sql`(case when ${ref} ~ ${sql.lit(DAY_TEXT)} then
    case when right(${ref}, 2)::int <= ${days} then ${ref}::timestamp end end)`;
}

/** The first day of a value's period, as a date. A week starts on Monday. */
export const periodOf = (field: Field, period: Period, timeZone: string): Sql =>
  sql`date_trunc(${sql.lit(period)}, ${wallClock(field, timeZone)})::date`;

/** The lower end of a number's bucket. It goes by remainders, since a quotient is rounded. */
export function bucketOf(field: Field, width: number): Sql {
  const { family, name } = field.type;
  const isSmall = family === 'integer' && name !== 'bigint' && Number.isSafeInteger(width);
  const size = sql`${toDecimalText(width)}::${sql.raw(isSmall ? 'bigint' : 'numeric')}`;
  const value = exactNumber({ ...field, ref: groupValue(field) });
  const above = sql`mod(mod(${value}, ${size}) + ${size}, ${size})`;
  // An infinity has no remainder, and is a group of its own.
  return family === 'integer' ? sql`(${value} - ${above})` : sql`(${value} - coalesce(nullif(${above}, 'NaN'), 0))`;
}
