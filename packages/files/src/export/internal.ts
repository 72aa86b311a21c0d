export { CSV_TYPE } from './csv/exportCsv';
export { exportedColumns, exportedHeaders } from './exportedColumns';
export { exportMessages } from './exportMessages';
export { inBatches } from './inBatches';
export { cellEncoder, textCell, type CellEncoder } from './xlsx/cellEncoder';
export { XLSX_TYPE } from './xlsx/exportXlsx';
export { numberFormatCode } from './xlsx/numberFormatCode';
