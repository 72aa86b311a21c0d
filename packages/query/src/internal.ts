export { filterTest } from './rules/filterRule';
export { readValue } from './rules/readValue';
export { matchesTerms, needleFor, searchTerms, searchWords } from './rules/searchRule';
export { compareSortKeys, sortKey } from './rules/sortRule';
export { usableQuery } from './usableQuery';
export { Job } from './engine/Job';
export { RowEngine, type Answer } from './engine/RowEngine';
export { planQuery } from './planQuery';
