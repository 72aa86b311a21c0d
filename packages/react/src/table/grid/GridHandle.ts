import type { RefObject } from 'react';
import type { DataTableState, TableRows } from '../useDataTable';
import type { RangeState } from './useCellRange';
import type { GridFocus } from './useGridFocus';
import type { GridLane } from './useLanes';
import type { ShownRows } from './useShownRows';

/** The rows as the grid counts them: the table's, with new rows that are not saved yet at the top of the page. */
export type GridRows<Row> = Pick<TableRows<Row>, 'view' | 'page' | 'idOf'> & {
  /** How many of them are new. */
  addedCount: number;
};

/** A grid as it is in one render, for what handles its keys, its clipboard and its editing. */
export interface GridHandle<Row> {
  grid: RefObject<HTMLTableElement | null>;
  table: DataTableState<Row>;
  shown: GridRows<Row>;
  rows: ShownRows<Row>;
  lanes: readonly GridLane<Row>[];
  focus: GridFocus;
  range: RangeState;
  hasDetail: (index: number) => boolean;
}

/** A row's position among the table's own rows, or `undefined` for a new row. */
export function tableIndex<Row>({ page, addedCount }: GridRows<Row>, index: number): number | undefined {
  return index - addedCount >= page.offset ? index - addedCount : undefined;
}
