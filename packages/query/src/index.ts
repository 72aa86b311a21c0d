export type { Total } from '@colonnade/columns/internal';
export type { Condition, Figures, Group, Grouping, PivotCell, ServedPart } from './Query';
export type { Filter, Op, Query, QueryResult, RowSource, Sort, SourceOptions, SourceReply, ValueCount } from './Query';
export { queryRows } from './queryRows';
export { decodeQuery } from './url/decodeQuery';
export { encodeQuery } from './url/encodeQuery';
export { HttpError } from './http/HttpError';
export { httpSource, type ExportUrlOptions, type HttpSource, type HttpSourceOptions } from './http/httpSource';
