import { resolveContext, type Context } from '../context';
import { refuse } from '../formatMessages';
import type { ParseResult } from '../ParseResult';
import { normalizeTyped } from '../text/normalizeTyped';
import { dateWriter, type DateFormat } from './dateFormatter';
import { dateSyntax } from './dateSyntax';
import { timeToIso } from './toTime';
import { typedFields } from './typedFields';

const EXAMPLE = (14 * 60 + 30) * 60_000;

/** Writes milliseconds since midnight. Unless the format names its fields, seconds show only where there are any. */
export function timeFormatter(format: DateFormat | undefined, locale: string): (time: number) => string {
  const namesFields = typeof format === 'string' || !!(format?.timeStyle ?? format?.hour ?? format?.minute);
  const [short, long] = (['short', 'medium'] as const).map((timeStyle) =>
    dateWriter(namesFields ? format : { ...format, timeStyle }, locale, 'UTC', true),
  );
  return (time) => (time % 60_000 ? long : short)!.format(time);
}

/** Reads a typed time of day as `HH:mm`, with seconds if it has any. One that names a zone is an error. */
export function readTime(text: string, ctx?: Context): ParseResult<string> {
  const { locale } = resolveContext(ctx);
  const typed = normalizeTyped(text)
    .replace(/ ?uhr$/, '')
    .replace(/(?<=\d)(?:\.| ?h ?)(\d\d)(?:(?:\.| ?min ?)(\d\d)(?: ?s)?)?(?!\d)/, (found, minute, second) =>
      text.includes(':') ? found : `:${minute}${second ? `:${second}` : ''}`,
    );
  const syntax = dateSyntax(undefined, locale, 'UTC', true);
  // Beside a day, so that the reader of dates knows the locale's words for morning and afternoon.
  const dated = syntax.isTimeFirst ? `${typed} 2000-01-01` : `2000-01-01 ${typed}`;
  const { time, offset, namedOffset, year } = (typed.length < 60 && typedFields(dated, syntax)) || {};
  return time !== undefined && year === 2000 && (offset ?? namedOffset) === undefined
    ? { ok: true, value: timeToIso(time).replace(/:00$/, '') }
    : refuse('notTime', text, ctx, { example: timeFormatter(undefined, locale)(EXAMPLE) });
}
