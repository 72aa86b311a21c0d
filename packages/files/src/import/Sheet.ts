import { DAY, toDecimalText } from '@colonnade/formatters/internal';
import type { DateCell, SheetCell, SheetRows } from '../workbook/SheetCell';

/** A cell as a file holds it. Those of a CSV file are all text. */
export type Cell = SheetCell;

/** Rows of cells, with the number that a spreadsheet gives each. */
export type Cells = SheetRows;

/** A table found in a file. `rows` are those below the header, without the empty ones. */
export interface Sheet extends Cells {
  /** The sheet's name. Empty for a CSV file. */
  name: string;
  /** The header of each of the file's columns. One may be empty or repeated. */
  headers: string[];
  headerLine: number;
  /** The places of the columns that hold something below the header. */
  filled: ReadonlySet<number>;
  /** Set when the text's encoding had to be guessed: the guess, and a piece of text that it decides. */
  doubt?: { encoding: string; sample: string } | undefined;
  /** The next sheet's name, when this one is full to Excel's last row and so may go on there. */
  continuesOn?: string | undefined;
  /** Set for a CSV file. */
  csv?: { delimiter: string; hasMark: boolean } | undefined;
}

/** A cell as text: numbers with a point, dates in ISO form on the sheet's own clock, and a time alone as `9:00`. */
export function cellText(cell: Cell | undefined): string {
  if (typeof cell === 'string') return cell;
  if (cell === null || cell === undefined) return '';
  if (typeof cell === 'number') return toDecimalText(cell);
  if (typeof cell === 'boolean') return cell ? 'TRUE' : 'FALSE';
  if ('error' in cell) return cell.error.startsWith('#') ? cell.error : '=…';
  if ('text' in cell) return cell.text;
  return cell.clock ? clockText(cell) : dateText(cell);
}

function clockText({ serial, clock }: DateCell): string {
  const all = Math.round(Math.abs(serial) * DAY);
  const ms = clock === 'time' ? all % DAY : all;
  const rest = new Date(ms % DAY)
    .toISOString()
    .slice(13, 23)
    .replace(/(:00)?\.000$/, '');
  return `${serial < 0 ? '-' : ''}${Math.floor(ms / 3_600_000)}${rest}`;
}

/** The whole date of a cell, whatever its format leaves out. */
export function dateText(cell: DateCell): string {
  const iso = new Date(cell.wall).toJSON() ?? String(cell.serial);
  return cell.hasTime ? iso.replace('T', ' ').replace(/(\.000)?Z$/, '') : iso.slice(0, 10);
}

export const isFilled = (cell: Cell | undefined): boolean =>
  typeof cell === 'string' ? cell.trim() !== '' : cell !== null && cell !== undefined;
