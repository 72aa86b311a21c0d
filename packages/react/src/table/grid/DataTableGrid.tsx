import type { Column } from '@colonnade/columns';
import { useMemo, useRef, type CSSProperties } from 'react';
import { useOneTabStop } from '../../ui/hooks/dom';
import { useEvent } from '../../ui/hooks/useEvent';
import { classNames } from '../../ui/theme/classNames';
import { Failure } from '../../ui/theme/Failure';
import { ActionFeedback } from '../features/actions/ActionFeedback';
import { openClickedRow } from '../features/details/openRow';
import { useDetails } from '../features/details/useDetails';
import { TableContext } from '../state/store';
import type { PartProps } from '../useDataTable';
import { GridBody } from './GridBody';
import { GridFoot, hasTotals } from './GridFoot';
import type { GridHandle } from './GridHandle';
import { GridHead } from './GridHead';
import { onGridKey } from './gridKeys';
import { withParked } from './placeRows';
import { FOOT, HEAD, isBodyRow } from './Position';
import { revealCutText } from './revealCutText';
import { RowsNotice } from './RowsNotice';
import { useAnnouncement } from './useAnnouncement';
import { useCellRange } from './useCellRange';
import { useClipboard } from './useClipboard';
import { useColumnSizing } from './useColumnSizing';
import { useGridBox } from './useGridBox';
import { useGridFocus } from './useGridFocus';
import { useGridModel } from './useGridModel';
import { useLanes } from './useLanes';
import { useLaneWindow } from './useLaneWindow';
import { useRowShared } from './useRowShared';
import { useShownRows } from './useShownRows';

/** A table's headers, rows and totals, and the bar that saves its edits. */
export function DataTableGrid<Row>({ table, className }: PartProps<Row>) {
  const { layout, options, editing } = table;
  const shown = editing?.shown ?? { view: table.view, page: table.page, idOf: table.idOf, addedCount: 0 };
  const { view, idOf } = shown;
  const grid = useRef<HTMLTableElement>(null);
  const box = useGridBox(grid, layout.density);
  const { widths, sizing } = useColumnSizing(table, box);
  const lanes = useLanes(table, widths, box);
  const rows = useShownRows(grid, shown, options.paging === 'scroll', box !== undefined);
  const { isExpanded, toggle: toggleDetail } = useDetails(!!options.rowDetail);
  const hasFoot = hasTotals(table);
  const headRows = table.shownColumns.some(({ group }) => group) ? 2 : 1;

  const focus = useGridFocus(grid, { rows, lanes, hasFoot, isExpanded, criteria: view.criteria });
  const { active } = focus;
  const range = useCellRange(grid, focus, view.criteria, rows.end);
  const { mounted, tracks } = useLaneWindow(grid, lanes, box?.width, [active.lane, range.corner.lane]);
  const [activeRow, edited] = [isBodyRow(active.row) ? active.row : undefined, editing?.editor];
  const data = useMemo(
    () => withParked({ view, idOf }, rows.placed, activeRow, edited),
    [view, idOf, rows.placed, activeRow, edited],
  );
  const model = useGridModel(table, data);
  const shared = useRowShared(table, { lanes, mounted, headRows, toggleDetail });
  useOneTabStop(grid, shared.hasCustomCells);

  const hasDetail = (at: number) => data.some(({ index, key }) => index === at && isExpanded(key));
  const handle: GridHandle<Row> = { grid, table, shown, rows, lanes, focus, range, hasDetail };
  const { text: announcement, announce } = useAnnouncement(table);
  const copyRefusal = useClipboard(handle, announce);
  const fit = useEvent((header: HTMLElement, column: Column<Row>) => {
    sizing.fit(
      header,
      column,
      data.flatMap(({ row }) => (row === undefined ? [] : [row])),
    );
  });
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
        {copyRefusal && <Failure {...copyRefusal} />}
        {table.editingFailure && <Failure {...table.editingFailure} />}
        <table
          ref={grid}
          className="colonnade-grid"
          style={{ '--_tracks': tracks, '--_view-width': box && `${box.width}px` } as CSSProperties}
          role="grid"
          aria-label={options.label}
          aria-busy={view.busy || undefined}
          aria-rowcount={rowCount ?? -1}
          aria-colcount={lanes.length}
          aria-multiselectable
          aria-readonly={!editing}
          data-paging={options.paging}
          data-groups={headRows > 1 ? '' : undefined}
          tabIndex={-1}
          onKeyDown={(event) => onGridKey(event, handle)}
          // Where cells are edited, a click is the first half of a double one.
          onClick={options.onSave ? undefined : openClickedRow}
          onAuxClick={openClickedRow}
          onDoubleClick={editing?.session.onDoubleClick}
          onPointerDown={range.onPointerDown}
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
          <GridBody
            {...{ handle, shared, isExpanded }}
            placed={model.getRowModel().rows.map(({ original }) => original)}
          />
          {spacer}
          {hasFoot && (
            <GridFoot
              {...{ table, lanes, mounted }}
              rowIndex={rowCount}
              activeLane={active.row === FOOT ? active.lane : undefined}
            />
          )}
        </table>
        {editing && <editing.session.Bar handle={handle} />}
        <span className="colonnade-unseen" aria-live="polite">
          {announcement}
        </span>
      </div>
    </TableContext.Provider>
  );
}
