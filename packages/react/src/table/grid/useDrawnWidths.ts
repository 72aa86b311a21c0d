import type { Column } from '@colonnade/columns';
import { ownEntry } from '@colonnade/formatters/internal';
import { useState, type RefObject } from 'react';
import { useBrowserLayoutEffect, useStable } from '../../ui';
import type { TableState } from '../state/store';
import type { GridBox } from './useGridBox';

/** How wide the mounted cells and the header of each of these columns would be with nothing to squeeze them. */
export function drawnWidths(grid: HTMLElement, ids: readonly string[]): number[] {
  const cells = ids.map((id) => {
    const header = [...grid.querySelectorAll<HTMLElement>(':scope > thead [data-column]')].find(
      ({ dataset }) => dataset.column === id,
    );
    const column = `[aria-colindex="${header?.getAttribute('aria-colindex')}"]:not([data-editing], .colonnade-group)`;
    return [...grid.querySelectorAll<HTMLElement>(`:scope > * > * > ${column}`)];
  });
  // All are changed before any is read, so that the page is laid out once.
  for (const cell of cells.flat()) cell.style.inlineSize = 'max-content';
  const widths = cells.map((column) => Math.max(0, ...column.map((cell) => cell.offsetWidth + 1)));
  for (const cell of cells.flat()) cell.style.inlineSize = '';
  return widths;
}

/** By id, the width that a column's custom cells and header need. It is taken once per query and page, and only grows. */
export function useDrawnWidths<Row>(
  grid: RefObject<HTMLElement | null>,
  { shownColumns, rendererOf, options, result, rows }: TableState<Row>,
  box: GridBox | undefined,
): Readonly<Record<string, number>> {
  const isDrawn = (column: Column<Row>) =>
    !column.width && (rendererOf(column) ?? ownEntry(options.headers, column.id));
  const ids = useStable(shownColumns.filter(isDrawn).map(({ id }) => id));
  const [widths, setWidths] = useState<Readonly<Record<string, number>>>({});
  const hasRows = rows.at(rows.first).kind === 'record';
  const isShown = box !== undefined;
  useBrowserLayoutEffect(() => {
    if (ids.length === 0 || !isShown) return;
    const measured = drawnWidths(grid.current!, ids);
    setWidths((last) => {
      const grown = ids.flatMap((id, at) => (measured[at]! > (ownEntry(last, id) ?? 0) ? [[id, measured[at]!]] : []));
      return grown.length > 0 ? { ...last, ...Object.fromEntries(grown) } : last;
    });
  }, [grid, ids, isShown, box?.font, box?.cellPadding, hasRows, result.criteria, rows.first]);
  return widths;
}
