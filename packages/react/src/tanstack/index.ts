export { toTanStackColumns, type TanStackColumn, type TanStackColumnGroup } from './toTanStackColumns';
export type { TanStackOptions } from './TanStackOptions';
export { toTanStackSearch } from './toTanStackSearch';
