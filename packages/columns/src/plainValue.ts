import type { ResolvedContext } from '@colonnade/formatters';
import { isBlank } from '@colonnade/formatters/internal';
import type { Column } from './Column';
import type { Total } from './totals/Totaller';
import { isDated } from './types/kinds';
import { isPlain, toScalar } from './types/scalars';
import type { ValueType } from './types/ValueType';

/** A value in a form that means the same to its type after a trip through JSON or a link. */
export function plainValue(type: ValueType, value: unknown, ctx: ResolvedContext): unknown {
  const travelsAsScalar = type.revive ? !isPlain(value) && !isBlank(value) : value instanceof Date && isDated(type);
  if (travelsAsScalar) return toScalar(type, value, ctx) ?? value;
  return typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value)) ? String(value) : value;
}

/** A total that means the same after a trip through JSON. */
export function plainTotal<Row>({ type }: Column<Row>, total: Total, ctx: ResolvedContext): Total {
  return total.map((part) => ({ ...part, value: plainValue(type, part.value, ctx) }));
}
