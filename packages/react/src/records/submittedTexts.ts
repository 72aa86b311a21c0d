import { UnreadText, type Column } from '@colonnade/columns';
import { hasTime, isBlankValue, listItems } from '@colonnade/columns/internal';
import { formatDate, type ResolvedContext } from '@colonnade/formatters';
import { displayText, toDecimalText, toNumeric } from '@colonnade/formatters/internal';

/** What a native form submits for a value: the same in every locale, and one entry for each item of a list. */
export function submittedTexts<Row>(column: Column<Row>, value: unknown, ctx: ResolvedContext): string[] {
  const { type } = column;
  if (value instanceof UnreadText) return [value.text];
  if (isBlankValue(value)) return type.item ? [] : [''];
  if (type.item) return listItems(value).map((item) => displayText(item));

  const key = type.key(value, ctx);
  const plain = { locale: 'en-US', timeZone: ctx.timeZone };
  if (key === undefined) return [displayText(value)];
  if (type.configure && type.filter === 'days') {
    return [
      hasTime(column) ? new Date(Number(key)).toISOString() : formatDate(value, { ...plain, format: 'yyyy-MM-dd' }),
    ];
  }
  const numeric = type.filter === 'range' ? toNumeric(value) : undefined;
  if (numeric !== undefined) return [toDecimalText(numeric)];
  return [typeof value === 'object' ? type.format(value, { ...ctx, ...plain }) : displayText(value)];
}
