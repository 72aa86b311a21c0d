import { formatHeader, type Column } from '@colonnade/columns';
import { localText } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import type { MouseEvent } from 'react';
import { laneProps, type MountedLane } from '../scrolling/mountedLanes';
import { Icon } from '../theme/Icon';

interface HeaderCellProps<Row> {
  column: Column<Row>;
  lane: MountedLane;
  ctx: ResolvedContext;
  sorted: false | 'asc' | 'desc';
  /** Its place among several sorted columns, from 1. */
  sortRank: number | undefined;
  onSort: ((event: MouseEvent) => void) | undefined;
}

export function HeaderCell<Row>({ column, lane, ctx, sorted, sortRank, onSort }: HeaderCellProps<Row>) {
  const direction = sorted ? (sorted === 'asc' ? 'ascending' : 'descending') : undefined;
  const title = <span className="colonnade-header-text">{formatHeader(column, ctx)}</span>;
  return (
    <th
      className="colonnade-header"
      role="columnheader"
      scope="col"
      {...laneProps(lane)}
      aria-sort={direction}
      data-align={column.align ?? column.type.align}
      title={column.description && localText(column.description, ctx)}
    >
      {onSort ? (
        <button type="button" className="colonnade-header-label" onClick={onSort}>
          {title}
          <span className="colonnade-sort-mark" aria-hidden data-rank={sortRank}>
            <Icon name={direction ?? 'ascending'} />
          </span>
        </button>
      ) : (
        <span className="colonnade-header-label">{title}</span>
      )}
    </th>
  );
}
