import type { CSSProperties } from 'react';
import type { Side } from '../state/Layout';

/** A column as the grid lays it out. */
export interface Lane {
  width: number;
  /** Whether it takes a share of the room that is left over. */
  stretches: boolean;
  /** The side to which it sticks. */
  side: Side | undefined;
}

/** A column whose cells are mounted. */
export interface MountedLane {
  /** Its position among all the grid's columns. */
  index: number;
  /** The CSS grid line at which it starts. */
  line: number;
  /** Whether an empty track comes before it. */
  skips: boolean;
  /** How far from its side it sticks, and whether it is the last to do so before the lanes that scroll. */
  pin: { side: Side; offset: number; isEdge: boolean } | undefined;
}

/** The CSS grid tracks for the pinned lanes and some of the others. Each run of the rest becomes one empty track. */
export function mountedLanes(lanes: readonly Lane[], isMounted: (index: number) => boolean) {
  const tracks: string[] = [];
  const mounted: MountedLane[] = [];
  // With no lane to take up spare room, it goes before those that are pinned to the end.
  const afterSpare = lanes.some(({ stretches }) => stretches) ? -1 : lanes.findIndex(({ side }) => side === 'end');
  let skipped = 0;
  for (const [index, { width, stretches, side }] of lanes.entries()) {
    if (!side && !isMounted(index)) {
      skipped += width;
      continue;
    }
    const skips = skipped > 0 || index === afterSpare;
    if (skips) tracks.push(index === afterSpare ? `minmax(${skipped}px, 1fr)` : `${skipped}px`);
    tracks.push(stretches ? `minmax(${width}px, ${width}fr)` : `${width}px`);
    mounted.push({ index, line: tracks.length, skips, pin: side && pinOf(lanes, index, side) });
    skipped = 0;
  }
  if (skipped > 0) tracks.push(`${skipped}px`);
  return { mounted, tracks: tracks.join(' ') };
}

function pinOf(lanes: readonly Lane[], index: number, side: Side): MountedLane['pin'] {
  const outer = side === 'start' ? lanes.slice(0, index) : lanes.slice(index + 1);
  const inner = lanes[side === 'start' ? index + 1 : index - 1];
  return { side, offset: totalWidth(outer), isEdge: inner?.side !== side };
}

export const totalWidth = (lanes: readonly Pick<Lane, 'width'>[]) => lanes.reduce((sum, { width }) => sum + width, 0);

/** The attributes that put a cell in its lane. */
export function laneProps({ index, line, skips, pin }: MountedLane) {
  const style: CSSProperties | undefined =
    skips || pin
      ? {
          gridColumnStart: line,
          ...(pin && { [pin.side === 'start' ? 'insetInlineStart' : 'insetInlineEnd']: pin.offset }),
        }
      : undefined;
  return { 'aria-colindex': index + 1, style, 'data-pin': pin?.side, 'data-edge': pin?.isEdge ? '' : undefined };
}
