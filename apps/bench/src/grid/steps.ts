import type { Flight } from './Flight.ts';

/** What a grid is asked to show. The sort is ascending. */
export interface View {
  sort?: 'amount' | 'date' | 'city' | 'reference';
  search?: string;
  /** Whether the rows have been through {@link withOneRowChanged}. */
  updated?: boolean;
}

/** The timed actions, in the order they run. Each adds to the view before it, so the searches run while sorted. */
export const actions = {
  mount: {},
  'sort-number': { sort: 'amount' },
  update: { sort: 'amount', updated: true },
  'sort-city': { sort: 'city' },
  // The flights are in this order already, which is the best case of the peers' merge sorts.
  'sort-date': { sort: 'date' },
  'sort-reference': { sort: 'reference' },
  // A rare word, so that the first rows cannot answer it.
  'first-search': { search: 'berlin' },
  'next-search': { search: 'paris' },
  'common-search': { search: 'san' },
  'longer-search': { search: 'santa' },
  'rare-digit-search': { search: '48213' },
  'digit-search': { search: '482' },
  'no-match-search': { search: 'zqxjk' },
  'other-search': { search: 'burg' },
} satisfies Record<string, View>;

export type Action = keyof typeof actions;

export const steps = [
  'mount',
  'scroll',
  'sort-number',
  'update',
  'sort-city',
  'sort-date',
  'sort-reference',
  'first-search',
  'next-search',
  'heap',
  'common-search',
  'longer-search',
  'rare-digit-search',
  'digit-search',
  'no-match-search',
  'other-search',
  'final-heap',
  'edit',
  'paste',
  'export',
] as const;

export type Step = (typeof steps)[number];

export const isAction = (step: Step): step is Action => step in actions;

/** A new array in which the middle row has the lowest amount. */
export function withOneRowChanged(rows: Flight[]): Flight[] {
  const index = rows.length >> 1;
  return rows.with(index, { ...rows[index]!, amount: -1 });
}

/** The ids at the top of the grid, and how many rows it has. */
export interface Expected {
  ids: number[];
  count: number;
}

export const LONGEST_TASK_MS = 100;

export interface Timing {
  /** Until the frame that shows the expected first rows. */
  ms: number;
  frames: number;
  /** Until the grid also has the expected count and is not busy. */
  completeMs: number;
  /** 0 when no task reached 50 ms, the least that the browser reports. */
  longestTaskMs: number;
}

/** From Enter in a cell's editor until the frame that shows the new value. Only Colonnade takes this step. */
export interface Edit {
  ms: number;
  frames: number;
}

/** A paste of 10,000 cells, or every row written as XLSX. Only Colonnade takes these steps. */
export interface LongWork {
  ms: number;
  longestTaskMs: number;
}

export interface Scrolling {
  frames: number;
  dropped: number;
}
