import type { Context, Message } from '@colonnade/formatters';
import { translator } from '@colonnade/formatters/internal';
import type { TotalKind } from '../Column';

/** What each total is called, in English. */
export const totalMessages = {
  totalSum: 'Total',
  totalAverage: 'Average',
  totalMedian: 'Median',
  totalMin: 'Min',
  totalMax: 'Max',
  totalCount: 'Count',
  totalDistinct: 'Distinct',
} as const satisfies Record<string, Message>;

const KEYS = {
  sum: 'totalSum',
  average: 'totalAverage',
  median: 'totalMedian',
  min: 'totalMin',
  max: 'totalMax',
  count: 'totalCount',
  distinct: 'totalDistinct',
} as const;

export const totalName = (kind: TotalKind, ctx: Context) => translator(totalMessages)(KEYS[kind], ctx);
