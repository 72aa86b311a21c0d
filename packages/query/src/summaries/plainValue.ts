import type { Column, ValueType } from '@colonnade/columns';
import type { Total } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';

const DAY_MS = 86_400_000;

/** A value in a form that means the same to its type after a trip through JSON. */
export function plainValue(type: ValueType, value: unknown, ctx: ResolvedContext): unknown {
  if (typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value))) return String(value);
  if (!(value instanceof Date) || type.filter !== 'days') return value;
  if (type.span) return value.toISOString();
  // A calendar day is the one that the type reads in the Date, which need not be its day in UTC.
  const key = type.key(value, ctx);
  const days = [0, DAY_MS, -DAY_MS].map((shift) => new Date(value.getTime() + shift).toISOString().slice(0, 10));
  return days.find((day) => type.key(day, ctx) === key) ?? value;
}

export function plainTotal<Row>({ type }: Column<Row>, total: Total, ctx: ResolvedContext): Total {
  return total.map((part) => ({ ...part, value: plainValue(type, part.value, ctx) }));
}
