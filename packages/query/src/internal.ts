export { filterTest } from './rules/filterRule';
export { readValue } from './rules/readValue';
export { matchesTerms, needleFor, searchedColumns, searchTerms, searchWords } from './rules/searchRule';
export { compareSortKeys, sortKey } from './rules/sortRule';
export { usableQuery } from './usableQuery';
export { Job, nextTask, type Steps } from './engine/Job';
export { orderAside, resultAside, totalsAside } from './engine/asides';
export { RowEngine, type Answer } from './engine/RowEngine';
export { planQuery } from './planQuery';
