import type { ResolvedContext } from '@colonnade/formatters';
import { fillMessage } from '@colonnade/formatters/internal';
import { formatValue, unitOf } from '../cells';
import type { Column } from '../Column';
import { readValue } from '../filters/readValue';
import { compareKeys, keyId, numericKey, type Key } from '../types/Key';
import { fromScalar, numberOf } from '../types/scalars';
import type { ValueType } from '../types/ValueType';
import { warnOnce } from '../warnOnce';
import { ExactSum } from './ExactSum';
import { median } from './median';
import { isCounted, needsNumbers } from './totalKinds';

/** A column's total: one part, or one per currency where rows have their own. It has no part when there is no value. */
export type Total = { value: unknown; currency?: string }[];

interface Part {
  unit: string | undefined;
  count: number;
  sum: ExactSum;
  best?: { key: Key; value: unknown };
  /** Every number, for a median. */
  keys?: Key[];
}

/** Works out a column's `total`, a row at a time. Blanks and values that do not fit are left out. */
export class Totaller<Row> {
  private parts: Part[] | undefined;
  private readonly column: Column<Row>;
  private readonly ctx: ResolvedContext;
  private count = 0;
  private distinct: Set<unknown> | undefined;

  constructor(column: Column<Row>, ctx: ResolvedContext) {
    this.column = column;
    this.ctx = ctx;
  }

  add(row: Row): void {
    const { column, ctx } = this;
    const { type, total } = column;
    const value = readValue(column, row);
    if (value === null) return;
    this.count++;
    if (needsNumbers(total)) {
      const numeric = numberOf(type, value);
      if (numeric === undefined) {
        if (type.kind !== 'opaque' || typeof value !== 'object') return;
        const fix = "Give its value type kind: 'number', with toScalar and fromScalar.";
        return warnOnce(`Colonnade: "${column.id}" has no ${total}, since its values are objects. ${fix}`);
      }
      const part = this.partFor(type.unit && unitOf(column, row));
      if (total === 'median') (part.keys ??= []).push(numericKey(numeric)!);
      else part.sum.add(numeric);
      part.count++;
    } else if (total === 'distinct') {
      const id = keyId(type.key(value, ctx), value);
      (this.distinct ??= new Set()).add(type.unit ? `${unitOf(column, row) ?? ''} ${id}` : id);
    } else if (total !== 'count') {
      const key = type.key(value, ctx);
      if (key !== undefined) this.offer(this.partFor(unitOf(column, row)), { key, value });
    }
  }

  /** Takes in `count` numbers with no currency of their own, as the sum of their `quickUnits`. */
  addQuick(units: number, count: number): void {
    const part = this.partFor(undefined);
    part.sum.addQuick(units);
    part.count += count;
  }

  /** Takes in the rows of another totaller of this column. A median and a distinct count cannot be joined this way. */
  join(other: Totaller<Row>): void {
    this.count += other.count;
    for (const { unit, count, sum, best } of other.parts ?? []) {
      const part = this.partFor(unit);
      part.count += count;
      if (best) this.offer(part, best);
      else part.sum.addSum(sum);
    }
  }

  result(): Total {
    const { total, type } = this.column;
    if (isCounted(total)) return [{ value: this.distinct?.size ?? this.count }];
    const scalar = ({ keys, sum, count }: Part) =>
      keys ? median(keys) : total === 'sum' ? sum.total() : sum.average(count);
    return (this.parts ?? [])
      .toSorted((a, b) => ((a.unit ?? '') < (b.unit ?? '') ? -1 : 1))
      .map((part) => ({
        value: part.best ? part.best.value : totalValue(type, scalar(part), this.ctx),
        ...(part.unit && { currency: part.unit }),
      }));
  }

  private offer(part: Part, next: NonNullable<Part['best']>): void {
    const order = part.best && compareKeys(next.key, part.best.key, this.ctx.locale);
    if (order === undefined || (this.column.total === 'min' ? order < 0 : order > 0)) part.best = next;
  }

  private partFor(unit: string | undefined): Part {
    const { parts } = this;
    if (parts) for (const part of parts) if (part.unit === unit) return part;
    const part = { unit, count: 0, sum: new ExactSum() };
    // An array that is pushed to takes room for 16 more, and there is one of these for every group.
    this.parts = parts ? [...parts, part] : [part];
    return part;
  }
}

/** The value for a sum or a mean of scalars. A type that takes only whole cents, say, gets the mean rounded. */
export function totalValue(type: ValueType, scalar: number | string, ctx: ResolvedContext): unknown {
  if (!type.fromScalar) return scalar;
  const fits = (value: unknown) => type.key(value, ctx) !== undefined;
  const exact = fromScalar(type, scalar);
  if (fits(exact)) return exact;
  return [3, 2, 1, 0].map((decimals) => fromScalar(type, Number(scalar).toFixed(decimals))).find(fits) ?? exact;
}

/** The text of each part of a total. */
export function formatTotal<Row>(column: Column<Row>, total: Total, ctx: ResolvedContext): string[] {
  return total.map(({ value, currency }) =>
    isCounted(column.total)
      ? fillMessage('{count}', { count: Number(value) }, ctx)
      : formatValue(column, value, ctx, currency),
  );
}
