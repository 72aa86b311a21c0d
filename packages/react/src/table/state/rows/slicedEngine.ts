// This module is the way in to the engine, which loads on demand.
export { auxiliaryOrder, auxiliaryTotals, RowEngine } from '@colonnade/query/internal';
