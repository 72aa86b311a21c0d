import { memoizeByJson } from '../memoizeByJson';
import { DAY, dayToIso } from './calendarDay';
import { datePattern, type DateWriter } from './datePattern';

/** Intl options, or a pattern such as `dd/MM/yyyy HH:mm`. */
export type DateFormat = Intl.DateTimeFormatOptions | string;

// Intl writes the year 24 as "24", which reads as 2024. Dates before the year 1000 are written as ISO instead.
const YEAR_1000 = -30_610_224_000_000;

/** The writer for a format. Always Gregorian, so that every locale shows, and reads, the year that is stored. */
export const dateWriter = /* @__PURE__ */ memoizeByJson(
  (format: DateFormat | undefined, locale: string, timeZone: string, hasTime: boolean): DateWriter => {
    if (typeof format === 'string') return datePattern(format, locale, timeZone);
    const namesFields = /"(\w+Style|year|month|(week)?day|hour|minute|second)":/.test(JSON.stringify({ ...format }));
    const defaults: Intl.DateTimeFormatOptions =
      format?.timeZoneName || format?.era
        ? { year: 'numeric', month: 'short', day: 'numeric', ...(hasTime && { hour: 'numeric', minute: '2-digit' }) }
        : { dateStyle: 'medium', timeStyle: hasTime ? 'short' : undefined };
    return new Intl.DateTimeFormat(locale, { ...format, ...(!namesFields && defaults), calendar: 'gregory', timeZone });
  },
);

/** Writes days since 1970-01-01. */
export const dayFormatter = /* @__PURE__ */ memoizeByJson((format: DateFormat | undefined, locale: string) => {
  // Formatted in UTC: a calendar day has no zone, and any other would move it.
  const writer = dateWriter(format, locale, 'UTC', false);
  return (day: number): string => (day * DAY < YEAR_1000 ? dayToIso(day) : writer.format(day * DAY));
});

/** Writes epoch milliseconds as a zone's clocks show them. */
export const instantFormatter = /* @__PURE__ */ memoizeByJson(
  (format: DateFormat | undefined, locale: string, timeZone: string) => {
    const writer = dateWriter(format, locale, shownZone(format, timeZone), true);
    return (ms: number): string => (ms < YEAR_1000 + DAY ? new Date(ms).toISOString() : writer.format(ms));
  },
);

/** The zone that instants are written and read in: the format's own, if it has one. */
export function shownZone(format: DateFormat | undefined, timeZone: string): string {
  return (typeof format === 'object' && format.timeZone) || timeZone;
}
