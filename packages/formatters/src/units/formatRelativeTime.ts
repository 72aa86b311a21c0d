import { resolveContext, type Context } from '../context';
import { readInstant } from '../dates/readDate';
import { toInstant } from '../dates/toInstant';
import { memoizeByJson } from '../memoizeByJson';
import { LONGEST_NUMBER, readNumber } from '../numbers/readNumber';
import type { ParseResult } from '../ParseResult';
import { displayText } from '../text/displayText';
import { normalizeTyped } from '../text/normalizeTyped';
import { NUMBER } from './readQuantities';

/** Options for times told from now. */
export interface RelativeTimeOptions extends Context {
  /** Intl options. `numeric: 'auto'` says "yesterday" for one day ago. */
  format?: Intl.RelativeTimeFormatOptions | undefined;
  /** The instant to count from: the present by default. */
  now?: Date | number | string | undefined;
}

// Elapsed time, not the calendar: a month is 30 days and a year is 365.
const UNITS = [
  ['year', 31_536_000_000],
  ['month', 2_592_000_000],
  ['week', 604_800_000],
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
  ['second', 1000],
] as const;

const relativeFormat = /* @__PURE__ */ memoizeByJson(
  (locale: string, format: Intl.RelativeTimeFormatOptions | undefined) => new Intl.RelativeTimeFormat(locale, format),
);

/**
 * Writes an instant as "3 hours ago" or "in 2 days", in the largest unit that the time between fills.
 *
 * It counts elapsed time, rounded down. A month is 30 days and a year 365.
 */
export function formatRelativeTime(value: unknown, options?: RelativeTimeOptions): string {
  const { locale, timeZone } = resolveContext(options);
  const ms = toInstant(value, timeZone);
  if (ms === undefined) return displayText(value);
  const ahead = ms - now(options, timeZone);
  const unit = UNITS.find(([, size]) => Math.abs(ahead) >= size);
  return unit
    ? relativeFormat(locale, options?.format).format(Math.trunc(ahead / unit[1]), unit[0])
    : relativeFormat(locale, { ...options?.format, numeric: 'auto' }).format(0, 'second');
}

/** Reads "3 hours ago", "tomorrow" or a date and time, as ISO text in UTC. */
export function parseRelativeTime(text: string, options?: RelativeTimeOptions): ParseResult<string> {
  const { locale, timeZone } = resolveContext(options);
  const typed = normalizeTyped(text);
  if (typed.length > LONGEST_NUMBER) return readInstant(text, undefined, options);
  const number = readNumber(NUMBER.exec(typed)?.[0] ?? '', { style: 'decimal' }, options);
  // Phrases without digits go up to two, such as "the day after tomorrow".
  const counts = number.ok && typeof number.value === 'number' ? [number.value] : [0, 1, 2];
  for (const tag of [locale, 'en']) {
    for (const style of [options?.format?.style, 'long', 'short', 'narrow'] as const) {
      for (const numeric of ['always', 'auto'] as const) {
        const intl = relativeFormat(tag, { style, numeric });
        for (const [unit, size] of UNITS) {
          const count = counts.flatMap((it) => [-it, it]).find((it) => normalizeTyped(intl.format(it, unit)) === typed);
          const ms = count === undefined ? undefined : toInstant(now(options, timeZone) + count * size, timeZone);
          if (ms !== undefined) return { ok: true, value: new Date(ms).toISOString() };
        }
      }
    }
  }
  return readInstant(text, undefined, options);
}

function now(options: RelativeTimeOptions | undefined, timeZone: string): number {
  const ms = toInstant(options?.now ?? Date.now(), timeZone);
  if (ms === undefined)
    throw new Error('Colonnade: "now" is not an instant. Pass a Date, ISO text or epoch milliseconds.');
  return ms;
}
