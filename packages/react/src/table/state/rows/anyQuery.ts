// This module is the way in to what answers any query, groups included. It loads when a part of the table first asks.
export { planQuery, wholeAnswer } from '@colonnade/query/internal';
