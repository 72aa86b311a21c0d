import { formatHeader, type Column } from '@colonnade/columns';
import type { ImportIssue } from './ImportIssue';
import { importMessage } from './importMessages';
import type { ImportOptions } from './ImportOptions';
import { importableColumns, knownHeaders, type ColumnMatch } from './matchColumns';
import { isFilled, type Sheet } from './Sheet';

/** What is wrong with a match: the file's unknown and repeated columns, and the required columns that it lacks. */
export function headerIssues<Row>(
  columns: readonly Column<Row>[],
  { headers, headerLine: line, rows, continuesOn }: Sheet,
  match: ColumnMatch,
  options: ImportOptions = {},
): ImportIssue[] {
  const isKnown = knownHeaders(columns, options);
  const unmatched = headers.flatMap((written, at): ImportIssue[] => {
    if (match[at] !== undefined || (!written && !rows.some((row) => isFilled(row[at])))) return [];
    const text = written || importMessage('fileColumnUnnamed', options, { position: at + 1 });
    const isRepeat = isKnown(written);
    const message = importMessage(isRepeat ? 'fileColumnRepeated' : 'fileColumnUnknown', options, { header: text });
    return [{ line, column: null, text, message, code: isRepeat ? 'repeatedColumn' : 'unknownColumn' }];
  });
  const missing = importableColumns(columns, options)
    .filter(({ id, required }) => required && !match.includes(id))
    .map((column): ImportIssue => {
      const message = importMessage('fileColumnMissing', options, { header: formatHeader(column, options) });
      return { line, column: column.id, text: '', message, code: 'missingColumn' };
    });
  if (continuesOn === undefined) return [...missing, ...unmatched];
  const message = importMessage('fileSheetContinues', options, { sheet: continuesOn });
  return [...missing, ...unmatched, { line, column: null, text: continuesOn, message, code: 'moreSheets' }];
}
