import { formatHeader, type Column } from '@colonnade/columns';
import { sameData } from '@colonnade/columns/internal';
import { ownEntry } from '@colonnade/formatters/internal';
import { useEffect, useImperativeHandle, useRef, useState } from 'react';
import type { CSSProperties, MouseEvent, Ref, SyntheticEvent } from 'react';
import {
  classNames,
  Failure,
  guardEscape,
  isElement,
  sameItems,
  Spoken,
  useBrowserLayoutEffect,
  useEvent,
  useStable,
  useTranslate,
} from '../../ui';
import { recordAt } from '../state/rows/RowModel';
import { useTableState, type TableState } from '../state/store';
import { cellAround, FOOT, HEAD, isBodyRow, positionOf } from './CellPosition';
import { useColumnGestures } from './useColumnGestures';
import { fittingWidth } from './columnWidths';
import { Slot, useFeatures, type GridHandle } from './Feature';
import { GridBody } from './GridBody';
import { GridFoot, hasTotals } from './GridFoot';
import { GridHead } from './GridHead';
import { onGridClick, onGridKey } from './gridInput';
import { loadGestures } from './withGestures';
import { useCellRange } from './useCellRange';
import { useClipboard } from './useClipboard';
import { useColumnWindow } from './useColumnWindow';
import { drawnWidths, useDrawnWidths } from './useDrawnWidths';
import { useGridBox } from './useGridBox';
import { useGridColumns } from './useGridColumns';
import { useGridFocus } from './useGridFocus';
import { useMountedRows } from './useMountedRows';
import { useOwnControls } from './useOwnControls';

