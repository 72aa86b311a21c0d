import { formatDate, formatDateTime, formatNumber, type ResolvedContext } from '@colonnade/formatters';
import { displayText, toDecimalText } from '@colonnade/formatters/internal';
import { isBlankValue, parseCell, unitOf } from '../cells';
import type { Column } from '../Column';
import { formatOperand, isWholeDay, operandId, valueId } from '../operands';
import { numberOf, toScalar } from '../types/scalars';
import { sameValue } from './sameValue';
import { UnreadText } from './UnreadText';

const MINUTE = 60_000;

/**
 * The text that a box starts with, for a row's value or a filter's operand: the plainest that reads back as it,
 * whatever the column's format rounds away. A row's instant reads back to the minute, and an operand exactly.
 */
export function editText<Row>(
  column: Column<Row>,
  value: unknown,
  ctx: ResolvedContext,
  row?: Row,
  role: 'value' | 'operand' = 'value',
): string {
  if (value instanceof UnreadText) return value.text;
  if (isBlankValue(value)) return '';
  const { type } = column;
  const isOperand = role === 'operand';
  const unit = row === undefined ? undefined : unitOf(column, row);
  const shown = isOperand ? formatOperand(column, value, ctx) : type.format(value, ctx, unit);
  if (isOperand ? isWholeDay(type, value, ctx) : type.key(value, ctx) === undefined) return shown;

  const minuteOf = (instant: unknown) => Math.floor(Number(type.key(instant, ctx)) / MINUTE);
  const readsBack = (text: string) => {
    const read = parseCell(column, text, ctx, row);
    if (!read.ok || read.value === null) return false;
    const isInstant = type.kind === 'instant';
    if (!isOperand)
      return isInstant ? minuteOf(read.value) === minuteOf(value) : sameValue(column, read.value, value, ctx);
    // In a filter, a day with no time means all of it.
    return (
      (!isInstant || /\p{Nd}:\p{Nd}/u.test(text)) && valueId(type, read.value, ctx) === operandId(type, value, ctx)
    );
  };
  const numeric = numberOf(type, value);
  // The second is for a percentage: 12.5 for 0.125.
  const bare = () =>
    numeric === undefined
      ? []
      : [0, 2].map((shift) => formatNumber(toDecimalText(numeric, shift - (type.scale?.(unit) ?? 0)), ctx));
  const scalar = toScalar(type, value, ctx) ?? value;

  switch (type.kind) {
    case 'number':
      if (!type.numberSpec && readsBack(shown)) return shown;
      // A sum such as 0.1 + 0.2 reads back as nothing but its every digit, which nobody wants to edit.
      return [...bare(), ...(isOperand ? [shown, displayText(value)] : [])].find(readsBack) ?? shown;
    case 'day':
    case 'instant':
    case 'time':
      return (
        [shown, ...standardTexts(type.kind, scalar, ctx)].find(readsBack) ??
        (type.toScalar ? shown : displayText(value))
      );
    case 'text':
    case 'opaque':
      if (!isOperand) return shown;
      return [...(type.filter === 'range' ? bare() : []), shown, displayText(scalar)].find(readsBack) ?? shown;
    case 'boolean':
    case 'code':
    case 'list':
      return isOperand && !readsBack(shown) ? type.format(value, ctx) : shown;
  }
}

/** An instant names its offset when its time on the clock is a repeated one. */
function standardTexts(kind: 'day' | 'instant' | 'time', scalar: unknown, ctx: ResolvedContext): string[] {
  if (kind === 'time') return [displayText(scalar)];
  if (kind === 'day') return [formatDate(scalar, ctx)];
  return [formatDateTime(scalar, ctx), formatDateTime(scalar, { ...ctx, format: { timeZoneName: 'shortOffset' } })];
}
