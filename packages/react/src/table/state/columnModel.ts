import type { Column } from '@colonnade/columns';
import { isUsedIn } from '@colonnade/columns/internal';
import { ownEntry } from '@colonnade/formatters/internal';
import type { Layout, Side } from './Layout';
import { REGIONS } from './placeColumns';

export const sideOf = (layout: Layout, id: string): Side | undefined => ownEntry(layout.pinned, id);

export function isShownIn<Row>(layout: Layout, column: Column<Row>): boolean {
  return ownEntry(layout.shown, column.id) ?? !column.hidden;
}

/** Every column that the table can show, hidden ones too, in the layout's order and before any pinning. */
export function orderColumns<Row>(columns: readonly Column<Row>[], { order = [] }: Layout): Column<Row>[] {
  const places = new Map(order.map((id, place) => [id, place]));
  let place = -1;
  return columns
    .filter((column) => isUsedIn(column, 'table'))
    .map((column) => ({ column, place: (place = places.get(column.id) ?? place) }))
    .toSorted((a, b) => a.place - b.place)
    .map(({ column }) => column);
}

/** From the start of the grid to its end: every column that the table can show, and those that it does. */
export function arrangeColumns<Row>(columns: readonly Column<Row>[], layout: Layout) {
  const ordered = orderColumns(columns, layout);
  const all = REGIONS.flatMap((side) => ordered.filter(({ id }) => sideOf(layout, id) === side));
  const shown = all.filter((column) => isShownIn(layout, column));
  // A saved layout can outlive the only columns that it shows.
  return { all, shown: shown.length > 0 ? shown : ordered.slice(0, 1) };
}
