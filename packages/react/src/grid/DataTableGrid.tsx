import type { Column } from '@colonnade/columns';
import { isShown } from '@colonnade/columns/internal';
import { useContext, useMemo, useRef, type CSSProperties } from 'react';
import { entryFor, type CellRenderer } from '../cells/CellProps';
import type { PartProps } from '../data-table/useDataTable';
import { SettingsContext } from '../provider/SettingsContext';
import { useLaneWindow } from '../scrolling/useLaneWindow';
import { useRowWindow } from '../scrolling/useRowWindow';
import { useBrowserLayoutEffect } from '../state/useBrowserLayoutEffect';
import { classNames } from '../theme/classNames';
import { EmptyState } from './EmptyState';
import { GridRow, type RowShared } from './GridRow';
import { HeaderCell } from './HeaderCell';
import { revealCutText } from './revealCutText';
import { useFittingWidths } from './useFittingWidths';
import { useGridBox } from './useGridBox';
import { useGridModel } from './useGridModel';

const SKELETON_ROWS = 10;

/** A table's headers and rows. */
export function DataTableGrid<Row>({ table, className }: PartProps<Row>) {
  const { ctx, page, view, query } = table;
  const { label, paging, cells, onCellError } = table.options;
  const scrolls = paging === 'scroll';
  const grid = useRef<HTMLTableElement>(null);
  const box = useGridBox(grid);

  const total = view.total || (view.busy ? page.offset + Math.min(page.size, SKELETON_ROWS) : 0);
  const window = useRowWindow(grid, { enabled: scrolls, total, resetKey: view.criteria });
  const [start, end] = scrolls ? [window.start, window.end] : [page.offset, Math.min(total, page.offset + page.size)];
  useBrowserLayoutEffect(() => {
    if (!scrolls && grid.current) grid.current.scrollTop = 0;
  }, [scrolls, page.offset, view.criteria]);

  const columns = useMemo(() => table.columns.filter(isShown), [table.columns]);
  const model = useGridModel(table, columns, start, end);
  const widths = useFittingWidths(columns, view, page.offset, ctx, box);
  const lanes = useMemo(
    () => columns.map(({ id, width }) => ({ width: widths[id]!, stretches: !width })),
    [columns, widths],
  );
  const { mounted, tracks } = useLaneWindow(grid, lanes, box?.width);

  const typeCells = useContext(SettingsContext).cells;
  const shared = useMemo((): RowShared<Row> => {
    const rendererOf = ({ id, type }: Column<Row>) =>
      entryFor<CellRenderer<Row>>(cells, id) ?? entryFor<CellRenderer<Row>>(typeCells, type.name);
    return { columns, mounted, ctx, rendererOf, onCellError };
  }, [columns, mounted, ctx, cells, typeCells, onCellError]);

  const leaves = model.getAllLeafColumns();
  const spacer = scrolls && <tbody className="colonnade-spacer" aria-hidden />;
  return (
    <table
      ref={grid}
      className={classNames('colonnade colonnade-grid', className)}
      style={{ '--_tracks': tracks } as CSSProperties}
      role="grid"
      aria-label={label}
      aria-busy={view.busy || undefined}
      aria-rowcount={view.counting ? -1 : Math.max(1, view.total) + 1}
      aria-colcount={columns.length}
      data-paging={paging}
      tabIndex={0}
      onPointerOver={revealCutText}
    >
      <thead className="colonnade-head" role="rowgroup">
        {columns.length > 0 && (
          <tr className="colonnade-row" role="row" aria-rowindex={1}>
            {mounted.map((lane) => {
              const leaf = leaves[lane.index]!;
              return (
                <HeaderCell
                  key={leaf.id}
                  column={columns[lane.index]!}
                  lane={lane}
                  ctx={ctx}
                  sorted={leaf.getIsSorted()}
                  sortRank={query.sort?.[1] && leaf.getIsSorted() ? leaf.getSortIndex() + 1 : undefined}
                  onSort={leaf.getCanSort() ? leaf.getToggleSortingHandler() : undefined}
                />
              );
            })}
          </tr>
        )}
      </thead>
      {spacer}
      <tbody className="colonnade-body" role="rowgroup">
        {model.getRowModel().rows.map(({ id, original }) => (
          <GridRow key={id} row={original.row} index={original.index} shared={shared} />
        ))}
        {total === 0 && <EmptyState table={table} width={box?.width} />}
      </tbody>
      {spacer}
    </table>
  );
}
