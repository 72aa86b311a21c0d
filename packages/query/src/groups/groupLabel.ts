import type { Column } from '@colonnade/columns';
import { formatOperand, formatValue, fromScalar, keyId, localText } from '@colonnade/columns/internal';
import { formatDate, type ResolvedContext } from '@colonnade/formatters';
import { displayText, isBlank, toDay, toNumeric } from '@colonnade/formatters/internal';
import type { Group, Grouping } from '../Query';
import { translateGroups } from './groupMessages';
import { shiftBucket, type Period } from './intervals';

/** What a group is called: its value as a cell shows it, its period or its bucket. */
export function groupLabel<Row>(
  column: Column<Row>,
  by: Grouping['by'],
  { key, label }: Pick<Group, 'key' | 'label'>,
  ctx: ResolvedContext,
): string {
  if (isBlank(key)) return localText(column.nullText ?? '', ctx).trim() || translateGroups('groupBlank', ctx);
  if (typeof by === 'string' && toDay(key) !== undefined) return periodLabel(column, displayText(key), by, ctx);
  const number = column.type.kind === 'number' ? toNumeric(key) : undefined;
  // With every digit, or two groups could have one name.
  if (number !== undefined) {
    const from = formatOperand(column, number, ctx);
    if (typeof by !== 'number') return from;
    return translateGroups('groupBucket', ctx, {
      from,
      to: formatOperand(column, keyId(shiftBucket(number, by, 1)), ctx),
    });
  }
  try {
    return formatValue(column, fromScalar(column.type, key), ctx, label);
  } catch {
    // The group's cells report it.
    return displayText(key);
  }
}

function periodLabel<Row>(column: Column<Row>, day: string, period: Period, ctx: ResolvedContext): string {
  // The periods are Gregorian, so another calendar's names would not fit them.
  const write = (format: Intl.DateTimeFormatOptions) =>
    formatDate(day, { ...ctx, format: { ...format, calendar: 'gregory' } });
  const ofDay = () => (column.type.kind === 'day' ? formatOperand(column, day, ctx) : formatDate(day, ctx));
  switch (period) {
    case 'year':
      return write({ year: 'numeric' });
    case 'quarter':
      return translateGroups('groupQuarter', ctx, {
        quarter: Math.ceil(Number(day.slice(5, 7)) / 3),
        year: write({ year: 'numeric' }),
      });
    case 'month':
      return write({ year: 'numeric', month: 'long' });
    case 'week':
      return translateGroups('groupWeek', ctx, { day: ofDay() });
    case 'day':
      return ofDay();
  }
}
