import { fetchBlock, FetchedRows } from '../rows/FetchedRows';
import type { Ask } from '../rows/RowResult';
import type { Entry, Level } from './Nest';

/** How many groups or rows of a level are asked for at a time. */
export const BLOCK = 100;

export const blockOf = (place: number) => place - (place % BLOCK);

/** How to fetch one level. `ask` gives its entries as `rows`, and their number as `total`. */
export interface LevelSource<Row> {
  ask: Ask<Entry<Row>>;
  records?: Level<Row>['records'];
  /** Whether none of its entries can be opened. */
  isLast: boolean;
}

/** One level on a source. After a refresh its old blocks stand until new ones take their place. */
export class FetchedLevel<Row> implements Level<Row> {
  /** Its length as far as is known without asking: its group's count, or one line to wait in. */
  guess = 1;
  /** Whether any reply has come, before a refresh or since. */
  isKnown = false;
  readonly source: LevelSource<Row>;
  readonly records: Level<Row>['records'];
  private fetched = new FetchedRows<Entry<Row>>({});
  private readonly blocks = new Map<number, readonly Entry<Row>[]>();

  constructor(source: LevelSource<Row>) {
    this.source = source;
    this.records = source.records;
  }

  get length(): number {
    const { total, seen, blocks } = this.fetched;
    // With no total, one line more than has come stands for the rest.
    return total ?? (blocks.size > 0 ? Math.max(seen + 1, this.guess) : this.guess);
  }

  at(place: number): Entry<Row> | undefined {
    return this.blocks.get(blockOf(place))?.[place % BLOCK];
  }

  *branches(): Iterable<number> {
    if (this.source.isLast) return;
    for (const [offset, entries] of [...this.blocks].toSorted(([a], [b]) => a - b)) {
      for (let at = 0; at < entries.length && offset + at < this.length; at++) yield offset + at;
    }
  }

  /** Whether a block has come since the last refresh. */
  has(offset: number): boolean {
    return this.fetched.blocks.has(offset);
  }

  async fetch(offset: number, signal: AbortSignal): Promise<void> {
    const { fetched } = this;
    await fetchBlock(this.source.ask, fetched, { offset, size: BLOCK, totals: undefined, signal });
    this.isKnown = true;
    this.blocks.set(offset, fetched.blocks.get(offset)!.rows);
  }

  /** Marks all of it as out of date. */
  expire(): void {
    this.guess = Math.max(1, this.length);
    this.fetched = new FetchedRows({});
  }

  forget(offset: number): void {
    this.blocks.delete(offset);
    this.fetched.blocks.delete(offset);
  }
}
