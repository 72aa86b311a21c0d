import type { Flight } from '../Flight.ts';
import type { Timing } from '../steps.ts';

export const groupers = {
  colonnade: {
    label: 'Colonnade',
    method: 'DataTable with groupBy and a total. Groups in collated order; exact sums.',
  },
  tanstack: { label: 'TanStack', method: 'Table 9 grouped and expanded row models, and Virtual. Groups unsorted.' },
  lytenyte: { label: 'LyteNyte Core', method: '2.2, its client source with group and aggregate. Groups unsorted.' },
  perspective: {
    label: 'Perspective',
    method: '5.5, its viewer and datagrid, with the engine in a worker. Its load copies the rows there, as columns.',
  },
};

export type GrouperName = keyof typeof groupers;

type TextField = 'origin' | 'destination' | 'city' | 'status';
export type Levels = readonly [TextField, TextField];

/** Each sums the amount, with the first level open so that both must be worked out. */
export const groupings = {
  few: ['origin', 'destination'],
  many: ['city', 'status'],
} satisfies Record<string, Levels>;

export interface Line {
  label: string;
  sum: number;
}

export interface Grouper {
  /** Shows a flat table. Resolves to the time spent loading the rows, if it keeps a copy of its own. */
  mount: (rows: Flight[]) => Promise<number> | void;
  group: (rows: Flight[], levels: Levels) => void;
  /** The group lines that are drawn, from the top. */
  lines: () => Line[];
  /** How many rows or lines it has in all, or `undefined` while it is busy. */
  count: () => number | undefined;
}

export interface GroupTimes {
  groups: number;
  loopMs: number;
  loadMs?: number;
  group: Timing;
  /** Only Colonnade takes these steps. */
  update?: Timing;
  open?: Timing;
}
