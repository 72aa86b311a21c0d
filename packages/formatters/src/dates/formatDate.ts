import { resolveContext, type Context } from '../context';
import type { ParseResult } from '../ParseResult';
import { displayText } from '../text/displayText';
import { dayFormatter, instantFormatter, type DateFormat } from './dateFormatter';
import { readDay, readInstant } from './readDate';
import { toDay } from './toDay';
import { toInstant } from './toInstant';

/** Options for calendar days and instants. */
export interface DateOptions extends Context {
  /**
   * Intl options, or a pattern such as `dd/MM/yyyy HH:mm`.
   *
   * By default `dateStyle: 'medium'`, with `timeStyle: 'short'` for an instant.
   */
  format?: DateFormat | undefined;
}

/**
 * Writes a calendar day, given as ISO text, a `Date` or a Temporal value. The time zone never moves it.
 *
 * A date is a calendar day, which no time zone moves. Text gives the day as written, in ISO or with an English month
 * name and a full year (`Jun 12 1998`, `12-Jun-1998`). A `Date` at exactly UTC midnight gives that day, and any other
 * `Date` gives its day on the runtime's clock.
 *
 * Dates are always Gregorian, whatever the locale or the `calendar` option, and cover the years 1 to 9999. Those before
 * 1000 are written as ISO. In Thai and Persian, a year typed in the local calendar is an error.
 */
export function formatDate(value: unknown, options?: DateOptions): string {
  const day = toDay(value);
  return day === undefined ? displayText(value) : dayFormatter(options?.format, resolveContext(options).locale)(day);
}

/**
 * Reads a calendar day as `YYYY-MM-DD`. It needs a day, a month and a year, and must exist.
 *
 * Parsing takes ISO, numbers in the order of the format or else of the locale, and month names in the locale's language
 * or English. It needs a day, a month and a year, so a format without them does not read back. Two-digit years run from
 * 1969 to 2068. A weekday is ignored. A zone's name is read only if it is `UTC`, `GMT`, or what the locale or English
 * calls `timeZone`.
 */
export function parseDate(text: string, options?: DateOptions): ParseResult<string> {
  return readDay(text, options?.format, options);
}

/**
 * Writes an instant, given as a `Date`, ISO text, epoch milliseconds or a Temporal value, in the time zone.
 *
 * A date-time is an instant, shown in `timeZone`. Text without an offset is a time on that zone's clocks. Typing a time
 * that the clocks skip is an error, while a stored one moves forward. A repeated hour is the first of the two, unless
 * an offset or the zone's name says otherwise.
 */
export function formatDateTime(value: unknown, options?: DateOptions): string {
  const { locale, timeZone } = resolveContext(options);
  const ms = toInstant(value, timeZone);
  return ms === undefined ? displayText(value) : instantFormatter(options?.format, locale, timeZone)(ms);
}

/** Reads a date and time in the time zone as ISO text in UTC. A time that the clocks skip is an error. */
export function parseDateTime(text: string, options?: DateOptions): ParseResult<string> {
  return readInstant(text, options?.format, options);
}
