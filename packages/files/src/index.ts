export * from './export/index';
export * from './import/index';
