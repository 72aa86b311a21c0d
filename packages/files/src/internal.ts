export * from './export/internal';
export * from './import/internal';
export { workbookMessages } from './workbook/workbookMessages';
