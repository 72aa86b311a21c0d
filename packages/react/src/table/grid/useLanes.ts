import type { Column } from '@colonnade/columns';
import { useMemo } from 'react';
import { entryFor } from '../../ui/hooks/entryFor';
import { sideOf } from '../state/columnModel';
import type { Layout, Side } from '../state/Layout';
import type { DataTableState } from '../useDataTable';
import { totalWidth, type Lane } from './mountedLanes';
import { useFittingWidths } from './useFittingWidths';
import type { GridBox } from './useGridBox';

/** What a lane holds when it is not one of the caller's columns. */
export type Control = 'select' | 'expand' | 'status' | 'actions';

export type GridLane<Row> = Lane & { key: string } & (
    | { column: Column<Row>; control?: undefined }
    | { column?: undefined; control: Control }
  );

const CONTROL_WIDTH = 40;
// Pinned columns that took more of the grid than this would leave too little to scroll, so they scroll too.
const MOST_PINNED = 0.6;

/** Every lane of the grid, from its start to its end. */
export function useLanes<Row>(
  table: DataTableState<Row>,
  widths: Layout['widths'],
  box: GridBox | undefined,
): readonly GridLane<Row>[] {
  const { shownColumns, layout, options } = table;
  const fitting = useFittingWidths(table, box);
  const [selects, expands, hasMenus] = [!!table.selector, !!options.rowDetail, !!options.rowActions];
  const edits = !!options.onSave;
  const room = box?.width ?? Infinity;

  return useMemo(() => {
    const lanes = shownColumns.map((column): GridLane<Row> => {
      const chosen = entryFor(widths, column.id) ?? column.width;
      const side = sideOf(layout, column.id);
      return { key: column.id, column, side, width: chosen ?? fitting[column.id]!, stretches: !chosen && !side };
    });
    const controlsWidth = CONTROL_WIDTH * (Number(selects) + Number(expands) + Number(edits) + Number(hasMenus));
    const canPin = controlsWidth + totalWidth(lanes.filter(({ side }) => side)) <= room * MOST_PINNED;
    const leading = canPin && lanes[0]?.side === 'start' ? 'start' : undefined;
    const control = (kind: Control, side: Side | undefined): GridLane<Row> =>
      // A private-use character keeps these apart from any column's id.
      ({ key: `\uE000${kind}`, control: kind, side, width: CONTROL_WIDTH, stretches: false });
    return [
      ...(selects ? [control('select', leading)] : []),
      ...(expands ? [control('expand', leading)] : []),
      ...(edits ? [control('status', leading)] : []),
      ...(canPin ? lanes : lanes.map((lane) => ({ ...lane, side: undefined }))),
      ...(hasMenus ? [control('actions', 'end')] : []),
    ];
  }, [shownColumns, layout, widths, fitting, room, selects, expands, edits, hasMenus]);
}
