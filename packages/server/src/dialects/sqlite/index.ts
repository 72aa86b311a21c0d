export type { SqliteFunctions } from './functions';
export { nodeSqlite, type NodeSqliteDatabase } from './nodeSqlite';
export { sqlite } from './sqlite';
