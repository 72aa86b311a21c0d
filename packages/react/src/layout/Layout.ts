/** A side of the grid. `start` is the left, unless the text runs right to left. */
export type Side = 'start' | 'end';

/** How much room a row gets. */
export type Density = 'compact' | 'normal' | 'comfortable';

/** How the columns are arranged, as plain data. What it leaves out is as the columns declare it. */
export interface Layout {
  /** Column ids. A column that is not listed follows the one that is declared before it. */
  order?: readonly string[];
  /** By column id, whether it is shown. */
  shown?: Readonly<Record<string, boolean>>;
  /** By column id, the side at which it stays while the others scroll. */
  pinned?: Readonly<Record<string, Side>>;
  /** By column id, in pixels. */
  widths?: Readonly<Record<string, number>>;
  /** How tall the rows are. */
  density?: Density;
}

export const NARROWEST_COLUMN = 48;
export const WIDEST_COLUMN = 1600;

export const DENSITIES: readonly Density[] = ['compact', 'normal', 'comfortable'];
