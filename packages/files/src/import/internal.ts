// The stages of an import, in order: openFile, readSheet, matchColumns, convertRows, rejectedCsv.
export { convertRows, type Conversion, type ConvertOptions, type RejectedLine } from './convertRows';
export { headerIssues } from './headerIssues';
export { importMessages } from './importMessages';
export { importableColumns, matchColumns, type ColumnMatch } from './matchColumns';
export { openFile, type OpenedFile } from './openFile';
export { readSheet } from './readSheet';
export { rejectedCsv } from './rejectedCsv';
export { cellText, type Cell, type Sheet } from './Sheet';
