import { zoneOffset } from './zoneOffset';

/** The part of `Intl.DateTimeFormat` that a pattern can stand in for. */
export interface DateWriter {
  format(ms: number): string;
  formatToParts(ms: number): { type: string; value: string }[];
}

type Field = [type: string, write: (wall: Date, offset: number) => string];

/** Compiles a pattern such as `dd/MM/yyyy HH:mm`. Names come from the locale; digits are ASCII. */
export function datePattern(pattern: string, locale: string, timeZone: string): DateWriter {
  const intl = (options: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat(locale, { ...options, calendar: 'gregory', timeZone: 'UTC' });

  function field(token: string): Field {
    const width = token.length;
    const length = width > 3 ? 'long' : 'short';
    const pad = (number: number, size = width) => String(number).padStart(size, '0');
    const name = (type: string, options: Intl.DateTimeFormatOptions, beside?: Intl.DateTimeFormatOptions): Field => {
      const alone = intl(options);
      const inPhrase = intl({ ...options, ...beside });
      return [
        type,
        (wall) =>
          inPhrase.formatToParts(wall).find((part) => part.type === type && /\p{L}/u.test(part.value))?.value ??
          alone.format(wall),
      ];
    };
    switch (token[0]) {
      case 'y':
        return ['year', (wall) => pad(wall.getUTCFullYear() % (width === 2 ? 100 : Infinity))];
      case 'M':
        // Beside a day, many languages inflect the month.
        if (width > 2) return name('month', { month: length }, pattern.includes('d') ? { day: 'numeric' } : {});
        return ['month', (wall) => pad(wall.getUTCMonth() + 1)];
      case 'd':
        return ['day', (wall) => pad(wall.getUTCDate())];
      case 'E':
        return name('weekday', { weekday: length });
      case 'H':
        return ['hour', (wall) => pad(wall.getUTCHours())];
      case 'h':
        return ['hour', (wall) => pad(wall.getUTCHours() % 12 || 12)];
      case 'm':
        return ['minute', (wall) => pad(wall.getUTCMinutes())];
      case 's':
        return ['second', (wall) => pad(wall.getUTCSeconds())];
      case 'S':
        return ['fractionalSecond', (wall) => pad(wall.getUTCMilliseconds(), 3).padEnd(width, '0').slice(0, width)];
      case 'a':
        return name('dayPeriod', { hour: 'numeric', hour12: true });
      case 'X':
        return [
          'offset',
          (_, offset) => (offset < 0 ? '-' : '+') + new Date(Math.abs(offset)).toISOString().slice(11, 16),
        ];
    }
    if (/^(?!T)[a-z]/i.test(token)) {
      throw new Error(
        `Colonnade: the date pattern "${pattern}" has an unknown field "${token}". Use y M d E H h m s S a X, with other text in 'quotes'.`,
      );
    }
    return ['literal', () => token.replace(/'('?)/g, '$1')];
  }

  const fields = (pattern.match(/([a-z])\1*|(?:'[^']*')+|[^a-z']+/gi) ?? []).map(field);
  const formatToParts = (ms: number) => {
    const offset = zoneOffset(ms, timeZone);
    const wall = new Date(ms + offset);
    return fields.map(([type, write]) => ({ type, value: write(wall, offset) }));
  };
  return { formatToParts, format: (ms) => formatToParts(ms).reduce((text, part) => text + part.value, '') };
}
