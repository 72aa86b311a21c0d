import type { Column } from '@colonnade/columns';
import type { ResolvedContext } from '@colonnade/formatters';
import { inSteps, ROW_STEP, type Steps } from '../engine/steps';
import { ColumnTotals } from './ColumnTotals';

/** Stands for no tally. */
export const NONE = 0;

/**
 * The counts and totals of groups and of a pivot's cells, by number. Rows are added to the narrowest, the leaves, which
 * are then joined into the wider ones. Only stale tallies are added up again.
 */
export class Tallies<Row> {
  readonly counts = [0];
  readonly totals: readonly ColumnTotals<Row>[];
  private readonly stale = [0];
  /** The next wider group, or the same column's cell in it. It always has a lower number. */
  private readonly above = [NONE];
  /** For a cell that is a leaf, its group. */
  private readonly beside = [NONE];

  constructor(columns: readonly Column<Row>[], ctx: ResolvedContext) {
    this.totals = columns.map((column) => new ColumnTotals(column, ctx));
    for (const totals of this.totals) totals.clear(NONE);
  }

  open(above: number, beside = NONE): number {
    this.above.push(above);
    this.beside.push(beside);
    const tally = this.stale.push(0) - 1;
    this.restart(tally);
    return tally;
  }

  /** Empties a tally and those that it feeds. */
  restart(tally: number): void {
    for (; tally !== NONE && !this.stale[tally]; tally = this.above[tally]!) {
      this.stale[tally] = 1;
      this.counts[tally] = 0;
      for (const totals of this.totals) totals.clear(tally);
      this.restart(this.beside[tally]!);
    }
  }

  /** Adds a stretch of rows to the stale tallies that take them. */
  add(rows: readonly Row[], leafOf: Uint32Array, from: number, to: number): void {
    const { stale, counts } = this;
    for (let at = from; at < to; at++) counts[leafOf[at]!]! += stale[leafOf[at]!]!;
    for (const totals of this.totals) {
      for (let at = from; at < to; at++) {
        const leaf = leafOf[at]!;
        if (totals.needsRows) this.addUpwards(totals, leaf, rows[at]!);
        else if (stale[leaf]) totals.add(leaf, rows[at]!);
      }
    }
  }

  /** Passes on what each tally came to, once all rows have been added. None is stale after that. */
  *finish(): Steps<void> {
    const { stale, counts, above, beside } = this;
    const joined = this.totals.filter(({ needsRows }) => !needsRows);
    function feed(wider: number, tally: number): void {
      if (!stale[wider]) return;
      counts[wider]! += counts[tally]!;
      for (const totals of joined) totals.join(wider, tally);
    }
    yield* inSteps(stale.length, ROW_STEP, (from, to) => {
      for (let tally = stale.length - 1 - from; tally >= stale.length - to; tally--) {
        feed(above[tally]!, tally);
        feed(beside[tally]!, tally);
      }
    });
    stale.fill(0);
  }

  private addUpwards(totals: ColumnTotals<Row>, tally: number, row: Row): void {
    for (; tally !== NONE; tally = this.above[tally]!) {
      if (this.stale[tally]) totals.add(tally, row);
      this.addUpwards(totals, this.beside[tally]!, row);
    }
  }
}
