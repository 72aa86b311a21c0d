import { formatDate, formatDateTime, formatNumber, type ResolvedContext } from '@colonnade/formatters';
import { displayText, toDecimalText, toNumeric } from '@colonnade/formatters/internal';
import { isBlankValue, parseCell, unitOf } from '../cells';
import type { Column } from '../Column';
import { sameValue } from './sameValue';
import { UnreadText } from './UnreadText';

const MINUTE = 60_000;

/**
 * The text that an editor starts with: the plainest that reads back as the value, whatever the column's format rounds
 * away. An instant reads back to the minute, and names its offset when its time on the clock is a repeated one.
 */
export function editText<Row>(column: Column<Row>, value: unknown, ctx: ResolvedContext, row?: Row): string {
  if (value instanceof UnreadText) return value.text;
  if (isBlankValue(value)) return '';
  const { type } = column;
  const shown = type.format(value, ctx, row === undefined ? undefined : unitOf(column, row));
  if (!type.configure || type.choices || type.key(value, ctx) === undefined) return shown;

  const isInstant = hasTime(column);
  const minuteOf = (instant: unknown) => Math.floor(Number(type.key(instant, ctx)) / MINUTE);
  const readsBack = (text: string) => {
    const read = parseCell(column, text, ctx, row);
    return (
      read.ok && (isInstant ? minuteOf(read.value) === minuteOf(value) : sameValue(column, read.value, value, ctx))
    );
  };
  const numeric = type.filter === 'range' ? toNumeric(value) : undefined;
  const candidates =
    numeric !== undefined
      ? [0, 2].map((shift) => formatNumber(toDecimalText(numeric, shift), ctx))
      : isInstant
        ? [
            shown,
            formatDateTime(value, ctx),
            formatDateTime(value, { ...ctx, format: { timeZoneName: 'shortOffset' } }),
          ]
        : [shown, formatDate(value, ctx)];
  // A sum such as 0.1 + 0.2 reads back as nothing but its every digit, which nobody wants to edit.
  return candidates.find(readsBack) ?? (numeric === undefined ? displayText(value) : shown);
}

/** Whether a column holds instants, and not calendar days. */
export const hasTime = <Row>({ type }: Column<Row>) => type.filter === 'days' && type.span !== undefined;
