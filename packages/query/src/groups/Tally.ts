import type { Column } from '@colonnade/columns';
import { plainTotal, Totaller, type Total } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';

const NONE: readonly never[] = [];

/** The count and totals of one group, or of one cell of a pivot, while they are being added up. */
export class Tally<Row> {
  count = 0;
  /** A restart puts new ones in their place, so the old ones can still be read. */
  totallers: readonly Totaller<Row>[] = NONE;
  /** Whether its rows have changed, so that it is being added up again. */
  isStale = false;
  /** From 1, if rows are put straight into it. */
  leaf = 0;
  /** For such a leaf, the wider tallies that count its rows too. */
  feeds: readonly Tally<Row>[] = NONE;
}

/** Adds up some columns' totals in tallies. Most are added in the leaves alone, and then joined into the wider tallies. */
export class Adder<Row> {
  readonly columns: readonly Column<Row>[];
  /** How many of the columns, which come first, have a total that can be joined. */
  private readonly joined: number;
  private readonly ctx: ResolvedContext;

  constructor(columns: readonly Column<Row>[], ctx: ResolvedContext) {
    const needsRows = ({ total }: Column<Row>) => total === 'median' || total === 'distinct';
    const joinable = columns.filter((column) => !needsRows(column));
    this.columns = [...joinable, ...columns.filter(needsRows)];
    this.joined = joinable.length;
    this.ctx = ctx;
  }

  /** Whether the wider tallies need each of their rows, and not only what their leaves came to. */
  get needsRows(): boolean {
    return this.joined < this.columns.length;
  }

  /** Empties a tally and those that it feeds. */
  restart(tally: Tally<Row>): void {
    if (tally.isStale) return;
    tally.isStale = true;
    tally.count = 0;
    tally.totallers = this.columns.map((column) => new Totaller(column, this.ctx));
    for (const wider of tally.feeds) this.restart(wider);
  }

  add(leaf: Tally<Row>, row: Row): void {
    const { length } = this.columns;
    if (leaf.isStale) {
      leaf.count++;
      for (let at = 0; at < length; at++) leaf.totallers[at]!.add(row);
    }
    for (let at = this.joined; at < length; at++) {
      for (const wider of leaf.feeds) if (wider.isStale) wider.totallers[at]!.add(row);
    }
  }

  /** Passes on what a leaf came to. */
  feed(leaf: Tally<Row>): void {
    for (const wider of leaf.feeds) {
      if (!wider.isStale) continue;
      wider.count += leaf.count;
      for (let at = 0; at < this.joined; at++) wider.totallers[at]!.join(leaf.totallers[at]!);
    }
  }

  /** By column id. It is `undefined` where no column has a total. */
  totalsOf(totallers: Tally<Row>['totallers']): Record<string, Total> | undefined {
    if (totallers.length === 0) return undefined;
    return Object.fromEntries(
      this.columns.map((column, at) => [column.id, plainTotal(column, totallers[at]!.result(), this.ctx)]),
    );
  }
}
