import type { Message } from '@colonnade/formatters';
import { translator } from '@colonnade/formatters/internal';

/** The English wording of what an import says about a file. */
export const importMessages = {
  fileIsEmpty: 'The file is empty.',
  fileIsNoTable: 'The file is neither CSV text nor a workbook.',
  fileOverSize: 'The file is larger than the limit of {limit} MB. Split it into smaller files.',
  fileOverCells: 'The file has more than the limit of {limit} cells. Split it into smaller files.',
  fileNotInEncoding: 'The file is not valid {encoding} text. It may be cut off, or in another encoding.',
  fileEncodingUnclear:
    'The file does not say what its encoding is, and was read as {encoding}. If "{text}" looks wrong, choose another.',
  fileQuoteUnclosed: 'A quotation mark in row {line} is never closed.',
  fileLacksSheet: 'The workbook has no sheet "{sheet}". Its sheets are: {sheets}.',
  fileSheetHidden: 'The only data is on the hidden sheet "{sheet}". Unhide it in the workbook, and save it again.',
  fileSheetContinues: 'This sheet is full, and may go on in "{sheet}". Import that sheet as well.',
  fileColumnUnknown: 'The column "{header}" is not known, and was left out.',
  fileColumnRepeated: 'The column "{header}" appears more than once. Only the first was read.',
  fileColumnMissing: 'The required column "{header}" is missing.',
  fileColumnUnnamed: 'Column {position}',
  fileRowTooLong: 'This row has more cells than the header. A cell that holds the separator needs quotation marks.',
  fileRowIsTotal: 'This row adds up the others, and was left out.',
  fileCellError: 'The cell holds the spreadsheet error {text}.',
  fileDateIsNumber:
    '"{text}" is a number, not a date. It may stand for {date}. Format its column as dates, and save the file again.',
  fileDecimalUnclear:
    '"{text}" could be {first} or {second}, and its column does not show which. Set the "locale" option.',
  fileDateOrderUnclear:
    '"{text}" could be {first} or {second}, and its column does not show whether the day comes first. Set the "locale" option.',
  filePercentUnclear: '"{text}" could be {first} or {second}. Write it with a % sign.',
  fileRejectedLine: 'Row in file',
  fileRejectedReasons: 'Reasons',
  fileRejectedReason: '{header}: {message}',
} as const satisfies Record<string, Message>;

export const importMessage = /* @__PURE__ */ translator(importMessages);
