import type { Message } from '@colonnade/formatters';

export const workbookMessages = {
  workbookOldFormat: 'This is an old Excel file (.xls). Save it as .xlsx or CSV and try again.',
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
} as const satisfies Record<string, Message>;
