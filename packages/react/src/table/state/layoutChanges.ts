import type { Column } from '@colonnade/columns';
import { sameData } from '@colonnade/columns/internal';
import { entryFor } from '../../ui/hooks/entryFor';
import { isShownIn, orderColumns, sideOf } from './columnModel';
import { NARROWEST_COLUMN, WIDEST_COLUMN, type Layout, type Side } from './Layout';

export function pinColumn(layout: Layout, id: string, side: Side | undefined): Layout {
  const others = Object.entries(layout.pinned ?? {}).filter(([other]) => other !== id);
  return { pinned: Object.fromEntries(side ? [...others, [id, side]] : others) };
}

export function showColumn(layout: Layout, id: string, isShown: boolean): Layout {
  return { shown: { ...layout.shown, [id]: isShown } };
}

export const allowedWidth = (width: number) => Math.round(Math.min(WIDEST_COLUMN, Math.max(NARROWEST_COLUMN, width)));

/** Puts a column just before or after another, and pins it as that one is pinned. */
export function moveColumn<Row>(
  columns: readonly Column<Row>[],
  layout: Layout,
  id: string,
  target: { id: string; side: Side },
): Layout {
  const others = orderColumns(columns, layout).flatMap((column) => (column.id === id ? [] : column.id));
  const order = others.toSpliced(others.indexOf(target.id) + Number(target.side === 'end'), 0, id);
  const side = sideOf(layout, target.id);
  return { order, ...(side !== sideOf(layout, id) && pinColumn(layout, id, side)) };
}

/** Whether two layouts arrange these columns alike, however each is spelt. */
export function sameLayout<Row>(columns: readonly Column<Row>[], a: Layout, b: Layout): boolean {
  const effect = (layout: Layout) => [
    layout.density ?? 'normal',
    orderColumns(columns, layout).map((column) => [
      column.id,
      isShownIn(layout, column),
      sideOf(layout, column.id),
      entryFor(layout.widths, column.id),
    ]),
  ];
  return sameData(effect(a), effect(b));
}
