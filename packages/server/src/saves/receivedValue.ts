import { formatHeader, parseCell, UnreadText, type Column } from '@colonnade/columns';
import { fromScalar, isBlankValue, ruleMessage, toScalar } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { DAY, displayText, zoneOffset } from '@colonnade/formatters/internal';
import { echo } from '../http/Refusal';

/** A value from the network in the form that is to be checked and stored, or `UnreadText` when it has none. */
export function receivedValue<Row>(column: Column<Row>, value: unknown, ctx: ResolvedContext): unknown {
  if (isBlankValue(value)) return null;
  const { type } = column;
  const unfit = () => {
    const text = echo(displayText(value));
    return new UnreadText(text, ruleMessage('type', ctx, { header: formatHeader(column, ctx), value: text }));
  };
  if (type.receive) {
    // Made again from its scalar, so that rules get an instance of its class and no copy of its fields.
    const scalar = toScalar(type, type.receive(value, ctx), ctx);
    return scalar === undefined ? unfit() : fromScalar(type, scalar);
  }
  switch (type.kind) {
    case 'text':
      // Text takes any value at all for its key, and would store an object as its JSON.
      return typeof value === 'object' && !(value instanceof Date) ? unfit() : value;
    case 'day':
      // The database would cut a Date to its own day.
      if (!(value instanceof Date) || value.getTime() % DAY === 0) return value;
      return new Date(value.getTime() + zoneOffset(value.getTime(), ctx.timeZone)).toISOString().slice(0, 10);
    case 'instant':
      // The database would read a time on the clock in its own zone.
      return typeof value === 'string' && !/(Z|[+-]\d\d:\d\d)$/.test(value)
        ? (toScalar(type, value, ctx) ?? value)
        : value;
    case 'opaque': {
      // An instance of a class arrives as the text of its `toJSON`.
      if (typeof value !== 'string' || type.key(value, ctx) !== undefined) return value;
      const parsed = parseCell(column, value, ctx);
      return parsed.ok ? parsed.value : unfit();
    }
    case 'number':
    case 'time':
    case 'boolean':
    case 'code':
    case 'list':
      return value;
  }
}
