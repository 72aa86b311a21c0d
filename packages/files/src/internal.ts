export { CSV_TYPE } from './export/csv/exportCsv';
export { exportedHeaders } from './export/exportedColumns';
export { exportMessages, translateExport } from './export/exportMessages';
export { exportGroups, exportTree, streamGroups } from './export/groups/exportGroups';
export type { GroupWalk, TreeLine } from './export/groups/Line';
export { inBatches } from './export/inBatches';
export { XLSX_TYPE } from './export/xlsx/exportXlsx';
// The stages of an import, in order: openFile, readSheet, matchColumns, convertRows, rejectedCsv.
export { convertRows, type Conversion } from './import/convertRows';
export { importMessages } from './import/importMessages';
export { importableColumns, matchColumns, type ColumnMatch } from './import/matchColumns';
export { openFile, type OpenedFile } from './import/openFile';
export { readSheet } from './import/readSheet';
export { rejectedCsv } from './import/rejectedCsv';
export { cellText, type Sheet } from './import/Sheet';
export { workbookMessages } from './workbook/workbookMessages';
export { encodingLabel } from './import/encodingLabel';
export { ENCODINGS } from './import/guessEncoding';
export { markOf } from './import/chooseReadings';
