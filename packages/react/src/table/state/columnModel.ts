import type { Column } from '@colonnade/columns';
import { isUsedIn } from '@colonnade/columns/internal';
import { entryFor } from '../../ui/hooks/entryFor';
import type { Layout, Side } from './Layout';

export const sideOf = (layout: Layout, id: string): Side | undefined => entryFor(layout.pinned, id);

export function isShownIn<Row>(layout: Layout, column: Column<Row>): boolean {
  return entryFor(layout.shown, column.id) ?? !column.hidden;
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

/** The columns on show, from the start of the grid to its end. */
export function arrangeColumns<Row>(columns: readonly Column<Row>[], layout: Layout): Column<Row>[] {
  const ordered = orderColumns(columns, layout);
  const shown = ordered.filter((column) => isShownIn(layout, column));
  // A saved layout can outlive the only columns that it shows.
  if (shown.length === 0) return ordered.slice(0, 1);
  return (['start', undefined, 'end'] as const).flatMap((side) =>
    shown.filter(({ id }) => sideOf(layout, id) === side),
  );
}
