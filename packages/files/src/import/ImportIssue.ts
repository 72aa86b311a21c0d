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
  /** The rule that was broken (`type` for text that cannot be read), or what else is wrong. */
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
