import { useEffect, useMemo, useState, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import { useStable } from '../../ui/hooks/useStable';
import { mountedLanes, type Lane } from './mountedLanes';

// Up to here every column is mounted, which keeps them all within reach of the browser's find and print.
const ALWAYS_MOUNTED = 30;
const STRIDE = 200;
const MARGIN = 400;

/** Which columns to mount: those in view, a margin beside them, and two more. `width` is unknown where there is no layout. */
export function useLaneWindow(
  grid: RefObject<HTMLElement | null>,
  lanes: readonly Lane[],
  width: number | undefined,
  [kept, alsoKept]: readonly [number, number],
) {
  const isWindowed = lanes.length > ALWAYS_MOUNTED;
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
    if (!isWindowed || width === undefined)
      return mountedLanes(lanes, (index) => index < ALWAYS_MOUNTED || index === kept);
    const from = strides * STRIDE - MARGIN;
    const to = strides * STRIDE + width + MARGIN;
    const edges = [0];
    for (const lane of lanes) edges.push(edges.at(-1)! + lane.width);
    return mountedLanes(
      lanes,
      (index) => index === kept || index === alsoKept || (edges[index + 1]! > from && edges[index]! < to),
    );
  }, [lanes, isWindowed, strides, width, kept, alsoKept]);
  return { tracks: window.tracks, mounted: useStable(window.mounted) };
}
