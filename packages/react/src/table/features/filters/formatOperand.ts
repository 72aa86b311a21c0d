import { parseCell, type Column } from '@colonnade/columns';
import { formatValue, operandSpan } from '@colonnade/columns/internal';
import { formatDate, type ResolvedContext } from '@colonnade/formatters';
import { displayText } from '@colonnade/formatters/internal';
import { operandId, valueId } from './operandId';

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
