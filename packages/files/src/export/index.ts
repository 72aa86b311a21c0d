export { exportCsv, streamCsv } from './csv/exportCsv';
export type { CsvOptions, ExportOptions, ExportRows, HtmlOptions, XlsxOptions, XlsxTemplate } from './ExportOptions';
export { toHtml } from './toHtml';
export { exportXlsx, streamXlsx } from './xlsx/exportXlsx';
