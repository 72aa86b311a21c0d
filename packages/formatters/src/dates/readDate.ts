import { resolveContext, type Context } from '../context';
import { refuse } from '../formatMessages';
import type { ParseResult } from '../ParseResult';
import { normalizeTyped } from '../text/normalizeTyped';
import { calendarDay, DAY, daysInMonth, dayToIso } from './calendarDay';
import { isoFields, type DateFields } from './DateFields';
import { dateWriter, dayFormatter, shownZone, type DateFormat } from './dateFormatter';
import { dateSyntax, EXAMPLE } from './dateSyntax';
import { toInstant } from './toInstant';
import { typedFields } from './typedFields';
import { instantsAt, startOfDay } from './zoneOffset';

/** Reads a typed calendar day as `YYYY-MM-DD`. A time beside it is ignored. */
export function readDay(text: string, format: DateFormat | undefined, ctx?: Context): ParseResult<string> {
  return read(text, format, ctx, 'UTC', false, (day) => ({ ok: true, value: dayToIso(day) }));
}

/** Reads a typed time on the zone's clocks as ISO text in UTC. A day alone is its first instant. */
export function readInstant(text: string, format: DateFormat | undefined, ctx?: Context): ParseResult<string> {
  const timeZone = shownZone(format, resolveContext(ctx).timeZone);
  return read(text, format, ctx, timeZone, true, (day, { time, offset, namedOffset }) => {
    const wall = day * DAY + (time ?? 0);
    let instants: number[];
    if (offset !== undefined) instants = [wall - offset];
    else instants = time === undefined ? [startOfDay(day, timeZone)] : instantsAt(wall, timeZone);
    const ms = instants.find((it) => wall - it === namedOffset) ?? instants[0];
    if (ms === undefined) return refuse('skippedTime', text, ctx, { timeZone });
    // An offset can carry the first or last day out of the years 1 to 9999, and no column would accept that value.
    return toInstant(ms, timeZone) === undefined ? undefined : { ok: true, value: new Date(ms).toISOString() };
  });
}

function read(
  text: string,
  format: DateFormat | undefined,
  ctx: Context | undefined,
  timeZone: string,
  hasTime: boolean,
  finish: (day: number, fields: DateFields) => ParseResult<string> | undefined,
): ParseResult<string> {
  const typed = normalizeTyped(text);
  if (!typed) return { ok: true, value: null };
  const { locale } = resolveContext(ctx);
  const refuseWithExample = (key: 'notDate' | 'notGregorian') =>
    refuse(key, text, ctx, { example: dateWriter(format, locale, timeZone, hasTime).format(EXAMPLE) });

  const isOwnOrderLikeIso = typeof format === 'string' && /^y+-d/.test(format);
  let fields = isOwnOrderLikeIso ? undefined : isoFields(typed);
  if (!fields && typed.length < 200 && /\d/.test(typed)) {
    const syntax = dateSyntax(format, locale, timeZone, hasTime);
    fields = typedFields(typed, syntax);
    // Someone who types the Thai year 2567 means 2024, not a day five centuries ahead.
    if (fields && Math.abs(syntax.localYear - 2024) > 300 && Math.abs(fields.year - syntax.localYear) < 150) {
      return refuseWithExample('notGregorian');
    }
  }
  const first = fields && calendarDay(fields.year, fields.month, 1);
  if (!fields || first === undefined) return refuseWithExample('notDate');
  const day = calendarDay(fields.year, fields.month, fields.day);
  if (day !== undefined) return finish(day, fields) ?? refuseWithExample('notDate');
  return refuse('noSuchDay', text, ctx, {
    month: dayFormatter({ year: 'numeric', month: 'long' }, locale)(first),
    days: daysInMonth(fields.year, fields.month),
  });
}
