import { calendarDay } from './calendarDay';

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const MONTH_FIRST = /^(?<month>[a-z]{3,9})\.? (?<day>\d\d?),? (?<year>\d{4})$/i;
const DAY_FIRST = /^(?<day>\d\d?)[ -](?<month>[a-z]{3,9})\.?[ -](?<year>\d{4})$/i;

/** The day of stored text with an English month name and a full year, such as `Jun 12 1998`, which reads one way only. */
export function namedDay(text: string): number | undefined {
  const parts = (MONTH_FIRST.exec(text) ?? DAY_FIRST.exec(text))?.groups;
  if (!parts?.month) return undefined;
  const name = parts.month.toLowerCase();
  return calendarDay(Number(parts.year), MONTHS.findIndex((month) => month.startsWith(name)) + 1, Number(parts.day));
}
