import type { Message } from '@colonnade/formatters';

/** What is said of a workbook or a template that cannot be used, in English. */
export const workbookMessages = {
  workbookOldFormat: 'This old Excel file (.xls) cannot be read here. Save it as .xlsx or CSV and try again.',
  workbookEncrypted: 'This file is protected by a password. Save a copy without one and try again.',
  workbookCutOff: 'This workbook is cut off: the end of the file is missing. Download or save it again.',
  workbookDamaged: 'This workbook is damaged: its part {part} cannot be read. Open it in Excel and save it again.',
  workbookOtherFormat:
    'This is a {extension} file, not an .xlsx workbook. Save the data as .xlsx or CSV and try again.',
  workbookNotFound: 'This file is not an .xlsx workbook. Save the data as .xlsx or CSV and try again.',
  workbookTooLarge: 'This workbook unpacks to more than the limit of {megabytes} MB. Split it into smaller files.',
  workbookTooManyCells:
    'The sheet "{sheet}" passes the limit of {limit} cells at {cell}. Delete stray cells or split the sheet.',
  workbookBadReference: 'The sheet "{sheet}" has a cell at {cell}, which is outside any sheet. The file is damaged.',
  workbookUnknownSheet: 'This workbook has no sheet named "{sheet}". Its sheets are {sheets}.',
  workbookNoResult: 'The formula has no saved result. Open the file in Excel and save it again.',
  templateBadStart: 'The start cell "{cell}" is not a cell of a sheet. Give one such as B4.',
  templateTooManyRows: 'The rows do not fit: the sheet "{sheet}" ends at row {limit}. Export fewer rows.',
  templateTooManyColumns: 'The columns do not fit between {cell} and the edge of the sheet "{sheet}".',
  templateCellInUse:
    'The export would overwrite cell {cell} of the sheet "{sheet}". Clear that cell in the template, or start elsewhere.',
  templateCellMerged:
    'Cell {cell} of the sheet "{sheet}" is merged with another, which would hide its value. Unmerge it in the template.',
  templateCellInArray: 'Cell {cell} of the sheet "{sheet}" is part of an array formula, so it cannot be written.',
  templateTableHeader:
    'Cell {cell} is a header of the table "{table}", and the export would change it. Start below it, without headers.',
  templateTableTotals:
    'The rows reach the total row of the table "{table}" at {cell}. Turn that row off in the template, or add rows above it.',
  templateTablesOverlap: 'The table "{table}" would grow into the table "{other}". Move one of them in the template.',
  templateTableOverMerged:
    'The table "{table}" would grow over the merged cells {range}. Unmerge or move them in the template.',
  templateTableOverContent:
    'The table "{table}" would grow over {range}, which holds a value or a formula. Move it above or beside the table in the template.',
  templateTableOverFilter:
    'The table "{table}" and the filter on {range} would overlap. Remove the filter in the template, or move one of them.',
  templateTableColumnName:
    'The header in cell {cell} cannot name a column of the table "{table}". It must have 1 to {limit} characters, and differ from the other headers.',
  templateTooComplex:
    'This template has too many styles, merged cells, links or rules to be filled. Remove those that it does not need.',
} as const satisfies Record<string, Message>;