/** A table's headers, rows and totals, and what its features put above and below them. */
export function Grid({ className, handle }: { className: string | undefined; handle: Ref<GridHandle<unknown>> }) {
  const table = useTableState();
  const features = useFeatures();
  const translate = useTranslate();
  const { layout, options, rows, result, error } = table;
  const { criteria } = result;
  const grid = useRef<HTMLTableElement>(null);
  const box = useGridBox(grid, layout.density);
  const { widths, drag, gestures } = useColumnGestures(table);
  const { columns, groupRows } = useGridColumns(table, features, widths, box, useDrawnWidths(grid, table, box));
  const mounted = useMountedRows(
    grid,
    table,
    box !== undefined,
    features.some(({ heldRow }) => heldRow),
  );
  const hasFoot = hasTotals(table);
  const headRows = groupRows.length + 1;

  const hasPanels = features.some((feature) => feature.hasDetail);
  const hasDetail = (key: string) => features.some((feature) => feature.hasDetail?.(key));
  const focus = useGridFocus(grid, { rows, mounted, columns, hasFoot, hasDetail, criteria });
  const { active } = focus;
  const range = useCellRange(grid, focus, criteria, rows.end);
  const window = useColumnWindow(grid, columns, box?.width, [active.col, range.corner.col]);
  const custom = useStable(table.shownColumns.filter(table.rendererOf), sameItems);
  useOwnControls(grid, custom.length > 0 || !!options.headers || hasPanels, focus.restore);
  useEffect(() => {
    guardEscape(grid.current);
    loadGestures().catch(() => {});
  }, []);

  const current = () => ({ element: grid.current!, columns, mounted, focus, range, table, features });
  useImperativeHandle(handle, current);
  const activeItem = isBodyRow(active.row) ? recordAt(rows, active.row) : undefined;
  const onActiveRowChange = useEvent(() => features.forEach((feature) => feature.onActiveRowChange?.(activeItem)));
  useBrowserLayoutEffect(onActiveRowChange, [onActiveRowChange, activeItem?.key]);

  const [announcement, announce] = useAnnouncement(table);
  const copyRefusal = useClipboard(grid, current, announce);
  const widthToFit = useEvent((column: Column<unknown>) => {
    const shown = mounted.placed.flatMap((item) => (item.kind === 'record' ? [item.row] : []));
    const ofText = fittingWidth(column, shown, ownEntry(result.totals, column.id), table.ctx, box ?? {});
    return Math.max(ofText, ...drawnWidths(grid.current!, custom.includes(column) ? [column.id] : []));
  });

  function onDoubleClick({ currentTarget, target }: MouseEvent<HTMLElement>): void {
    const cell = cellAround(currentTarget, target);
    if (cell) for (const feature of features) feature.onDoubleClick?.(positionOf(cell, 0), cell);
  }

  const failed = ({ message }: Error) => (
    <>
      <strong>{translate('rowsFailed')}</strong> <bdi>{message}</bdi>
    </>
  );
  const rowCount = result.counting ? undefined : headRows + Math.max(1, rows.length) + Number(hasFoot);
  const spacer = options.paging === 'scroll' && <tbody className="colonnade-spacer" aria-hidden />;
  const style = {
    '--_tracks': window.tracks,
    '--_group-rows': groupRows.length,
  };
  return (
    <div
      className={classNames('colonnade colonnade-frame', className)}
      data-density={layout.density}
      {...focus.handlers}
    >
      {error && <Failure text={failed(error)} onRetry={table.retry} />}
      <Slot name="aboveGrid" />
      {copyRefusal && <Failure {...copyRefusal} />}
      <div className="colonnade-grid-room">
        {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- Either role is a widget's. */}
        <table
          ref={grid}
          className="colonnade-grid"
          style={style as CSSProperties}
          role={rows.isNested ? 'treegrid' : 'grid'}
          aria-label={options.label}
          aria-busy={result.busy || undefined}
          aria-rowcount={rowCount ?? -1}
          aria-colcount={columns.length}
          aria-multiselectable
          aria-readonly={!features.some(({ onPaste }) => onPaste)}
          data-paging={options.paging}
          tabIndex={-1}
          onKeyDown={(event) => onGridKey(event, current())}
          onClick={(event) => onGridClick(event, current())}
          onAuxClick={(event) => onGridClick(event, current())}
          onDoubleClick={onDoubleClick}
          onPointerDown={range.onPointerDown}
          onPointerOver={revealCutText}
        >
          <GridHead
            {...{ columns, groupRows, drag, gestures, widthToFit, announce }}
            mounted={window.mounted}
            activeCol={active.row === HEAD ? active.col : undefined}
          />
          {spacer}
          <GridBody
            {...{ custom, headRows, active }}
            placed={mounted.placed}
            viewWidth={hasPanels || rows.end <= rows.first ? box?.width : undefined}
            mounted={window.mounted}
            block={range.isBlock ? range.cells : undefined}
          />
          {spacer}
          {hasFoot && (
            <GridFoot
              mounted={window.mounted}
              rowIndex={rowCount}
              activeCol={active.row === FOOT ? active.col : undefined}
            />
          )}
        </table>
      </div>
      <Slot name="belowGrid" />
      <Spoken>{announcement}</Spoken>
    </div>
  );
}

/** What the grid tells a screen reader: each new sort, and what it is asked to. The pager tells the count. */
function useAnnouncement<Row>({ query, columns, ctx }: TableState<Row>) {
  const translate = useTranslate();
  const [text, announce] = useState('');
  const [lastSort, setLastSort] = useState(query.sort);
  if (!sameData(lastSort, query.sort)) {
    setLastSort(query.sort);
    const sentences = query.sort?.flatMap(({ id, desc }) => {
      const column = columns.find((each) => each.id === id);
      return column
        ? translate(desc ? 'sortedDescending' : 'sortedAscending', { header: formatHeader(column, ctx) })
        : [];
    });
    announce(sentences?.join(' ') ?? translate('notSorted'));
  }
  return [text, announce] as const;
}

/** Gives a cell whose text is cut a tooltip with all of it. Only the cell under the pointer is ever measured. */
function revealCutText({ target }: SyntheticEvent): void {
  const cell = isElement(target) && target.closest('.colonnade-cell, .colonnade-header-text');
  // A cell at fault has its message for a tooltip.
  if (!cell || cell.hasAttribute('aria-invalid')) return;
  const isCut = [cell, ...cell.children].some((box) => box.scrollWidth > box.clientWidth);
  if (isCut) cell.setAttribute('title', cell.textContent);
  else cell.removeAttribute('title');
}
