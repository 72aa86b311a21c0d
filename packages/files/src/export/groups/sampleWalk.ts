import { columnsFor, type Column } from 'colonnade/columns';
import { queryRows, type Query } from 'colonnade/query';
import type { GroupWalk } from './Line';

/** Made-up sales, for tests. */
export const sales = [
  { item: 'a', region: 'West', day: '2024-02-01', amount: 10, in: 'USD', size: 1 },
  { item: 'b', region: '=East', day: '2024-01-05', amount: 20, in: 'USD', size: 2 },
  { item: 'c', region: 'West', day: '2023-01-09', amount: 30.5, in: 'USD', size: 9 },
  { item: 'd', region: 'West', day: '2024-03-01', amount: 40, in: 'USD', size: 4 },
];
export type Sale = (typeof sales)[number];

const col = columnsFor<Sale>();
export const saleColumns: Column<Sale>[] = [
  col.text('item'),
  col.currency('amount', { currency: (row) => row.in, total: 'sum' }),
  col.number('size', { total: 'median' }),
  col.text('region', { hidden: true }),
  col.date('day', { hidden: true }),
];
export const us = { locale: 'en-US', timeZone: 'UTC' };

/** A walk over rows in memory, in which the groups with the `closed` keys are closed. */
export function sampleWalk(query: Query, closed: unknown[] = [], rows = sales, columns = saleColumns): GroupWalk<Sale> {
  const totals = columns.filter(({ total }) => total).map(({ id }) => id);
  const ask = (inGroup: unknown[]) => queryRows(columns, rows, { ...query, totals, inGroup }, us);
  const root = ask([]);
  return {
    groupBy: query.groupBy ?? [],
    pivotBy: query.pivotBy ?? [],
    columns,
    root: { count: root.total, totals: root.totals, cells: root.pivot },
    async *groups(keys) {
      yield ask(keys).groups!;
    },
    async *records(keys) {
      yield ask(keys).rows;
    },
    isOpen: (path) => !closed.includes(path.at(-1)),
  };
}
