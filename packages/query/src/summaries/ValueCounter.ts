import type { Column, ValueType } from '@colonnade/columns';
import { isBlankValue, keyId, listItems, plainValue, readValue } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import type { ValueCount } from '../Query';
import { compareSortKeys, sortKey } from '../rules/sortRule';

/** A column with more values than this, and no fixed choices, is not counted. */
export const MOST_VALUES_COUNTED = 200;

/** Counts the rows that hold each value of a column. Values that an `in` filter holds equal count as one. */
export class ValueCounter<Row> {
  hasTooMany = false;
  private readonly tallies = new Map<unknown, ValueCount & { lastRow: number }>();
  private rowsSeen = 0;
  private blanks = 0;
  private readonly column: Column<Row>;
  private readonly type: ValueType;
  private readonly ctx: ResolvedContext;

  constructor(column: Column<Row>, ctx: ResolvedContext) {
    this.column = column;
    this.type = column.type.item ?? column.type;
    this.ctx = ctx;
  }

  add(row: Row): void {
    const value = readValue(this.column, row);
    this.rowsSeen++;
    if (value === null) this.blanks++;
    else if (!this.column.type.item) this.tally(value);
    else for (const item of listItems(value)) if (!isBlankValue(item)) this.tally(item);
  }

  /** The values that some row holds, in the column's order, with blank last. */
  result(): ValueCount[] {
    const { type, ctx } = this;
    const choices = new Map(type.choices?.(ctx).map(({ value }) => [type.key(value, ctx), value]));
    const counts = [...this.tallies.values()]
      .map(({ value, count }) => ({ value, count, order: sortKey(type, value, ctx) }))
      .toSorted((a, b) => compareSortKeys(a.order, b.order, false, ctx.locale))
      .map(({ value, count }) => ({ value: choices.get(type.key(value, ctx)) ?? plainValue(type, value, ctx), count }));
    return this.blanks > 0 ? [...counts, { value: null, count: this.blanks }] : counts;
  }

  private tally(value: unknown): void {
    const identity = keyId(this.type.key(value, this.ctx), value);
    const tally = this.tallies.get(identity);
    if (!tally) {
      this.tallies.set(identity, { value, count: 1, lastRow: this.rowsSeen });
      this.hasTooMany = !this.type.choices && this.tallies.size > MOST_VALUES_COUNTED;
    } else if (tally.lastRow !== this.rowsSeen) {
      // A list that holds an item twice is still one row.
      tally.lastRow = this.rowsSeen;
      tally.count++;
    }
  }
}
