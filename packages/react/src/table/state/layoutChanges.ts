import type { Column } from '@colonnade/columns';
import { orderColumns, sideOf } from './columnModel';
import type { Layout, Side } from './Layout';

export function pinColumn(layout: Layout, id: string, side: Side | undefined): Layout {
  const others = Object.entries(layout.pinned ?? {}).filter(([other]) => other !== id);
  return { pinned: Object.fromEntries(side ? [...others, [id, side]] : others) };
}

export function showColumn(layout: Layout, id: string, isShown: boolean): Layout {
  return { shown: { ...layout.shown, [id]: isShown } };
}

/** Puts a column just before or after another, and pins it as that one is pinned. */
export function moveColumn<Row>(
  columns: readonly Column<Row>[],
  layout: Layout,
  id: string,
  target: { id: string; side: Side },
): Layout {
  const others = orderColumns(columns, layout).flatMap((column) => (column.id === id ? [] : column.id));
  // A pivot's columns are not the layout's.
  if (!others.includes(target.id) || !columns.some((column) => column.id === id)) return {};
  const order = others.toSpliced(others.indexOf(target.id) + Number(target.side === 'end'), 0, id);
  const side = sideOf(layout, target.id);
  return { order, ...(side !== sideOf(layout, id) && pinColumn(layout, id, side)) };
}

/** The neighbour with which a column can swap, if it has one that is pinned as it is. */
export function stepTarget<Row>(shownColumns: readonly Column<Row>[], layout: Layout, id: string, step: number) {
  const place = shownColumns.findIndex((column) => column.id === id) + step;
  const neighbour = shownColumns[place];
  if (!neighbour || sideOf(layout, neighbour.id) !== sideOf(layout, id)) return undefined;
  return { id: neighbour.id, side: step < 0 ? ('start' as const) : ('end' as const), place };
}
