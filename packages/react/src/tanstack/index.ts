export { fromTanStackColumns } from './fromTanStackColumns';
export {
  toTanStackColumns,
  toTanStackSearch,
  type TanStackColumn,
  type TanStackColumnGroup,
  type TanStackOptions,
} from './toTanStackColumns';
