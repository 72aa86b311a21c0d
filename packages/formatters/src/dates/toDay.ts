import { displayText } from '../text/displayText';
import { calendarDay, DAY } from './calendarDay';
import { isoFields, type DateFields } from './DateFields';
import { namedDay } from './namedDay';

/**
 * A calendar day as days since 1970-01-01. Text and Temporal values give the day as written. A `Date` at UTC midnight
 * gives that day; any other gives its day on the runtime's clock, which is how `new Date(2024, 2, 1)` was meant.
 */
export function toDay(value: unknown): number | undefined {
  if (typeof value === 'string' && value.length === 10 && value[4] !== '/') return leadingDay(value) ?? namedDay(value);
  if (value instanceof Date) {
    return value.getTime() % DAY === 0
      ? calendarDay(value.getUTCFullYear(), value.getUTCMonth() + 1, value.getUTCDate())
      : calendarDay(value.getFullYear(), value.getMonth() + 1, value.getDate());
  }
  const fields = writtenFields(value);
  if (fields) return calendarDay(fields.year, fields.month, fields.day);
  return typeof value === 'string' ? namedDay(value) : undefined;
}

/** The fields of ISO text, which may have slashes, or of a Temporal value, whose text is ISO whatever its calendar. */
export function writtenFields(value: unknown): DateFields | undefined {
  const isTemporal = typeof value === 'object' && value !== null && 'day' in value;
  return isTemporal || typeof value === 'string'
    ? isoFields(displayText(value).replace(/^(\d{4})\/(\d\d)\//, '$1-$2-'))
    : undefined;
}

/** The day of the `YYYY-MM-DD` that starts a text, without allocating: sorting calls this once per row. */
export function leadingDay(text: string): number | undefined {
  if (text[4] !== '-' || text[7] !== '-') return undefined;
  return calendarDay(twoDigits(text, 0) * 100 + twoDigits(text, 2), twoDigits(text, 5), twoDigits(text, 8));
}

function twoDigits(text: string, index: number): number {
  const tens = text.charCodeAt(index) - 48;
  const ones = text.charCodeAt(index + 1) - 48;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? tens * 10 + ones : NaN;
}
