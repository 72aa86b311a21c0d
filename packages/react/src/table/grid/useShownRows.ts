import { useEffect, useMemo, type RefObject } from 'react';
import { useBrowserLayoutEffect } from '../../ui/hooks/browser';
import type { GridRows } from './GridHandle';
import { placeRows, type PlacedRow } from './placeRows';
import { useRowWindow } from './useRowWindow';

const SKELETON_ROWS = 10;

export interface ShownRows<Row> {
  /** The page, or the window of a scrolling grid. */
  placed: PlacedRow<Row>[];
  /** The rows that can be reached without turning a page are those from `first` up to `end`. */
  first: number;
  end: number;
  scrollToRow: (index: number) => void;
}

export function useShownRows<Row>(
  grid: RefObject<HTMLTableElement | null>,
  { view, page, idOf }: GridRows<Row>,
  scrolls: boolean,
  hasLayout: boolean,
): ShownRows<Row> {
  const total = view.total || (view.busy ? page.offset + Math.min(page.size, SKELETON_ROWS) : 0);
  const window = useRowWindow(grid, { enabled: scrolls && hasLayout, total, resetKey: view.criteria });
  const [first, end] = scrolls ? [0, total] : [page.offset, Math.min(total, page.offset + page.size)];
  const [from, to] = scrolls ? [window.start, window.end] : [first, end];

  useBrowserLayoutEffect(() => {
    if (!scrolls && hasLayout) grid.current?.scrollTo({ top: 0 });
  }, [grid, scrolls, hasLayout, page.offset, view.criteria]);
  const { want } = view;
  useEffect(() => {
    if (scrolls) want?.(from, to);
  }, [scrolls, want, from, to]);

  const placed = useMemo(() => placeRows({ view, idOf }, from, to), [view, idOf, from, to]);
  return { placed, first, end, scrollToRow: window.scrollToRow };
}
