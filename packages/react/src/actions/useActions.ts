import type { TableRows } from '../data-table/useDataTable';

export interface ActionOptions<Row> {
  rowActions?: readonly Row[];
}

export interface ActionState {}

export function useActions<Row>(_table: TableRows<Row>): ActionState {
  return {};
}
