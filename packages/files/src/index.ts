export { exportCsv, streamCsv } from './export/csv/exportCsv';
export type {
  CsvOptions,
  ExportOptions,
  ExportRows,
  HtmlOptions,
  XlsxOptions,
  XlsxTemplate,
} from './export/ExportOptions';
export { toHtml } from './export/toHtml';
export { exportXlsx, streamXlsx } from './export/xlsx/exportXlsx';
export type { ImportIssue } from './import/ImportIssue';
export type { ImportLimits, ImportOptions, Reading, ReadOptions } from './import/ImportOptions';
export { importRows, type ImportResult } from './import/importRows';
export { inferRows, type InferredRows } from './import/inferRows';
