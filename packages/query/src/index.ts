export type { Filter, Op, Query, QueryResult, RowSource, Sort } from './Query';
export { queryRows } from './queryRows';
export { decodeQuery } from './url/decodeQuery';
export { encodeQuery } from './url/encodeQuery';
