import type { Column } from '@colonnade/columns';
import { useMemo, useState, type PointerEvent } from 'react';
import { directionOf } from '../../ui/hooks/dom';
import { entryFor } from '../../ui/hooks/entryFor';
import { followPointer } from '../../ui/hooks/followPointer';
import { allowedWidth } from '../state/layoutChanges';
import type { DataTableState } from '../useDataTable';
import { fittingWidth } from './fittingWidth';
import type { GridBox } from './useGridBox';

export type ColumnSizing<Row> = ReturnType<typeof columnSizing<Row>>;

/** Resizes columns. While one is dragged its width is the grid's own, and the layout hears of it once, at the end. */
export function useColumnSizing<Row>(table: DataTableState<Row>, box: GridBox | undefined) {
  const [dragged, setDragged] = useState<Record<string, number>>();
  const sizing = useMemo(() => columnSizing(table, box, setDragged), [table, box]);
  return { widths: dragged ?? table.layout.widths, sizing };
}

function columnSizing<Row>(
  table: DataTableState<Row>,
  box: GridBox | undefined,
  setDragged: (widths: Record<string, number> | undefined) => void,
) {
  const { layout, updateLayout } = table;
  const withWidth = (header: HTMLElement, id: string, width: number) => ({
    ...layout.widths,
    ...stretchedBefore(header),
    [id]: allowedWidth(width),
  });

  return {
    drag(event: PointerEvent, header: HTMLElement, id: string): void {
      const sign = directionOf(header) === 'rtl' ? -1 : 1;
      const start = withWidth(header, id, header.offsetWidth);
      const at = (moved: number) => ({ ...start, [id]: allowedWidth(start[id]! + sign * moved) });
      followPointer(event, 1, {
        onMove: ({ moved }) => setDragged(at(moved)),
        onEnd(last) {
          setDragged(undefined);
          if (last) updateLayout({ widths: at(last.moved) });
        },
      });
    },

    /** Returns the new width. */
    widen(header: HTMLElement, id: string, by: number): number {
      const widths = withWidth(header, id, header.offsetWidth + by);
      updateLayout({ widths });
      return widths[id]!;
    },

    /** Fits a column to the rows that are mounted. */
    fit(header: HTMLElement, column: Column<Row>, rows: readonly Row[]): void {
      const type = { font: box?.font, cellPadding: box?.cellPadding ?? 12 };
      const width = fittingWidth(column, rows, entryFor(table.view.totals, column.id), table.ctx, type);
      updateLayout({ widths: withWidth(header, column.id, width) });
    },
  };
}

/** Columns that share spare room would shift under the one being resized, so those before it keep the width they have. */
function stretchedBefore(header: HTMLElement): Record<string, number> {
  const before = [...header.parentElement!.children].filter((cell) => cell instanceof HTMLElement);
  return Object.fromEntries(
    before
      .slice(0, before.indexOf(header))
      .filter(({ dataset, offsetWidth }) => dataset.column !== undefined && offsetWidth > Number(dataset.width) + 1)
      .map(({ dataset, offsetWidth }) => [dataset.column, offsetWidth]),
  );
}
