export * from './export/internal';
export * from './import/internal';
