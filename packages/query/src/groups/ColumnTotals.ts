import type { Column } from '@colonnade/columns';
import { plainTotal, QUICK_LIMIT, quickUnits, readValue, Totaller, type Total } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';

/** One column's total in each of many numbered tallies. An ordinary sum takes two numbers for each, and no object. */
export class ColumnTotals<Row> {
  readonly column: Column<Row>;
  /** Whether a wider tally needs each of its rows, and not only what the narrower ones came to. */
  readonly needsRows: boolean;
  private readonly isPlainSum: boolean;
  private readonly ctx: ResolvedContext;
  private readonly units: number[] = [];
  private readonly counts: number[] = [];
  /** For all that `units` cannot hold. One is never added to after it has been read, since `clear` drops it. */
  private readonly rest: (Totaller<Row> | undefined)[] = [];
  private readonly results = new WeakMap<Totaller<Row>, Total>();

  constructor(column: Column<Row>, ctx: ResolvedContext) {
    const { total, type } = column;
    this.column = column;
    this.needsRows = total === 'median' || total === 'distinct';
    this.isPlainSum = (total === 'sum' || total === 'average') && !type.unit && !type.toScalar;
    this.ctx = ctx;
  }

  clear(tally: number): void {
    this.units[tally] = this.counts[tally] = 0;
    this.rest[tally] = undefined;
  }

  add(tally: number, row: Row): void {
    if (this.isPlainSum) {
      const value = readValue(this.column, row);
      if (value === null || (typeof value === 'number' && this.addUnits(tally, quickUnits(value), 1))) return;
    }
    this.restOf(tally).add(row);
  }

  join(wider: number, tally: number): void {
    const { units, counts, rest } = this;
    if (counts[tally] && !this.addUnits(wider, units[tally]!, counts[tally]))
      this.restOf(wider).addQuick(units[tally]!, counts[tally]);
    if (rest[tally]) this.restOf(wider).join(rest[tally]);
  }

  /** Reads the totals as they are now, whatever is added later. */
  reader(): (tally: number) => Total {
    const { column, ctx, results } = this;
    const [units, counts, rest] = [this.units.slice(), this.counts.slice(), this.rest.slice()];
    const read = (totaller: Totaller<Row>) => plainTotal(column, totaller.result(), ctx);
    return (tally) => {
      const own = rest[tally];
      if (own && this.needsRows) return results.get(own) ?? results.set(own, read(own)).get(own)!;
      const whole = new Totaller(column, ctx);
      if (own) whole.join(own);
      if (counts[tally]) whole.addQuick(units[tally]!, counts[tally]);
      return read(whole);
    };
  }

  /** Says whether they could be added exactly. */
  private addUnits(tally: number, units: number, count: number): boolean {
    const sum = this.units[tally]! + units;
    if (!(Math.abs(sum) < QUICK_LIMIT)) return false;
    this.units[tally] = sum;
    this.counts[tally]! += count;
    return true;
  }

  private restOf(tally: number): Totaller<Row> {
    return (this.rest[tally] ??= new Totaller(this.column, this.ctx));
  }
}
