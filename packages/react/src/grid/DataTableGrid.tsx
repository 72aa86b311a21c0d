import type { Column } from '@colonnade/columns';
import { useContext, useMemo, useRef, type CSSProperties } from 'react';
import { entryFor, type CellRenderer } from '../cells/CellProps';
import type { PartProps } from '../data-table/useDataTable';
import { SettingsContext } from '../provider/SettingsContext';
import { classNames } from '../theme/classNames';
import { EmptyState } from './EmptyState';
import { fittingWidth } from './fittingWidth';
import { GridRow, type RowShared } from './GridRow';
import { HeaderCell } from './HeaderCell';
import { revealCutText } from './revealCutText';
import { useGridBox } from './useGridBox';
import { useGridModel } from './useGridModel';

/** A table's headers and rows. */
export function DataTableGrid<Row>({ table, className }: PartProps<Row>) {
  const { ctx, page, total, query } = table;
  const { label, rows, cells, onCellError } = table.options;
  const grid = useRef<HTMLTableElement>(null);
  const box = useGridBox(grid);
  const { model, columns } = useGridModel(table, page.offset, page.offset + page.size);

  const typeCells = useContext(SettingsContext).cells;
  const shared = useMemo((): RowShared<Row> => {
    const rendererOf = ({ id, type }: Column<Row>) =>
      entryFor<CellRenderer<Row>>(cells, id) ?? entryFor<CellRenderer<Row>>(typeCells, type.name);
    return { columns, ctx, rendererOf, onCellError };
  }, [columns, ctx, cells, typeCells, onCellError]);

  const tracks = useMemo(() => {
    const sample = rows.slice(0, 100);
    return columns.map((column) => {
      const width = column.width ?? fittingWidth(column, sample, ctx, box);
      return column.width ? `${width}px` : `minmax(${width}px, ${width}fr)`;
    });
  }, [columns, rows, ctx, box]);

  return (
    <table
      ref={grid}
      className={classNames('colonnade colonnade-grid', className)}
      style={{ '--_tracks': tracks.join(' ') } as CSSProperties}
      role="grid"
      aria-label={label}
      aria-rowcount={total + 1}
      tabIndex={0}
      onPointerOver={revealCutText}
    >
      <thead className="colonnade-head" role="rowgroup">
        {columns.length > 0 && (
          <tr className="colonnade-row" role="row" aria-rowindex={1}>
            {model.getAllLeafColumns().map((leaf, at) => (
              <HeaderCell
                key={leaf.id}
                column={columns[at]!}
                ctx={ctx}
                sorted={leaf.getIsSorted()}
                sortRank={query.sort?.[1] && leaf.getIsSorted() ? leaf.getSortIndex() + 1 : undefined}
                onSort={leaf.getCanSort() ? leaf.getToggleSortingHandler() : undefined}
              />
            ))}
          </tr>
        )}
      </thead>
      <tbody className="colonnade-body" role="rowgroup">
        {model.getRowModel().rows.map(({ id, original }) => (
          <GridRow key={id} row={original.row} index={original.index} shared={shared} />
        ))}
        {total === 0 && <EmptyState table={table} />}
      </tbody>
    </table>
  );
}
