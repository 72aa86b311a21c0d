import type { Column } from '@colonnade/columns';
import type { ResolvedContext } from '@colonnade/formatters';
import { dayFormatter, instantFormatter } from '@colonnade/formatters/internal';
import { formatLiteral } from './formatLiteral';

// Friday 7 September 2001, 04:05:06: each field has one digit, so padding shows, and the names have short forms.
const SAMPLE = Date.UTC(2001, 8, 7, 4, 5, 6);

/** Excel's number format for a column of days or instants. */
export function dateFormatCode<Row>({ format }: Column<Row>, hasTime: boolean, { locale }: ResolvedContext): string {
  const given = typeof format === 'function' ? undefined : format;
  // The column's own writer is what finds fault with a format.
  if (hasTime) instantFormatter(given, locale, 'UTC');
  else dayFormatter(given, locale);
  const code = typeof given === 'string' ? fromPattern(given) : fromIntl(given ?? {}, hasTime, locale);
  return code || (hasTime ? 'yyyy-mm-dd hh:mm' : 'yyyy-mm-dd');
}

function fromPattern(pattern: string): string {
  return pattern
    .replace(/([a-z])\1*|(?:'[^']*')+|[^a-z']+/gi, (token, letter?: string, at = 0) => {
      if (letter === 'y') return token.length === 2 ? 'yy' : 'yyyy';
      if (letter === 'M') return 'm'.repeat(Math.min(token.length, 4));
      if (letter === 'E') return token.length > 3 ? 'dddd' : 'ddd';
      if (letter === 'S') return `.${'0'.repeat(Math.min(token.length, 3))}`;
      if (letter === 'a') return 'AM/PM';
      if (letter === 'X') return '';
      if (letter && letter !== 'T') return token.slice(0, 2).toLowerCase();
      const isBeforeFraction = /^[.,]$/.test(token) && pattern[at + 1] === 'S';
      return isBeforeFraction ? '' : formatLiteral(token.replace(/'('?)/g, '$1'));
    })
    .trim();
}

function fromIntl(format: Intl.DateTimeFormatOptions, hasTime: boolean, locale: string): string {
  const namesFields = /"(\w+Style|year|month|(week)?day|hour|minute|second)":/.test(JSON.stringify(format));
  const fields: Intl.DateTimeFormatOptions = namesFields
    ? format
    : {
        hour12: format.hour12,
        hourCycle: format.hourCycle,
        dateStyle: 'medium',
        timeStyle: hasTime ? 'short' : undefined,
      };
  const intl = (options: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat(locale, { ...options, calendar: 'gregory', numberingSystem: 'latn', timeZone: 'UTC' });
  const isLong = (field: 'month' | 'weekday') => format[field] === 'long' || /full|long/.test(format.dateStyle ?? '');

  const parts = intl(fields).formatToParts(SAMPLE);
  const codes = parts.map(({ type, value }, at) => {
    const width = Math.min(value.length, 2);
    if (type === 'year') return value.length === 2 ? 'yy' : 'yyyy';
    if (type === 'month') return /^\d+$/.test(value) ? 'm'.repeat(width) : isLong('month') ? 'mmmm' : 'mmm';
    if (type === 'weekday') return isLong('weekday') ? 'dddd' : 'ddd';
    if (type === 'day' || type === 'hour' || type === 'minute' || type === 'second') return type[0]!.repeat(width);
    if (type === 'fractionalSecond') return `.${'0'.repeat(value.length)}`;
    if (type === 'dayPeriod') return 'AM/PM';
    // A cell has no zone or era, and the mark before a fraction of a second is part of its code.
    return type !== 'literal' || parts[at + 1]?.type === 'fractionalSecond' ? '' : formatLiteral(value);
  });
  return codes.join('').trim();
}
