export type { ImportIssue } from './ImportIssue';
export type { ImportLimits, ImportOptions, Reading, ReadOptions } from './ImportOptions';
export { importRows, type ImportResult } from './importRows';
export { inferRows, type InferredRows } from './inferRows';
