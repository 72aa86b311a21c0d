import { toDecimalText } from '@colonnade/formatters/internal';

/** A cell as a file holds it. Those of a CSV file are all text. */
export type Cell =
  | string
  | number
  | boolean
  | null
  | { serial: number; wall: number; hasTime: boolean; clock?: 'time' | 'elapsed' }
  | { number: number; text: string; percent?: true }
  | { error: string };

/** Rows of cells. `lines[i]` is the number that a spreadsheet gives `rows[i]`. */
export interface Cells {
  lines: number[];
  rows: Cell[][];
}

/** A table found in a file. `rows` are those below the header, without the empty ones. */
export interface Sheet extends Cells {
  /** The sheet's name. Empty for a CSV file. */
  name: string;
  /** The header of each of the file's columns. One may be empty or repeated. */
  headers: string[];
  headerLine: number;
  /** The next sheet's name, when this one is full to Excel's last row and so may go on there. */
  continuesOn?: string | undefined;
  /** Set for a CSV file. */
  csv?: { delimiter: string; hasMark: boolean } | undefined;
}

/** A cell as text: numbers with a point, dates in ISO form on the sheet's own clock. */
export function cellText(cell: Cell | undefined): string {
  if (typeof cell === 'string') return cell;
  if (cell === null || cell === undefined) return '';
  if (typeof cell === 'number') return toDecimalText(cell);
  if (typeof cell === 'boolean') return cell ? 'TRUE' : 'FALSE';
  if ('error' in cell) return cell.error;
  if ('text' in cell) return cell.text;
  const iso = new Date(cell.wall).toJSON() ?? String(cell.serial);
  return cell.hasTime ? iso.replace('T', ' ').replace(/(\.000)?Z$/, '') : iso.slice(0, 10);
}

export const isFilled = (cell: Cell | undefined): boolean =>
  typeof cell === 'string' ? cell.trim() !== '' : cell !== null && cell !== undefined;
