import { memo } from 'react';
import type { GroupHeader } from '../state/placeColumns';
import type { useColumnGestures } from './useColumnGestures';
import { useFeatures } from './Feature';
import { HeaderCell, type HeaderActions } from './HeaderCell';
import { placement, type MountedColumn } from './useColumnWindow';
import type { GridColumn } from './useGridColumns';

interface GridHeadProps extends HeaderActions {
  columns: readonly GridColumn<unknown>[];
  mounted: readonly MountedColumn<unknown>[];
  groupRows: readonly (readonly GroupHeader[])[];
  activeCol: number | undefined;
  drag: ReturnType<typeof useColumnGestures>['drag'];
}

// Scrolling draws the grid on each frame, and leaves these props as they are.
export const GridHead = /* @__PURE__ */ memo(function GridHead(props: GridHeadProps) {
  const { columns, mounted, groupRows, activeCol, drag, ...actions } = props;
  const pinnedWidth = columns.reduce((sum, { pin, width }) => sum + (pin?.side === 'start' ? width : 0), 0);

  function groupHeader({ title, start, end }: GroupHeader) {
    const under = mounted.filter(({ index }) => index >= start && index < end);
    const [first, last] = [under[0], under.at(-1)];
    if (!first || !last) return null;
    const [outer, inner] = first.pin?.side === 'end' ? [last, first] : [first, last];
    const pin = outer.pin && { ...outer.pin, isEdge: inner.pin!.isEdge };
    const placed = placement({ key: first.key, index: first.index, line: first.line, skips: true, pin });
    const Cell = title ? 'th' : 'td';
    return (
      <Cell
        key={start}
        className="colonnade-group"
        role={title ? 'columnheader' : 'gridcell'}
        {...placed}
        colSpan={last.index - first.index + 1}
        style={{ ...placed.style, gridColumnEnd: last.line + 1 }}
      >
        {title && <span style={{ insetInlineStart: pin ? undefined : pinnedWidth }}>{title}</span>}
      </Cell>
    );
  }

  function header(each: MountedColumn<unknown>) {
    const { key, column, index } = each;
    const isActive = index === activeCol;
    if (!column) return <ControlHeader key={key} mounted={each} isActive={isActive} />;
    return (
      <HeaderCell
        key={key}
        {...{ ...actions, column, isActive }}
        mounted={each}
        width={columns[index]!.width}
        drag={drag?.id === key ? 'self' : drag?.target?.id === key ? drag.target.side : undefined}
      />
    );
  }

  return (
    <thead className="colonnade-head" role="rowgroup">
      {groupRows.map((headers, depth) => (
        <tr key={depth} className="colonnade-row colonnade-group-row" role="row" aria-rowindex={depth + 1}>
          {headers.map(groupHeader)}
        </tr>
      ))}
      {columns.some(({ column }) => column) && (
        <tr className="colonnade-row" role="row" aria-rowindex={groupRows.length + 1}>
          {mounted.map(header)}
        </tr>
      )}
    </thead>
  );
});

function ControlHeader({ mounted, isActive }: { mounted: MountedColumn<unknown>; isActive: boolean }) {
  const header = useFeatures().find(({ control }) => control?.name === mounted.control)?.control?.header;
  return (
    <th
      className="colonnade-header"
      role="columnheader"
      scope="col"
      {...placement(mounted)}
      tabIndex={isActive ? 0 : -1}
    >
      {typeof header === 'string' ? <span className="colonnade-unseen">{header}</span> : header}
    </th>
  );
}
