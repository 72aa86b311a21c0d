import type { Column } from '@colonnade/columns';
import { memo } from 'react';
import { useTranslate } from '../../ui/provider/useTranslate';
import { SelectAllCell } from '../features/selection/SelectAllCell';
import type { PartProps } from '../useDataTable';
import { GroupRow } from './GroupRow';
import { HeaderCell } from './HeaderCell';
import { laneProps, type MountedLane } from './mountedLanes';
import { useColumnDrag } from './useColumnDrag';
import type { ColumnSizing } from './useColumnSizing';
import type { GridModel } from './useGridModel';
import type { GridLane } from './useLanes';

const CONTROL_NAMES = { expand: 'details', status: 'rowChanges', actions: 'actions' } as const;

interface GridHeadProps<Row> extends PartProps<Row> {
  /** TanStack's model of each column on show. */
  leaves: ReturnType<GridModel<Row>['getAllLeafColumns']>;
  lanes: readonly GridLane<Row>[];
  mounted: readonly MountedLane[];
  hasGroups: boolean;
  activeLane: number | undefined;
  sizing: ColumnSizing<Row>;
  onFit: (header: HTMLElement, column: Column<Row>) => void;
  announce: (text: string) => void;
}

function PlainGridHead<Row>({ leaves, lanes, mounted, hasGroups, activeLane, ...shared }: GridHeadProps<Row>) {
  const { table } = shared;
  const translate = useTranslate();
  const { drag, start } = useColumnDrag(table);
  const controlsBefore = lanes.findIndex(({ column }) => column);

  function header(lane: MountedLane) {
    const { key, column, control, width } = lanes[lane.index]!;
    const isActive = lane.index === activeLane;
    if (control) {
      return (
        <th
          key={key}
          className="colonnade-header"
          role="columnheader"
          scope="col"
          {...laneProps(lane)}
          tabIndex={isActive ? 0 : -1}
          data-control={control}
        >
          {control === 'select' ? (
            <SelectAllCell />
          ) : (
            <span className="colonnade-unseen">{translate(CONTROL_NAMES[control])}</span>
          )}
        </th>
      );
    }
    const leaf = leaves[lane.index - controlsBefore]!;
    const sorted = leaf.getIsSorted();
    return (
      <HeaderCell
        key={key}
        {...shared}
        {...{ column, lane, width, isActive, sorted }}
        sortRank={table.query.sort?.[1] && sorted ? leaf.getSortIndex() + 1 : undefined}
        onSort={leaf.getCanSort() ? leaf.getToggleSortingHandler() : undefined}
        drag={drag?.id === key ? 'self' : drag?.target?.id === key ? drag.target.side : undefined}
        onDragStart={start}
      />
    );
  }

  return (
    <thead className="colonnade-head" role="rowgroup">
      {hasGroups && <GroupRow lanes={lanes} mounted={mounted} ctx={table.ctx} />}
      {controlsBefore >= 0 && (
        <tr className="colonnade-row" role="row" aria-rowindex={hasGroups ? 2 : 1}>
          {mounted.map(header)}
        </tr>
      )}
    </thead>
  );
}

// Scrolling draws the grid on each frame and leaves these props as they are. `memo` forgets type parameters.
export const GridHead = memo(PlainGridHead) as typeof PlainGridHead;
