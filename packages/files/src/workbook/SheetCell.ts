/** A number that its format shows as a date, a time of day or an elapsed time. */
export interface DateCell {
  /** Days, as stored. For an elapsed time such as `[h]:mm` this is the value. */
  serial: number;
  /** Epoch milliseconds, as if the sheet's clock were UTC. */
  wall: number;
  /** Whether the format shows a time or the value has one. */
  hasTime: boolean;
  /** Set when the format shows no day: only a time of day, or an elapsed time. */
  clock?: 'time' | 'elapsed';
}

/** A number whose format adds meaning: a percentage, a currency or leading zeros. */
export interface ShownCell {
  number: number;
  text: string;
  /** With `literal` the sign is only text, so 0.5 shows as 0.5%. */
  percent?: true | 'literal';
  /** The currency's sign or code. */
  currency?: string;
}

/** One cell's value. An `error` is Excel's code, such as `#N/A`, or a sentence. */
export type SheetCell = string | number | boolean | null | DateCell | ShownCell | { error: string };

/** Cells that are merged down a column: its place from 0, and the first and last row numbers. */
export type Merge = readonly [at: number, top: number, bottom: number];

/** The rows that hold something. `lines[i]` is the spreadsheet's row number for `rows[i]`. */
export interface SheetRows {
  lines: number[];
  rows: SheetCell[][];
  merges?: Merge[] | undefined;
}
