import { useEffect, useMemo, useState, type CSSProperties, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import { useStable } from '../../ui';
import type { GridColumn } from './useGridColumns';

/** A column whose cells are mounted. It has no width, so that a resize draws no row again. */
export interface MountedColumn<Row> extends Pick<GridColumn<Row>, 'key' | 'column' | 'control' | 'pin'> {
  /** Its position among all the grid's columns. */
  index: number;
  /** The CSS grid line at which it starts. */
  line: number;
  /** Whether an empty track comes before it. */
  skips: boolean;
}

// Up to here every column is mounted, which keeps them all within reach of the browser's find and print.
const ALWAYS_MOUNTED = 30;
const STRIDE = 200;
const MARGIN = 400;

/** Which columns to mount: those in view, a margin beside them, and two more. `width` is unknown where there is no layout. */
export function useColumnWindow<Row>(
  grid: RefObject<HTMLElement | null>,
  columns: readonly GridColumn<Row>[],
  width: number | undefined,
  [kept, alsoKept]: readonly [number, number],
) {
  const isWindowed = columns.length > ALWAYS_MOUNTED;
  const [strides, setStrides] = useState(0);
  useEffect(() => {
    const element = grid.current;
    if (!isWindowed || !element) return undefined;
    // Right to left, `scrollLeft` is negative.
    const read = () => setStrides(Math.round(Math.abs(element.scrollLeft) / STRIDE));
    const onScroll = () => flushSync(read);
    read();
    element.addEventListener('scroll', onScroll, { passive: true });
    return () => element.removeEventListener('scroll', onScroll);
  }, [grid, isWindowed]);

  const window = useMemo(() => {
    if (!isWindowed || width === undefined) return mount(columns, (index) => index < ALWAYS_MOUNTED || index === kept);
    const from = strides * STRIDE - MARGIN;
    const to = strides * STRIDE + width + MARGIN;
    const edges = [0];
    for (const column of columns) edges.push(edges.at(-1)! + column.width);
    return mount(
      columns,
      (index) => index === kept || index === alsoKept || (edges[index + 1]! > from && edges[index]! < to),
    );
  }, [columns, isWindowed, strides, width, kept, alsoKept]);
  return { tracks: window.tracks, mounted: useStable(window.mounted) };
}

/** The CSS grid tracks for the pinned columns and some of the others. Each run of the rest becomes one empty track. */
function mount<Row>(columns: readonly GridColumn<Row>[], isMounted: (index: number) => boolean) {
  const tracks: string[] = [];
  const mounted: MountedColumn<Row>[] = [];
  // With no column to take up spare room, it goes before those that are pinned to the end.
  const afterSpare = columns.some(({ stretches }) => stretches)
    ? -1
    : columns.findIndex(({ pin }) => pin?.side === 'end');
  let skipped = 0;
  for (const [index, { key, column, control, width, stretches, pin }] of columns.entries()) {
    if (!pin && !isMounted(index)) {
      skipped += width;
      continue;
    }
    const skips = skipped > 0 || index === afterSpare;
    if (skips) tracks.push(index === afterSpare ? `minmax(${skipped}px, 1fr)` : `${skipped}px`);
    tracks.push(stretches ? `minmax(${width}px, ${width}fr)` : `${width}px`);
    mounted.push({ key, column, control, pin, index, line: tracks.length, skips });
    skipped = 0;
  }
  if (skipped > 0) tracks.push(`${skipped}px`);
  return { mounted, tracks: tracks.join(' ') };
}

/** The attributes that put a cell in its column. */
export function placement<Row>({ index, line, skips, pin, column, control }: MountedColumn<Row>) {
  const inset = pin && { [pin.side === 'start' ? 'insetInlineStart' : 'insetInlineEnd']: pin.offset };
  const style: CSSProperties | undefined = skips || pin ? { gridColumnStart: line, ...inset } : undefined;
  return {
    style,
    'aria-colindex': index + 1,
    'data-pin': pin?.side,
    'data-edge': pin?.isEdge ? '' : undefined,
    'data-align': column?.align ?? column?.type.align,
    'data-wrap': column?.wrap ? '' : undefined,
    'data-control': control,
  };
}
