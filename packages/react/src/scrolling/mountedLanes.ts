/** A column as the grid lays it out. */
export interface Lane {
  width: number;
  /** Whether it takes a share of the room that is left over. */
  stretches: boolean;
}

/** A column whose cells are mounted. */
export interface MountedLane {
  /** Its position among all the grid's columns. */
  index: number;
  /** The CSS grid line at which it starts, when columns before it are skipped. */
  line: number | undefined;
}

/** The CSS grid tracks for some of the lanes. Each run of the others becomes one empty track. */
export function mountedLanes(lanes: readonly Lane[], isMounted: (index: number) => boolean) {
  const tracks: string[] = [];
  const mounted: MountedLane[] = [];
  let skipped = 0;
  for (const [index, { width, stretches }] of lanes.entries()) {
    if (!isMounted(index)) {
      skipped += width;
      continue;
    }
    if (skipped > 0) tracks.push(`${skipped}px`);
    tracks.push(stretches ? `minmax(${width}px, ${width}fr)` : `${width}px`);
    mounted.push({ index, line: skipped > 0 ? tracks.length : undefined });
    skipped = 0;
  }
  if (skipped > 0) tracks.push(`${skipped}px`);
  return { mounted, tracks: tracks.join(' ') };
}

/** The attributes that put a cell in its lane. */
export function laneProps({ index, line }: MountedLane) {
  return { 'aria-colindex': index + 1, style: line ? { gridColumnStart: line } : undefined };
}
