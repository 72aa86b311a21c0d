import { formatHeader, type Column } from '@colonnade/columns';
import type { ImportIssue } from './ImportIssue';
import { importMessage } from './importMessages';
import type { ImportOptions } from './ImportOptions';
import { importableColumns, knownHeaders, type ColumnMatch } from './matchColumns';
import type { Sheet } from './Sheet';

/** What is wrong with a match: the file's unknown and repeated columns, and the required columns that it lacks. */
export function headerIssues<Row>(
  columns: readonly Column<Row>[],
  sheet: Sheet,
  match: ColumnMatch,
  options: ImportOptions = {},
): ImportIssue[] {
  const { headers, headerLine: line, filled } = sheet;
  const isKnown = knownHeaders(columns, options);
  const unmatched = headers.flatMap((written, at): ImportIssue[] => {
    if (match[at] !== undefined || (!written && !filled.has(at))) return [];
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
  return [...missing, ...unmatched, ...sheetIssues(sheet, options)];
}

/** What may be wrong with a sheet as a whole. Its rows are read all the same. */
export function sheetIssues({ headerLine: line, continuesOn, doubt }: Sheet, options: ImportOptions): ImportIssue[] {
  const issues: ImportIssue[] = [];
  if (doubt) {
    const message = importMessage('fileEncodingUnclear', options, { encoding: doubt.encoding, text: doubt.sample });
    issues.push({ line, column: null, text: doubt.sample, message, code: 'ambiguous' });
  }
  if (continuesOn !== undefined) {
    const message = importMessage('fileSheetContinues', options, { sheet: continuesOn });
    issues.push({ line, column: null, text: continuesOn, message, code: 'moreSheets' });
  }
  return issues;
}
