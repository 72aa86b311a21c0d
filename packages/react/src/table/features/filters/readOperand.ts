import { parseCell, type Column } from '@colonnade/columns';
import { listItems } from '@colonnade/columns/internal';
import { parseDate, type ParseResult, type ResolvedContext } from '@colonnade/formatters';
import { DAY, dayToIso, displayText, toInstant, zoneOffset } from '@colonnade/formatters/internal';
import { decodeQuery, encodeQuery } from '@colonnade/query';
import { translatorFor } from '../../../ui/provider/useTranslate';
import { operandId, valueId } from './formatOperand';

/** Reads typed text as a filter's operand. Empty text gives `null`. */
export function readOperand<Row>(column: Column<Row>, text: string, ctx: ResolvedContext): ParseResult<unknown> {
  const parsed = parseCell(column, text, ctx);
  if (parsed.ok && parsed.value === null) return parsed;
  if (column.type.filter === 'days') return asDay(parsed, text, ctx);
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
function asDay(parsed: ParseResult<unknown>, text: string, ctx: ResolvedContext): ParseResult<unknown> {
  if (/\p{Nd}:\p{Nd}/u.test(text)) return parsed;
  if (!parsed.ok) {
    const day = parseDate(text, ctx);
    return day.ok ? day : parsed;
  }
  const instant = String(parsed.value).includes('T') ? toInstant(parsed.value, ctx.timeZone) : undefined;
  if (instant === undefined) return parsed;
  const day = dayAt(instant, ctx.timeZone);
  return day === dayAt(instant - 1, ctx.timeZone) ? parsed : { ok: true, value: day };
}

/** An operand that finds this value even after a trip through JSON or a link: the value itself, or else its text. */
export function portableOperand<Row>(
  column: Column<Row>,
  value: unknown,
  ctx: ResolvedContext,
  typed?: string,
): unknown {
  const { id, type } = column;
  const isPlain = (each: unknown) => ['string', 'number', 'boolean'].includes(typeof each);
  if (!type.span && isPlain(value)) return value;

  const wanted = valueId(type, value, ctx);
  const texts = [type.format(value, { ...ctx, locale: 'en' }), type.format(value, ctx), typed, displayText(value)];
  return [value, ...texts].filter(isPlain).find((operand) => {
    const link = encodeQuery({ filters: [{ id, op: 'between', value: [operand, null] }] });
    const [back] = listItems(decodeQuery([column], link).filters?.[0]?.value);
    return back !== undefined && [operand, back].every((each) => operandId(type, each, ctx) === wanted);
  });
}
