export type { SaveOptions } from '../saves/SaveOptions';
export { setUpSaves } from '../saves/setUpSaves';
export { createHandler } from './createHandler';
export type { HandlerLimits, HandlerOptions, HandlerSource } from './HandlerOptions';
export { toNodeHandler } from './toNodeHandler';
