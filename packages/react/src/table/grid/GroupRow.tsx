import { localText } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { laneProps, totalWidth, type MountedLane } from './mountedLanes';
import type { GridLane } from './useLanes';

interface GroupRowProps<Row> {
  lanes: readonly GridLane<Row>[];
  mounted: readonly MountedLane[];
  ctx: ResolvedContext;
}

/** A header above each run of neighbours that share a group and are pinned alike. */
export function GroupRow<Row>({ lanes, mounted, ctx }: GroupRowProps<Row>) {
  const runs: { title: string; first: MountedLane; last: MountedLane }[] = [];
  for (const lane of mounted) {
    const title = localText(lanes[lane.index]!.column?.group ?? '', ctx);
    const run = runs.at(-1);
    const isNext = run?.last.index === lane.index - 1 && run.last.pin?.side === lane.pin?.side;
    if (isNext && run.title === title) run.last = lane;
    else runs.push({ title, first: lane, last: lane });
  }
  const pinnedWidth = totalWidth(lanes.filter(({ side }) => side === 'start'));

  return (
    <tr className="colonnade-row colonnade-group-row" role="row" aria-rowindex={1}>
      {runs.map(({ title, first, last }) => {
        const [outer, inner] = first.pin?.side === 'end' ? [last, first] : [first, last];
        const placed = laneProps({
          ...first,
          skips: true,
          pin: outer.pin && { ...outer.pin, isEdge: inner.pin!.isEdge },
        });
        const Cell = title ? 'th' : 'td';
        return (
          <Cell
            key={first.index}
            className="colonnade-group"
            role={title ? 'columnheader' : 'gridcell'}
            {...placed}
            colSpan={last.index - first.index + 1}
            style={{ ...placed.style, gridColumnEnd: last.line + 1 }}
          >
            {title && <span style={{ insetInlineStart: first.pin ? undefined : pinnedWidth }}>{title}</span>}
          </Cell>
        );
      })}
    </tr>
  );
}
