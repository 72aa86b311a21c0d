export { SqlSetupError, UnservedColumnError } from './errors';
export { sqlIndexes, type SqlIndexOptions } from './sqlIndexes';
export { sqlSetup, type SqlSetupOptions } from './sqlSetup';
export { sqlSource, type SqlSource } from './sqlSource';
export type { SqlSourceOptions } from './SqlSourceOptions';
