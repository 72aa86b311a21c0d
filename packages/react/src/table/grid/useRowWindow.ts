import { useEffect, useRef, useState, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import { useBrowserLayoutEffect, watchSizes, windowOf } from '../../ui';
import { indexNear, type RowModel } from '../state/rows/RowModel';
import { RowScroller, type RowWindow } from './RowScroller';

const FIRST_ROWS = 18;

const atTheTop = (): RowWindow => ({ start: 0, end: FIRST_ROWS, anchor: { index: 0, y: 0 }, scrollTop: 0 });

const ROWS_FOLLOWED = 5;
const NEARBY = 200;

/** How far the rows at the top of a window have moved. Most decide, since one may have gone its own way. */
function shiftOf<Row>(last: RowModel<Row>, next: RowModel<Row>, start: number): number {
  const shifts = Array.from({ length: ROWS_FOLLOWED }, (_, at) => start + at).flatMap((was) => {
    const { kind, key } = last.at(was);
    const from = (near: number) => (kind === 'loading' ? undefined : indexNear(next, key, near, NEARBY));
    const index = from(was) ?? from(was + next.length - last.length);
    return index === undefined ? [] : [index - was];
  });
  return shifts.length > ROWS_FOLLOWED / 2
    ? Math.max(-start, shifts.toSorted((a, b) => a - b)[shifts.length >> 1]!)
    : 0;
}

interface RowWindowOptions<Row> {
  enabled: boolean;
  rows: RowModel<Row>;
  isHolding: boolean;
  /** When this changes, the rows are others, and the grid goes back to its top. */
  resetKey: unknown;
}

/** Which rows of a scrolling grid to mount. The grid's element must hold a head, a spacer, the body and a spacer. */
export function useRowWindow<Row>(grid: RefObject<HTMLTableElement | null>, options: RowWindowOptions<Row>) {
  const { enabled, rows, resetKey } = options;
  const total = rows.end;
  const scroller = useRef<RowScroller | null>(null);
  const [stored, setChosen] = useState(atTheTop);
  const [last, setLast] = useState({ resetKey, rows });
  let chosen = stored;
  if (last.resetKey !== resetKey) {
    setLast({ resetKey, rows });
    setChosen(({ start, end }) => ({ ...atTheTop(), end: Math.max(FIRST_ROWS, end - start) }));
  } else if (enabled && last.rows !== rows) {
    setLast({ resetKey, rows });
    // Rows that come or go above the view must not move it. At the very top, new rows are what the user is watching for.
    const by = stored.start > 0 && !options.isHolding ? shiftOf(last.rows, rows, stored.start) : 0;
    if (by !== 0) setChosen((chosen = { ...stored, start: stored.start + by, end: stored.end + by, isShifted: true }));
  }
  const end = Math.min(total, chosen.end);
  const start = chosen.start < end ? chosen.start : Math.max(0, end - (chosen.end - chosen.start));

  useBrowserLayoutEffect(() => {
    const element = grid.current;
    const [before, body, after] = element?.tBodies ?? [];
    if (!enabled || !element?.tHead || !before || !body || !after) return undefined;
    const created = new RowScroller({ grid: element, head: element.tHead, before, body, after }, setChosen);
    scroller.current = created;
    // Rendered within the scroll event, new rows are painted in the same frame as the scroll.
    const onScroll = () => flushSync(() => created.follow());
    element.addEventListener('scroll', onScroll, { passive: true });
    return () => {
      element.removeEventListener('scroll', onScroll);
      created.release();
      scroller.current = null;
    };
  }, [grid, enabled]);

  const settled = useRef<{ scroller: RowScroller; window: RowWindow } | null>(null);
  useBrowserLayoutEffect(() => {
    const { current } = scroller;
    if (!current) return;
    current.total = total;
    const isNew = settled.current?.scroller !== current || settled.current.window !== chosen;
    if (start !== chosen.start) current.settleAtEnd(start, end);
    else if (isNew && chosen.isShifted) current.settleShifted(start, end);
    else if (isNew) current.settle({ ...chosen, end });
    else current.resettle(end);
    settled.current = { scroller: current, window: chosen };
  }, [enabled, chosen, start, end, total]);

  useEffect(() => {
    const element = grid.current;
    if (!enabled || !element) return undefined;
    const view = windowOf(element);
    // A frame later, since a change of size from within an observer is reported as a loop.
    let frame = 0;
    const stop = watchSizes([element, element.tBodies[1]!], () => {
      view.cancelAnimationFrame(frame);
      frame = view.requestAnimationFrame(() => flushSync(() => scroller.current?.resettle()));
    });
    return () => {
      view.cancelAnimationFrame(frame);
      stop();
    };
  }, [grid, enabled]);

  return { start, end, scrollToRow: (index: number) => scroller.current?.scrollToRow(index) };
}
