// A plan's answer, worked out in the plainest way, for a short table that does not wait for the engine's code.
import { Totaller, type Total } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { matchesPlan, type RowsPlan } from './planRows';
import { compareSortKeys, rowSortKey } from './rules/sortRule';

export function matchingIndexes<Row>(rows: readonly Row[], plan: RowsPlan<Row>, ctx: ResolvedContext): number[] {
  return [...rows.keys()].filter((index) => matchesPlan(plan, rows[index]!, ctx));
}

export function sortedIndexes<Row>(
  rows: readonly Row[],
  indexes: number[],
  { sort }: RowsPlan<Row>,
  ctx: ResolvedContext,
): number[] {
  if (sort.length === 0) return indexes;
  return indexes
    .map((index) => ({ index, keys: sort.map(({ column }) => rowSortKey(column, rows[index]!, ctx)) }))
    .sort((a, b) =>
      sort.reduce((order, { desc }, at) => order || compareSortKeys(a.keys[at]!, b.keys[at]!, desc, ctx.locale), 0),
    )
    .map(({ index }) => index);
}

/** By column id, with a least or greatest value as its row holds it. */
export function totalsOver<Row>(
  rows: readonly Row[],
  indexes: number[],
  { totals = [] }: RowsPlan<Row>,
  ctx: ResolvedContext,
): Record<string, Total> {
  return Object.fromEntries(
    totals.map((column) => {
      const totaller = new Totaller(column, ctx);
      for (const index of indexes) totaller.add(rows[index]!);
      return [column.id, totaller.result()];
    }),
  );
}
