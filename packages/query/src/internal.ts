export { filterTest } from './rules/filterRule';
export { readValue } from './rules/readValue';
export { matchesTerms, searchTerms } from './rules/searchRule';
export { compareSortKeys, sortKey } from './rules/sortRule';
export { usableQuery } from './usableQuery';
