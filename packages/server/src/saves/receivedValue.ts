import { formatHeader, UnreadText, type Column } from '@colonnade/columns';
import { hasTime, isBlankValue, ruleMessage } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { DAY, displayText, toInstant, zoneOffset } from '@colonnade/formatters/internal';
import { echo } from '../http/Refusal';

/** A value from the network in the form that is to be checked and stored, or `UnreadText` when it has none. */
export function receivedValue<Row>(column: Column<Row>, value: unknown, ctx: ResolvedContext): unknown {
  if (isBlankValue(value)) return null;
  const { type } = column;
  if (type.filter === 'days') {
    // The database would read a time on the clock in its own zone, and cut a Date to its own day.
    const instant = hasTime(column) ? toInstant(value, ctx.timeZone) : undefined;
    if (instant !== undefined && typeof value === 'string' && !/(Z|[+-]\d\d:\d\d)$/.test(value)) {
      return new Date(instant).toISOString();
    }
    if (!hasTime(column) && value instanceof Date && value.getTime() % DAY !== 0) {
      return new Date(value.getTime() + zoneOffset(value.getTime(), ctx.timeZone)).toISOString().slice(0, 10);
    }
  }
  // Text takes any value at all for its key, and would store an object as its JSON.
  if (type.name === 'text' && typeof value === 'object' && !(value instanceof Date)) {
    const text = echo(displayText(value));
    return new UnreadText(text, ruleMessage('type', ctx, { header: formatHeader(column, ctx), value: text }));
  }
  // An instance of a class arrives as the text of its `toJSON`.
  if (typeof value !== 'string' || type.configure || type.choices || type.key(value, ctx) !== undefined) return value;
  const parsed = type.parse(value, ctx);
  return parsed.ok ? parsed.value : value;
}
