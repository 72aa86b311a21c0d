export { CSV_TYPE } from './export/csv/exportCsv';
export { exportedColumns, exportedHeaders } from './export/exportedColumns';
export { exportMessages } from './export/exportMessages';
export { inBatches } from './export/inBatches';
export { cellEncoder, textCell, type CellEncoder } from './export/xlsx/cellEncoder';
export { XLSX_TYPE } from './export/xlsx/exportXlsx';
export { numberFormatCode } from './export/xlsx/numberFormatCode';
// The stages of an import, in order: openFile, readSheet, matchColumns, convertRows, rejectedCsv.
export { convertRows, type Conversion, type ConvertOptions, type RejectedLine } from './import/convertRows';
export { headerIssues } from './import/headerIssues';
export { importMessages } from './import/importMessages';
export { importableColumns, matchColumns, type ColumnMatch } from './import/matchColumns';
export { openFile, type OpenedFile } from './import/openFile';
export { readSheet } from './import/readSheet';
export { rejectedCsv } from './import/rejectedCsv';
export { cellText, type Cell, type Sheet } from './import/Sheet';
export { workbookMessages } from './workbook/workbookMessages';
