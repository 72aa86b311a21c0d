'use client';

export type { CellProps, CellRenderer } from './cells/CellProps';
export { DataTable, type DataTableProps } from './data-table/DataTable';
export type { DataTableOptions } from './data-table/DataTableOptions';
export { useDataTable, type DataTableState } from './data-table/useDataTable';
export { EnumSelect } from './dropdowns/EnumSelect';
export type { EnumSelectProps } from './dropdowns/EnumSelectProps';
export { DataTableGrid } from './grid/DataTableGrid';
export type { Messages } from './messages/Messages';
export { DataTablePager } from './pager/DataTablePager';
export { ColonnadeProvider, type ColonnadeProviderProps } from './provider/ColonnadeProvider';
export { useColonnade } from './provider/useColonnade';
export { DataTableToolbar } from './toolbar/DataTableToolbar';
