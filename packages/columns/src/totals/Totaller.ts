import type { ResolvedContext } from '@colonnade/formatters';
import { fillMessage } from '@colonnade/formatters/internal';
import { formatValue, isBlankValue, unitOf } from '../cells';
import type { Column } from '../Column';
import { compareKeys, type Key } from '../types/Key';
import { fromScalar, numberOf, plainValue } from '../types/scalars';
import type { ValueType } from '../types/ValueType';
import { warnOnce } from '../warnOnce';
import { ExactSum } from './ExactSum';

/** A column's total: one part, or one per currency where rows have their own. It has no part when there is no value. */
export type Total = { value: unknown; currency?: string }[];

interface Part {
  count: number;
  sum: ExactSum;
  best?: { key: Key; value: unknown };
}

/** Works out a column's `total`, a row at a time. Blanks and values that do not fit are left out. */
export class Totaller<Row> {
  private readonly parts = new Map<string | undefined, Part>();
  private readonly column: Column<Row>;
  private readonly ctx: ResolvedContext;
  private count = 0;

  constructor(column: Column<Row>, ctx: ResolvedContext) {
    this.column = column;
    this.ctx = ctx;
  }

  add(row: Row): void {
    const { column, ctx } = this;
    let value: unknown;
    try {
      value = column.get(row);
    } catch {
      // It counts as blank, as in a query; its own cell reports the error.
      return;
    }
    if (isBlankValue(value)) return;
    this.count++;
    if (column.total === 'min' || column.total === 'max') {
      const key = column.type.key(value, ctx);
      if (key === undefined) return;
      const part = this.partOf(row);
      const order = part.best && compareKeys(key, part.best.key, ctx.locale);
      if (order === undefined || (column.total === 'min' ? order < 0 : order > 0)) part.best = { key, value };
    } else if (column.total !== 'count') {
      const numeric = numberOf(column.type, value);
      if (numeric === undefined) {
        if (column.type.kind !== 'opaque' || typeof value !== 'object') return;
        const fix = "Give its value type kind: 'number', with toScalar and fromScalar.";
        return warnOnce(`Colonnade: "${column.id}" has no ${column.total}, since its values are objects. ${fix}`);
      }
      const part = this.partOf(row);
      part.sum.add(numeric);
      part.count++;
    }
  }

  result(): Total {
    const { total, type } = this.column;
    if (total === 'count') return [{ value: this.count }];
    return [...this.parts]
      .toSorted(([a = ''], [b = '']) => (a < b ? -1 : 1))
      .map(([currency, { best, sum, count }]) => ({
        value: best ? best.value : totalValue(type, total === 'sum' ? sum.total() : sum.average(count), this.ctx),
        ...(currency && { currency }),
      }));
  }

  private partOf(row: Row): Part {
    const unit = unitOf(this.column, row);
    let part = this.parts.get(unit);
    if (!part) this.parts.set(unit, (part = { count: 0, sum: new ExactSum() }));
    return part;
  }
}

/** The value for a sum or a mean of scalars. A type that takes only whole cents, say, gets the mean rounded. */
export function totalValue(type: ValueType, scalar: number | string, ctx: ResolvedContext): unknown {
  if (!type.fromScalar) return scalar;
  const values = [scalar, ...[3, 2, 1, 0].map((decimals) => Number(scalar).toFixed(decimals))].map((each) =>
    fromScalar(type, each),
  );
  return values.find((value) => type.key(value, ctx) !== undefined) ?? values[0];
}

/** A total that means the same after a trip through JSON. */
export function plainTotal<Row>({ type }: Column<Row>, total: Total, ctx: ResolvedContext): Total {
  return total.map((part) => ({ ...part, value: plainValue(type, part.value, ctx) }));
}

/** The text of each part of a total. */
export function formatTotal<Row>(column: Column<Row>, total: Total, ctx: ResolvedContext): string[] {
  return total.map(({ value, currency }) =>
    column.total === 'count'
      ? fillMessage('{count}', { count: Number(value) }, ctx)
      : formatValue(column, value, ctx, currency),
  );
}
