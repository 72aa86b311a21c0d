import type { Message } from '@colonnade/formatters';

/** All that the static `Table` says. It is apart from the rest so that `Table` loads no more. */
export const tableMessages = {
  noRows: 'No rows',
  totalSum: 'Total',
  totalAverage: 'Average',
  totalMedian: 'Median',
  totalDistinct: 'Distinct',
  totalMin: 'Min',
  totalMax: 'Max',
  totalCount: 'Count',
} as const satisfies Record<string, Message>;

export const TOTAL_NAMES = {
  sum: 'totalSum',
  average: 'totalAverage',
  median: 'totalMedian',
  distinct: 'totalDistinct',
  min: 'totalMin',
  max: 'totalMax',
  count: 'totalCount',
} as const;
