import type { Column } from '@colonnade/columns';
import { groupTitles } from '@colonnade/columns/internal';
import { ownEntry } from '@colonnade/formatters/internal';
import { useMemo } from 'react';
import { useStable } from '../../ui';
import { sideOf } from '../state/columnModel';
import type { Layout, Side } from '../state/Layout';
import { groupRowsOf, pinsOf, type Pin } from '../state/placeColumns';
import type { TableState } from '../state/store';
import { useFittingWidths } from './columnWidths';
import type { Feature } from './Feature';
import type { GridBox } from './useGridBox';

/** One of the caller's columns, or a feature's control, as the grid lays it out. */
export interface GridColumn<Row> {
  key: string;
  column?: Column<Row> | undefined;
  control?: string | undefined;
  width: number;
  /** Whether it takes a share of the room that is left over. */
  stretches: boolean;
  pin: Pin | undefined;
}

const CONTROL_WIDTH = 40;
// A wide control leaves half of the grid to the columns, unless it would get less than this.
const LEAST_ROOM = 160;
// Pinned columns that took more of the grid than this would leave too little to scroll, so they scroll too.
const MOST_PINNED = 0.6;

/** Every column of the grid from its start to its end, and the rows of group headers above them. */
export function useGridColumns<Row>(
  table: TableState<Row>,
  features: readonly Feature<Row>[],
  widths: Layout['widths'],
  box: GridBox | undefined,
  drawn: Readonly<Record<string, number>>,
) {
  const { shownColumns, layout, ctx } = table;
  const fitting = useFittingWidths(table, box, drawn);
  const controls = useStable(
    features.flatMap(({ control }) =>
      control
        ? {
            name: control.name,
            isAtEnd: !!control.isAtEnd,
            width:
              control.width &&
              Math.min(control.width, Math.max(LEAST_ROOM, (box?.width ?? Infinity) / 2 - CONTROL_WIDTH)),
          }
        : [],
    ),
  );
  const own = shownColumns.map((column) => {
    const chosen = ownEntry(widths, column.id) ?? column.width;
    const side = sideOf(layout, column.id);
    return { id: column.id, column, side, width: chosen ?? fitting[column.id]!, stretches: !chosen && !side };
  });
  const pinnedWidth = [...own.filter(({ side }) => side), ...controls].reduce(
    (sum, { width = CONTROL_WIDTH }) => sum + width,
    0,
  );
  const canPin = pinnedWidth <= (box?.width ?? Infinity) * MOST_PINNED;
  const sized = useStable(own);

  return useMemo(() => {
    const controlsAt = (isAtEnd: boolean, side: Side | undefined) =>
      controls
        .filter((control) => control.isAtEnd === isAtEnd)
        // A private-use character keeps these apart from any column's id.
        .map(({ name, width = CONTROL_WIDTH }) => ({
          id: `\uE000${name}`,
          control: name,
          side,
          width,
          stretches: false,
        }));
    const leaves = [
      ...controlsAt(
        false,
        canPin && (sized[0]?.side === 'start' || controls.some(({ width }) => width)) ? 'start' : undefined,
      ),
      ...sized.map((leaf) => ({
        ...leaf,
        side: canPin ? leaf.side : undefined,
        titles: groupTitles(leaf.column, ctx),
      })),
      ...controlsAt(true, 'end'),
    ];
    const pins = pinsOf(leaves);
    const columns = leaves.map(({ id, ...leaf }): GridColumn<Row> => ({
      ...leaf,
      key: id,
      pin: pins.get(id),
    }));
    return { columns, groupRows: groupRowsOf(leaves) };
  }, [sized, controls, canPin, ctx]);
}
