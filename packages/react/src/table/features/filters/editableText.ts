import type { Column } from '@colonnade/columns';
import { isBlankValue } from '@colonnade/columns/internal';
import { formatNumber, type ResolvedContext } from '@colonnade/formatters';
import { displayText, toDecimalText, toNumeric } from '@colonnade/formatters/internal';
import { formatOperand, operandId } from './formatOperand';
import { readOperand } from './readOperand';

/** The plainest text that a field reads back as this very operand: `12.5` for 0.125 in a column of percentages. */
export function editableText<Row>(column: Column<Row>, operand: unknown, ctx: ResolvedContext): string {
  if (isBlankValue(operand)) return '';
  const { type } = column;
  const numeric = type.filter === 'range' ? toNumeric(operand) : undefined;
  const bare = numeric === undefined ? [] : [0, 2].map((shift) => formatNumber(toDecimalText(numeric, shift), ctx));
  const shown = formatOperand(column, operand, ctx);
  const readsBack = (text: string) => {
    const read = readOperand(column, text, ctx);
    return read.ok && read.value !== null && operandId(type, read.value, ctx) === operandId(type, operand, ctx);
  };
  return [...bare, shown, displayText(operand)].find(readsBack) ?? shown;
}
