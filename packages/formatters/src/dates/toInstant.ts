import { calendarDay, DAY } from './calendarDay';
import { leadingDay, writtenFields } from './toDay';
import { instantsAt, zoneOffset } from './zoneOffset';

const ISO_UTC = /^.{10}T([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d{3})?Z$/;

// The years 1 to 9999, which is also what calendar days cover.
const EARLIEST = -62_135_596_800_000;
const LATEST = 253_402_300_799_999;

/**
 * An instant as epoch milliseconds. A value with no offset is a time on the zone's clocks: the first of a repeated
 * hour, and moved forward out of a skipped one, since stored data has to show as something.
 */
export function toInstant(value: unknown, timeZone: string): number | undefined {
  if (typeof value === 'number') return value >= EARLIEST && value <= LATEST ? Math.floor(value) : undefined;
  if (typeof value === 'string') {
    if (ISO_UTC.test(value)) return leadingDay(value) === undefined ? undefined : Date.parse(value);
  } else if (value instanceof Date) {
    return toInstant(value.getTime(), timeZone);
  } else if (typeof value === 'object' && value !== null && 'epochMilliseconds' in value) {
    return toInstant(Number(value.epochMilliseconds), timeZone);
  }
  const fields = writtenFields(value);
  const day = fields && calendarDay(fields.year, fields.month, fields.day);
  if (!fields || day === undefined) return undefined;
  const wall = day * DAY + (fields.time ?? 0);
  if (fields.offset !== undefined) return wall - fields.offset;
  return instantsAt(wall, timeZone)[0] ?? wall - zoneOffset(wall - DAY, timeZone);
}
