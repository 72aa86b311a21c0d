export type { SaveOptions, TableValues } from './saves/SaveOptions';
export { createSavesTable } from './saves/createSavesTable';
export { createHandler } from './http/createHandler';
export type { HandlerLimits, HandlerOptions, HandlerSource, PerRequest } from './http/HandlerOptions';
export type { RequestTransaction } from './http/transaction';
export { toNodeHandler } from './http/toNodeHandler';
export { SqlSetupError, UnservedColumnError } from './sql/errors';
export { sqlIndexes, type SqlIndexOptions } from './dialects/postgres/sqlIndexes';
export { sqlSetup, type SqlSetupOptions } from './dialects/postgres/sqlSetup';
export { sqlSource, type SqlSource } from './sql/sqlSource';
export type { SqlSourceOptions } from './sql/SqlSourceOptions';

export type { SqlDialect } from './dialects/Dialect';
