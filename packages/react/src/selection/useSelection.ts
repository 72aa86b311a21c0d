import type { TableRows } from '../data-table/useDataTable';

export interface SelectionOptions {
  selectable?: boolean;
}

export interface SelectionState<Row> {
  /** @internal Set when rows can be selected. */
  readonly selector:
    | { isSelected: (row: Row) => boolean; toggle: (index: number, extend: boolean) => void; selectAll: () => void }
    | undefined;
}

export function useSelection<Row>(_table: TableRows<Row>): SelectionState<Row> {
  return { selector: undefined };
}
