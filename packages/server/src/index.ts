export * from './http/index';
export * from './sql/index';
