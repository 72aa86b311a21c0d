import type { Flight } from '../Flight.ts';

export const liveNames = ['colonnade', 'ag'] as const;
export type LiveName = (typeof liveNames)[number];

export const BATCHES = 50;
export const BATCH_ROWS = 1000;
export const BATCH_MS = 100;

/** A grid that is sorted by amount and shows the sum of the amounts. A row's id is its index plus 1. */
export interface LiveGrid {
  mount: (rows: Flight[]) => void;
  change: (changed: Flight[]) => void;
  totalCell: () => Element | null;
}

export interface LiveTimes {
  frames: number;
  dropped: number;
  /** How many new totals were drawn: a grid could keep its frames by not showing the changes. */
  shown: number;
  /** From when the last batch was due until the grid is right. */
  lagMs: number;
  longestTaskMs: number;
}
