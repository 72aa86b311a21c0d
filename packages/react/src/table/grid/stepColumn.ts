import { sideOf } from '../state/columnModel';
import type { Layout } from '../state/Layout';
import { moveColumn } from '../state/layoutChanges';
import type { DataTableState } from '../useDataTable';

/** The change that swaps a column with its neighbour, if it has one that is pinned as it is. */
export function stepColumn<Row>(table: DataTableState<Row>, id: string, step: number) {
  const { columns, shownColumns, layout } = table;
  const place = shownColumns.findIndex((column) => column.id === id) + step;
  const neighbour = shownColumns[place];
  if (!neighbour || sideOf(layout, neighbour.id) !== sideOf(layout, id)) return undefined;
  const change: Layout = moveColumn(columns, layout, id, { id: neighbour.id, side: step < 0 ? 'start' : 'end' });
  return { change, place };
}
