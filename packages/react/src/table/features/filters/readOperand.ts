import { parseCell, type Column, type ValueType } from '@colonnade/columns';
import { isDated, listItems, operandId, plainValue, toScalar, valueId } from '@colonnade/columns/internal';
import { parseDate, type ParseResult, type ResolvedContext } from '@colonnade/formatters';
import { DAY, dayToIso, displayText, toInstant, zoneOffset } from '@colonnade/formatters/internal';
import { decodeQuery, encodeQuery } from '@colonnade/query';
import { translatorFor } from '../../../ui/provider/laterTranslate';

/** Reads typed text as a filter's operand. Empty text gives `null`. */
export function readOperand<Row>(column: Column<Row>, text: string, ctx: ResolvedContext): ParseResult<unknown> {
  // A filter on a list asks about one item.
  const parsed = parseCell(column.type.item ? { ...column, type: column.type.item } : column, text, ctx);
  if (parsed.ok && parsed.value === null) return parsed;
  const day = isDated(column.type) ? wholeDay(column.type, parsed, text, ctx) : undefined;
  if (day) return { ok: true, value: day };
  if (!parsed.ok) return parsed;
  const value = portableOperand(column, parsed.value, ctx, text.trim());
  return value === undefined
    ? { ok: false, message: translatorFor(ctx)('filterUnusable', { text }) }
    : { ok: true, value };
}

/** The ISO day on which an instant falls in a time zone. */
export function dayAt(instant: number, timeZone: string): string {
  return dayToIso(Math.floor((instant + zoneOffset(instant, timeZone)) / DAY));
}

/** A column of instants reads a day as its midnight, but a day typed with no time means all of it. */
function wholeDay(type: ValueType, parsed: ParseResult<unknown>, text: string, ctx: ResolvedContext) {
  const scalar = parsed.ok ? toScalar(type, parsed.value, ctx) : undefined;
  if (parsed.ok && type.kind === 'day') return scalar;
  if (/\p{Nd}:\p{Nd}/u.test(text)) return undefined;
  const instant = toInstant(scalar, ctx.timeZone);
  if (instant === undefined) {
    const day = parseDate(text, ctx);
    return day.ok ? day.value : undefined;
  }
  const day = dayAt(instant, ctx.timeZone);
  return day === dayAt(instant - 1, ctx.timeZone) ? undefined : day;
}

/** An operand that finds this value even after a trip through JSON or a link: its plain form, or else its text. */
export function portableOperand<Row>(
  column: Column<Row>,
  value: unknown,
  ctx: ResolvedContext,
  typed?: string,
): unknown {
  const { id, type } = column;
  const isPlain = (each: unknown) => ['string', 'number', 'boolean'].includes(typeof each);
  const plain = plainValue(type, value, ctx);
  if (type.kind !== 'opaque' && isPlain(plain)) return plain;

  const wanted = valueId(type, value, ctx);
  const texts = [type.format(value, { ...ctx, locale: 'en' }), type.format(value, ctx), typed, displayText(value)];
  return [value, ...texts].filter(isPlain).find((operand) => {
    const link = encodeQuery({ filters: [{ id, op: 'between', value: [operand, null] }] });
    const [back] = listItems(decodeQuery([column], link).filters?.[0]?.value);
    return back !== undefined && [operand, back].every((each) => operandId(type, each, ctx) === wanted);
  });
}
