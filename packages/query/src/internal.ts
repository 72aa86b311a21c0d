export { filterTest, rangeOf, readValue, type KeyRange } from '@colonnade/columns/internal';
export { matchesTerms, needleFor, searchedColumns, searchTerms, searchWords } from './rules/searchRule';
export { compareSortKeys, rowSortKey, sortKey } from './rules/sortRule';
export { usableQuery } from './usableQuery';
export { Job, nextTask, runInSlices } from './engine/Job';
export { ARRAY_STEP, inSteps, ROW_STEP, type Steps } from './engine/steps';
export { firstPast } from './engine/mergeRuns';
export { sortRows } from './engine/sortRows';
export { auxiliaryMatches, auxiliaryOrder, auxiliaryTotals } from './engine/auxiliaryQuery';
export { wholeAnswer } from './wholeAnswer';
export { RowEngine, type Answer } from './engine/RowEngine';
export { matchingIndexes, sortedIndexes, totalsOver } from './plainAnswers';
export { planFilter, planRows, withoutFiltersOn, withTotalKinds, type RowsPlan } from './planRows';
export { planQuery, type QueryPlan } from './planQuery';
export { filtersIn, foldCondition, MOST_NESTED } from './conditions';
export { GroupEngine } from './groups/GroupEngine';
export type { GroupNode } from './groups/GroupNode';
export { Grouper } from './groups/Grouper';
export { canGroup } from './groups/groupings';
export { groupLabel } from './groups/groupLabel';
export { groupMessages, translateGroups } from './groups/groupMessages';
export { shiftBucket, shiftPeriod, type Period } from './groups/intervals';
export { MOST_PIVOT_COLUMNS, PivotTooWide } from './groups/PivotTooWide';
export { MOST_VALUES_COUNTED } from './summaries/ValueCounter';
export { BY_SIZE, isOp, OPS, PERIODS } from './Query';
export { splitList } from './url/splitList';
export { filterName, readCondition, readGroupings, readKeys, readQualified } from './url/decodeQuery';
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
  partsToServe,
  recordsOf,
  sameConditions,
  sameQuery,
  withChange,
  type QueryChange,
} from './criteria';
export { sentRow, sentValue } from './http/wireValues';
export { pivotColumns, type PivotColumn } from './groups/pivotColumns';
export { listAt, listsBy } from './engine/listsBy';
