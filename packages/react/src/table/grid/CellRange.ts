/** A block of cells. Each end is included. */
export interface CellRange {
  top: number;
  bottom: number;
  firstLane: number;
  lastLane: number;
}

/** The most cells that can be copied, pasted, filled or cleared at once. */
export const MOST_CELLS = 100_000;
