import type { ResolvedContext } from '@colonnade/formatters';
import { dayFormatter, displayText, toDay } from '@colonnade/formatters/internal';
import { formatValue, parseCell } from './cells';
import type { Column } from './Column';
import type { Key } from './types/Key';
import type { ValueType } from './types/ValueType';

const EVERY_DIGIT = { maximumFractionDigits: 20 };

/** The first and last key that a filter's operand or a rule's limit stands for; `undefined` when it does not fit. */
export function operandSpan(
  type: Pick<ValueType, 'key' | 'span'>,
  operand: unknown,
  ctx: ResolvedContext,
): readonly [Key, Key] | undefined {
  if (type.span) return type.span(operand, ctx);
  const key = type.key(operand, ctx);
  return key === undefined ? undefined : [key, key];
}

/** A filter's operand in its column's own format, unless that would round it or give a whole day a time. */
export function formatOperand<Row>(column: Column<Row>, operand: unknown, ctx: ResolvedContext): string {
  const { type } = column;
  const id = operandId(type, operand, ctx);
  const read = (text: string) => {
    const parsed = parseCell(column, text, ctx);
    return parsed.ok && parsed.value !== null && valueId(type, parsed.value, ctx) === id ? parsed.value : undefined;
  };
  try {
    const day = isWholeDay(type, operand, ctx) ? toDay(operand) : undefined;
    if (day !== undefined) return dayFormatter(undefined, ctx.locale)(day);
    if (type.numberSpec && read(type.format(operand, ctx)) === undefined) {
      return (type.configure?.({ ...column, format: EVERY_DIGIT }) ?? type).format(operand, ctx);
    }
    if (type.item && !type.choices) return type.item.format(operand, ctx);
    // An opaque value travels as its text.
    const value = type.kind === 'opaque' && typeof operand === 'string' ? read(operand) : type.receive?.(operand, ctx);
    return formatValue(column, type.item ? [operand] : (value ?? operand), ctx);
  } catch {
    // A link can hold what the column's format function never expected.
    return displayText(operand);
  }
}

/** Whether an operand stands for all the instants of a day. */
export function isWholeDay(type: ValueType, operand: unknown, ctx: ResolvedContext): boolean {
  const span = type.kind === 'instant' ? operandSpan(type, operand, ctx) : undefined;
  return !!span && span[0] !== span[1];
}

const keyText = (key: Key) => (typeof key === 'object' ? key.digits : String(key));
const idOf = (keys: readonly Key[] | undefined, raw: unknown) =>
  JSON.stringify(keys ? keys.map(keyText) : displayText(raw));

/** The same for two operands that find the same rows, such as the code 1 and the text "1". */
export function operandId(type: ValueType, operand: unknown, ctx: ResolvedContext): string {
  return idOf(operandSpan(type.item ?? type, operand, ctx), operand);
}

/** The {@link operandId} of the operands that find just this value. */
export function valueId(type: ValueType, value: unknown, ctx: ResolvedContext): string {
  const key = (type.item ?? type).key(value, ctx);
  return idOf(key === undefined ? undefined : [key, key], value);
}
