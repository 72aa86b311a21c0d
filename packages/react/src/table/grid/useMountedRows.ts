import { useEffect, useMemo, type RefObject } from 'react';
import { useBrowserLayoutEffect } from '../../ui';
import type { Item, RecordItem, RowModel } from '../state/rows/RowModel';
import type { TableState } from '../state/store';
import { useRowWindow } from './useRowWindow';

/**
 * An item that is mounted, with its key made unique. A parked one is out of view, and mounted only for its focus.
 * A carried one is a group that began before the page or the window, and heads it.
 */
export type PlacedItem<Row> = Item<Row> & { index: number; isParked?: boolean; isCarried?: boolean };

export interface MountedRows<Row> {
  /** The page, or the window of a scrolling grid. */
  placed: PlacedItem<Row>[];
  scrollToRow: (index: number) => void;
}

/** The index of a held row that is no longer where it was. */
const NOWHERE = -2;

export function useMountedRows<Row>(
  grid: RefObject<HTMLTableElement | null>,
  { rows, result: { criteria }, options }: TableState<Row>,
  hasLayout: boolean,
  /** A held row keeps its index, so the view must too. */
  isHolding: boolean,
): MountedRows<Row> {
  const { first, end, want } = rows;
  const scrolls = options.paging === 'scroll';
  const window = useRowWindow(grid, { enabled: scrolls && hasLayout, rows, resetKey: criteria, isHolding });
  const [from, to] = scrolls ? [window.start, window.end] : [first, end];

  useBrowserLayoutEffect(() => {
    if (!scrolls && hasLayout) grid.current?.scrollTo({ top: 0 });
  }, [grid, scrolls, hasLayout, first, criteria]);
  useEffect(() => {
    if (scrolls) want?.(from, to);
  }, [scrolls, want, from, to]);

  const placed = useMemo(() => {
    const byKey = new Map<string, PlacedItem<Row>>();
    for (const index of rows.groupsAbove?.(from) ?? []) {
      const item = rows.at(index);
      byKey.set(item.key, { ...item, index, isCarried: true });
    }
    for (let index = from; index < to; index++) {
      const item = place(rows, index, (key) => byKey.has(key));
      byKey.set(item.key, item);
    }
    return [...byKey.values()];
  }, [rows, from, to]);
  return { placed, scrollToRow: window.scrollToRow };
}

function place<Row>(rows: RowModel<Row>, index: number, isTaken: (key: string) => boolean): PlacedItem<Row> {
  const item = rows.at(index);
  // Rows that share an id must all still be drawn.
  return { ...item, index, key: isTaken(item.key) ? `${item.key}\uE000${index}` : item.key };
}

/** Adds the active row and the held one, unless they are there already. */
export function withParked<Row>(
  rows: RowModel<Row>,
  placed: PlacedItem<Row>[],
  active: number | undefined,
  held: RecordItem<Row> | undefined,
): PlacedItem<Row>[] {
  const isTaken = (key: string) => placed.some((each) => each.key === key);
  let all = placed;
  if (active !== undefined && !placed.some(({ index }) => index === active)) {
    const parked = { ...place(rows, active, isTaken), isParked: true };
    all = active < (placed[0]?.index ?? 0) ? [parked, ...placed] : [...placed, parked];
  }
  if (!held || isTaken(held.key)) return all;
  // First, from where it can stick below the header: what is typed must stay in sight.
  const first = all.find(({ key }) => key === held.key) ?? { ...held, index: NOWHERE, isParked: true };
  return [first, ...all.filter((each) => each !== first)];
}
