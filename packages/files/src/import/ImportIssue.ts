import type { ValidationIssue } from '@colonnade/columns';

/** One thing that is wrong with a file's header, row or cell. */
export interface ImportIssue {
  /** The row's number, as a spreadsheet shows it. */
  line: number;
  /** The column's id, or `null` when the issue belongs to no known column. */
  column: string | null;
  /** The text of the cell or header. */
  text: string;
  /** The cause, worded for the person who made the file. */
  message: string;
  /**
   * The rule that was broken (`type` for text that cannot be read), or what else is wrong.
   *
   * - `type`, or a rule such as `min`. Meaning: a cell cannot be read, or breaks a rule. Effect: the row is left out.
   * - `ambiguous`. Meaning: a cell reads two ways. Effect: the row is left out.
   * - `ambiguous`, with no column. Meaning: the encoding is a guess. Effect: none.
   * - `extraCells`. Meaning: a CSV row is longer than the header. Effect: the row is left out.
   * - `totalsRow`. Meaning: the last row says "Total" and adds up the others. Effect: the row is left out.
   * - `missingColumn`. Meaning: the file lacks a required column. Effect: no row is valid.
   * - `unknownColumn`, `repeatedColumn`. Meaning: a header matches no column, or one that is taken. Effect: the column
   *   is left out.
   * - `moreSheets`. Meaning: the sheet is full to Excel's last row, and another follows. Effect: import that one with
   *   `sheet`.
   */
  code:
    | ValidationIssue['code']
    | 'ambiguous'
    | 'extraCells'
    | 'totalsRow'
    | 'unknownColumn'
    | 'repeatedColumn'
    | 'missingColumn'
    | 'moreSheets';
}
