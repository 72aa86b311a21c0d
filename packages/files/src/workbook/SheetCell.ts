/** A number that its format shows as a date, a time of day or an elapsed time. */
interface DateCell {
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
interface ShownCell {
  number: number;
  text: string;
  percent?: true;
}

/** One cell's value. An `error` is Excel's code, such as `#N/A`, or a sentence. */
export type SheetCell = string | number | boolean | null | DateCell | ShownCell | { error: string };

/** The rows that hold something. `lines[i]` is the spreadsheet's row number for `rows[i]`. */
export interface SheetRows {
  lines: number[];
  rows: SheetCell[][];
}
