import { parseCell, type Column, type ValueType } from '@colonnade/columns';
import { formatValue, operandSpan, type Key } from '@colonnade/columns/internal';
import { formatDate, type ResolvedContext } from '@colonnade/formatters';
import { displayText } from '@colonnade/formatters/internal';

const EVERY_DIGIT = { maximumFractionDigits: 20 };

/** A filter's operand in its column's own format, unless that would round it or give a whole day a time. */
export function formatOperand<Row>(column: Column<Row>, operand: unknown, ctx: ResolvedContext): string {
  const { type } = column;
  const id = operandId(type, operand, ctx);
  const read = (text: string) => {
    const parsed = parseCell(column, text, ctx);
    return parsed.ok && parsed.value !== null && valueId(type, parsed.value, ctx) === id ? parsed.value : undefined;
  };
  try {
    if (type.filter === 'days') {
      const span = operandSpan(type, operand, ctx);
      if (span && span[0] !== span[1]) return formatDate(operand, ctx);
    }
    if (type.filter === 'range' && type.configure && read(type.format(operand, ctx)) === undefined) {
      return type.configure({ ...column, format: EVERY_DIGIT }).format(operand, ctx);
    }
    // A value of the user's own type travels as its text.
    const value = type.span && typeof operand === 'string' ? (read(operand) ?? operand) : operand;
    return formatValue(column, type.item ? [value] : value, ctx);
  } catch {
    // A link can hold what the column's format function never expected.
    return displayText(operand);
  }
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
