import { DAY, toInstant } from '@colonnade/formatters/internal';
import type { StoredType } from '../Dialect';

// As seconds this is the year 5138, and as milliseconds 1973.
const LEAST_MILLISECONDS = 1e11;
// The years 1 to 9999 as Julian days. As seconds they would be six weeks of 1970.
export const JULIAN_DAYS = [1_721_425, 5_373_485] as const;
const isJulian = (number: number) => number >= JULIAN_DAYS[0] && number <= JULIAN_DAYS[1];
const JULIAN_1970 = 2_440_587.5 * DAY;
const IN_UTC = /^\d{4}-\d\d-\d\d(?:([T ])\d\d:\d\d:\d\d(\.\d+)?Z?)?$/;

/**
 * The form in which a value holds a day or an instant, if values of that form sort as they stand: `date`, `seconds`,
 * `milliseconds`, or a sample of the text such as `T.` and ` `. It serves as the name of its type.
 */
export function formOf(value: unknown): string | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') {
    if (isJulian(Number(value))) return 'julian';
    return Math.abs(Number(value)) < LEAST_MILLISECONDS ? 'seconds' : 'milliseconds';
  }
  const match = IN_UTC.exec(String(value));
  return match ? (match[1] ? match[1] + (match[2] ? '.' : '') : 'date') : undefined;
}

export const isEpoch = (form: string | undefined) => form === 'seconds' || form === 'milliseconds' || form === 'julian';

export const momentType = (form: string): StoredType => ({
  name: form,
  family: form === 'date' ? 'date' : 'timestamp',
});

/** Epoch milliseconds. Text with no offset is in UTC, as SQLite's own is. */
export function readMoment(value: unknown, form: string): number | undefined {
  if (typeof value === 'string') return toInstant(value, 'UTC');
  if (value === null) return undefined;
  // A Julian day with a time speaks for itself.
  const unit =
    (form === 'seconds' || form === 'milliseconds') && !(isJulian(Number(value)) && Number(value) % 1)
      ? form
      : formOf(value);
  if (unit === 'julian') return toInstant(Math.round(Number(value) * DAY - JULIAN_1970), 'UTC');
  return toInstant(Number(value) * (unit === 'seconds' ? 1000 : 1), 'UTC');
}

export function writeMoment(milliseconds: number, form: string): string | number {
  if (form === 'julian') return (milliseconds + JULIAN_1970) / DAY;
  if (isEpoch(form)) return form === 'seconds' ? Math.floor(milliseconds / 1000) : milliseconds;
  const iso = new Date(milliseconds).toISOString();
  if (form === 'date') return iso.slice(0, 10);
  const text = iso.slice(0, form.endsWith('.') ? 23 : 19);
  return form.startsWith('T') ? `${text}Z` : text.replace('T', ' ');
}

/** What to compare with by `>=` and `<`. As text it is the start of each spelling of its instant. */
export function momentBound(text: string, form: string): string | number {
  if (text === '-infinity') return isEpoch(form) ? -Infinity : '';
  const exact = Date.parse(text);
  const bound =
    form === 'milliseconds' || form === 'julian' || form.endsWith('.') ? exact : Math.ceil(exact / 1000) * 1000;
  if (!(bound < Date.UTC(10_000, 0))) return isEpoch(form) ? Infinity : ':';
  const written = writeMoment(bound, form);
  return typeof written === 'number'
    ? written
    : written.replace(/Z$/, '').replace(/\.(\d*?)0*$/, (_, kept: string) => (kept ? `.${kept}` : ''));
}
