import type { Column } from '@colonnade/columns';
import type { Key } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import type { RowsPlan } from '../planRows';
import { compareSortKeys, rowSortKey } from '../rules/sortRule';

/** A row with its sort keys worked out. */
export interface KeyedRow {
  index: number;
  keys: (Key | null)[];
}

/** Compares single rows in a query's order, for work that touches too few of them to sort whole columns. */
export function rowComparer<Row>(rows: readonly Row[], sort: RowsPlan<Row>['sort'], ctx: ResolvedContext) {
  const keyAt = (index: number, level: number) => {
    const { column } = sort[level]!;
    return rowSortKey(column, rows[index]!, ctx);
  };
  return {
    keyAt,
    keyed: (index: number): KeyedRow => ({ index, keys: sort.map((_, level) => keyAt(index, level)) }),
    /** Compares the row at `index` with `other`, from one level of the sort on. Keys are read only as far as needed. */
    compare: (index: number, other: KeyedRow, firstLevel = 0): number => {
      for (let level = firstLevel; level < sort.length; level++) {
        const order = compareSortKeys(keyAt(index, level), other.keys[level]!, sort[level]!.desc, ctx.locale);
        if (order !== 0) return order;
      }
      return index - other.index;
    },
  };
}

/** A level that sorts things other than rows. A sort needs no more of a column than its keys. */
export function sortLevel<Item>(keyOf: (item: Item) => Key | null, desc: boolean): RowsPlan<Item>['sort'][number] {
  return { desc, column: { get: keyOf, type: { key: (key: unknown) => key } } as unknown as Column<Item> };
}
