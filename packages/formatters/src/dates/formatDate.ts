import { resolveContext, type Context } from '../context';
import type { ParseResult } from '../ParseResult';
import { displayText } from '../text/displayText';
import { dayFormatter, instantFormatter, type DateFormat } from './dateFormatter';
import { readDay, readInstant } from './readDate';
import { toDay } from './toDay';
import { toInstant } from './toInstant';

/** Options for calendar days and instants. */
export interface DateOptions extends Context {
  /** Intl options, or a pattern such as `dd/MM/yyyy HH:mm`. */
  format?: DateFormat | undefined;
}

/** Writes a calendar day, given as ISO text, a `Date` or a Temporal value. The time zone never moves it. */
export function formatDate(value: unknown, options?: DateOptions): string {
  const day = toDay(value);
  return day === undefined ? displayText(value) : dayFormatter(options?.format, resolveContext(options).locale)(day);
}

/** Reads a calendar day as `YYYY-MM-DD`. It needs a day, a month and a year, and must exist. */
export function parseDate(text: string, options?: DateOptions): ParseResult<string> {
  return readDay(text, options?.format, options);
}

/** Writes an instant, given as a `Date`, ISO text, epoch milliseconds or a Temporal value, in the time zone. */
export function formatDateTime(value: unknown, options?: DateOptions): string {
  const { locale, timeZone } = resolveContext(options);
  const ms = toInstant(value, timeZone);
  return ms === undefined ? displayText(value) : instantFormatter(options?.format, locale, timeZone)(ms);
}

/** Reads a date and time in the time zone as ISO text in UTC. A time that the clocks skip is an error. */
export function parseDateTime(text: string, options?: DateOptions): ParseResult<string> {
  return readInstant(text, options?.format, options);
}
