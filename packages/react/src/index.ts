'use client';

export type { BulkAction, BulkTarget, RowAction } from './table/features/actions/Action';
export type {
  CellProps,
  CellRenderer,
  CellRenderers,
  HeaderProps,
  HeaderRenderer,
  HeaderRenderers,
} from './values/cells/CellProps';
export { DataTable, DataTableGrid, DataTablePager, DataTableToolbar, type DataTableProps } from './table/DataTable';
export { useDataTable, type DataTableOptions, type DataTableState } from './table/useDataTable';
export type { DataTableHandle } from './table/features/handle/useHandle';
export type { Expanded, Expansion } from './table/state/nesting/Expansion';
export type { TreeOptions } from './table/state/nesting/Nest';
export type { RowMove } from './table/features/order/useRowOrder';
export { EnumSelect, type EnumSelectProps } from './values/inputs/EnumSelect';
export { ReferenceSelect, type ReferenceSelectProps } from './values/inputs/ReferenceSelect';
export type { EditorProps, EditorRenderer, EditorRenderers } from './values/cells/EditorProps';
export type { ExportSettings } from './table/features/files/FileControls';
export { ImportDialog, type ImportDialogProps } from './table/features/files/ImportDialog';
export type { Density, Layout, Side } from './table/state/Layout';
export { useUrlQuery, type UrlQuery, type UrlQueryOptions } from './table/features/links/useUrlQuery';
export type { Messages } from './ui/messages/Messages';
export { ColonnadeProvider, type ColonnadeProviderProps } from './values/ColonnadeProvider';
export { useColonnade } from './ui/provider/settings';
export { Field } from './records/Field';
export type { FieldProps } from './records/useFieldValue';
export { RecordForm, type RecordFormProps } from './records/RecordForm';
export { RecordView, type RecordViewProps } from './records/RecordView';
export type { RowId } from '@colonnade/columns';
export type { RowSelection } from './table/features/selection/RowSelection';
