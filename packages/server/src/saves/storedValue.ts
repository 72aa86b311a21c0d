import type { Column } from '@colonnade/columns';
import { hasTime, isBlankValue, listItems } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { dayToIso, displayText, toDay, toDecimalText, toInstant, toNumeric } from '@colonnade/formatters/internal';
import type { TableColumn } from './describeTable';

/** A checked value as a parameter that means the same to every driver, in every zone. */
export function storedValue<Row>(
  column: Column<Row>,
  value: unknown,
  into: TableColumn,
  ctx: ResolvedContext,
): unknown {
  if (isBlankValue(value)) return null;
  const { type } = column;
  if (into.type === 'json' || into.type === 'jsonb') {
    return JSON.stringify(value, (_key, item: unknown) => (typeof item === 'bigint' ? String(item) : item));
  }
  if (type.item) return listItems(value);
  if (type.filter === 'days') {
    if (!hasTime(column)) return dayToIso(toDay(value)!);
    // Text keeps its microseconds.
    if (typeof value === 'string' && into.type === 'timestamptz') return value;
    const instant = toInstant(value, ctx.timeZone)!;
    return into.type === 'int8' ? String(instant) : new Date(instant).toISOString();
  }
  const numeric = type.filter === 'range' && type.configure ? toNumeric(value) : undefined;
  // An integer column takes 12 but not 12.00.
  if (numeric !== undefined) return toDecimalText(numeric).replace(/\.0+$/, '');
  return typeof value === 'boolean' ? value : displayText(value);
}
