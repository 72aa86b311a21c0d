import type { Column } from '@colonnade/columns';
import { useMemo, useRef, type CSSProperties } from 'react';
import { ActionFeedback } from '../actions/ActionFeedback';
import { TableContext } from '../data-table/TableContext';
import type { PartProps } from '../data-table/useDataTable';
import { useDetails } from '../details/useDetails';
import { useOneTabStop } from '../focus/cellWidgets';
import { gridKeys } from '../focus/gridKeys';
import { FOOT, HEAD, isBodyRow } from '../focus/Position';
import { useGridFocus } from '../focus/useGridFocus';
import { GridHead } from '../header/GridHead';
import { useColumnSizing } from '../header/useColumnSizing';
import { EmptyState } from '../rows/EmptyState';
import { RowsNotice } from '../rows/RowsNotice';
import { useLaneWindow } from '../scrolling/useLaneWindow';
import { useEvent } from '../state/useEvent';
import { classNames } from '../theme/classNames';
import { GridFoot, hasTotals } from './GridFoot';
import { GridRow } from './GridRow';
import { openClickedRow, openRow } from './openRow';
import { withParked } from './placeRows';
import { revealCutText } from './revealCutText';
import { useAnnouncement } from './useAnnouncement';
import { useGridBox } from './useGridBox';
import { useGridModel } from './useGridModel';
import { useLanes } from './useLanes';
import { useRowShared } from './useRowShared';
import { useShownRows } from './useShownRows';

/** A table's headers, rows and totals. */
export function DataTableGrid<Row>({ table, className }: PartProps<Row>) {
  const { view, idOf, layout, selector, options } = table;
  const grid = useRef<HTMLTableElement>(null);
  const box = useGridBox(grid, layout.density);
  const { widths, sizing } = useColumnSizing(table, box);
  const lanes = useLanes(table, widths, box);
  const rows = useShownRows(grid, table, box !== undefined);
  const { isExpanded, toggle: toggleDetail } = useDetails(!!options.rowDetail);
  const hasFoot = hasTotals(table);
  const headRows = table.shownColumns.some(({ group }) => group) ? 2 : 1;

  const focus = useGridFocus(grid, { rows, lanes, hasFoot, isExpanded, criteria: view.criteria });
  const { active } = focus;
  const { mounted, tracks } = useLaneWindow(grid, lanes, box?.width, active.lane);
  const activeRow = isBodyRow(active.row) ? active.row : undefined;
  const placed = useMemo(
    () => withParked({ view, idOf }, rows.placed, activeRow),
    [view, idOf, rows.placed, activeRow],
  );
  const model = useGridModel(table, placed);
  const shared = useRowShared(table, { lanes, mounted, headRows, toggleDetail });
  useOneTabStop(grid, shared.hasCustomCells);

  const { text: announcement, announce } = useAnnouncement(table);
  const fit = useEvent((header: HTMLElement, column: Column<Row>) => {
    sizing.fit(
      header,
      column,
      placed.flatMap(({ row }) => (row === undefined ? [] : [row])),
    );
  });
  const hasDetail = (at: number) => placed.some(({ index, key }) => index === at && isExpanded(key));
  const rowCount = view.counting ? undefined : headRows + Math.max(1, view.total) + Number(hasFoot);
  const spacer = options.paging === 'scroll' && <tbody className="colonnade-spacer" aria-hidden />;

  return (
    <TableContext.Provider value={table}>
      <div
        className={classNames('colonnade colonnade-frame', className)}
        data-density={layout.density}
        {...focus.handlers}
      >
        <RowsNotice table={table} />
        <ActionFeedback table={table} />
        <table
          ref={grid}
          className="colonnade-grid"
          style={{ '--_tracks': tracks, '--_view-width': box && `${box.width}px` } as CSSProperties}
          role="grid"
          aria-label={options.label}
          aria-busy={view.busy || undefined}
          aria-rowcount={rowCount ?? -1}
          aria-colcount={lanes.length}
          aria-multiselectable={selector && true}
          data-paging={options.paging}
          tabIndex={-1}
          onKeyDown={gridKeys({ table, rows, focus, laneCount: lanes.length, hasDetail, openRow })}
          onClick={openClickedRow}
          onAuxClick={openClickedRow}
          onPointerOver={revealCutText}
        >
          <GridHead
            {...{ table, lanes, mounted, sizing, announce }}
            leaves={model.getAllLeafColumns()}
            hasGroups={headRows > 1}
            activeLane={active.row === HEAD ? active.lane : undefined}
            onFit={fit}
          />
          {spacer}
          <tbody className="colonnade-body" role="rowgroup">
            {model.getRowModel().rows.map(({ original: { row, key, index, isParked } }) => (
              <GridRow
                key={key}
                {...{ row, index, isParked, shared }}
                rowKey={key}
                isSelected={row === undefined ? undefined : selector?.isSelected(row)}
                isExpanded={isExpanded(key)}
                active={index === active.row ? (active.inDetail ? 'detail' : active.lane) : undefined}
              />
            ))}
            {placed.length === 0 && rows.end <= rows.first && (
              <tr className="colonnade-notice-row" role="row">
                <td className="colonnade-notice" role="gridcell">
                  <EmptyState table={table} />
                </td>
              </tr>
            )}
          </tbody>
          {spacer}
          {hasFoot && (
            <GridFoot
              {...{ table, lanes, mounted }}
              rowIndex={rowCount}
              activeLane={active.row === FOOT ? active.lane : undefined}
            />
          )}
        </table>
        <span className="colonnade-unseen" aria-live="polite">
          {announcement}
        </span>
      </div>
    </TableContext.Provider>
  );
}
