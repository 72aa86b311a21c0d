export { filterTest, rangeOf, readValue, type KeyRange } from '@colonnade/columns/internal';
export { matchesTerms, needleFor, searchedColumns, searchTerms, searchWords } from './rules/searchRule';
export { compareSortKeys, rowSortKey, sortKey } from './rules/sortRule';
export { usableQuery } from './usableQuery';
export { Job, nextTask, type Steps } from './engine/Job';
export { auxiliaryOrder, auxiliaryResult, auxiliaryTotals } from './engine/auxiliaryQuery';
export { RowEngine, type Answer } from './engine/RowEngine';
export { matchingIndexes, sortedIndexes, totalsOver } from './plainAnswers';
export { planQuery, withoutFiltersOn, type QueryPlan } from './planQuery';
export { MOST_VALUES_COUNTED } from './summaries/ValueCounter';
export { isOp, OPS } from './Query';
export { splitList } from './url/commaList';
export { filterName } from './url/decodeQuery';
export { httpMessages } from './http/httpMessages';
export { ACTION_HEADER, OWN_PARAMS } from './http/protocol';
export { fromWireJson, toWireJson } from './http/wireJson';
export { translateServer, serverMessages } from './http/serverMessages';
export {
  conditionColumns,
  conditionsOf,
  conditionTest,
  criteriaOf,
  hasConditions,
  NO_CONDITIONS,
  NO_CRITERIA,
  sameConditions,
  sameQuery,
  withChange,
  type QueryChange,
} from './criteria';
export { sentRow, sentValue } from './http/wireValues';
