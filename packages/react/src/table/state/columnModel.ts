import type { Column } from '@colonnade/columns';
import { isUsedIn, nestGroups, type ColumnGroup } from '@colonnade/columns/internal';
import { ownEntry } from '@colonnade/formatters/internal';
import {
  columnOrderingFeature,
  columnPinningFeature,
  columnSizingFeature,
  constructTable,
  tableFeatures,
} from '@tanstack/table-core';
import type { ColumnDef } from '@tanstack/table-core';
import { storeReactivityBindings } from '@tanstack/table-core/store-reactivity-bindings';
import type { Layout, Side } from './Layout';

const features = /* @__PURE__ */ tableFeatures({
  coreReactivityFeature: /* @__PURE__ */ storeReactivityBindings(),
  columnOrderingFeature,
  columnPinningFeature,
  columnSizingFeature,
});

interface Leaf {
  id: string;
  side?: Side | undefined;
  width?: number;
  titles?: readonly string[];
}

/** TanStack Table's model of these columns, in this order. It is given no rows, and is made anew on a change. */
export function columnModel(leaves: readonly Leaf[]) {
  let groups = 0;
  const define = (node: Leaf | ColumnGroup<Leaf>): ColumnDef<typeof features, object> =>
    'children' in node
      ? { id: `\uE001${groups++}`, header: node.title, columns: node.children.map(define) }
      : { id: node.id, size: node.width };
  const idsAt = (side: Side) => leaves.filter((leaf) => leaf.side === side).map(({ id }) => id);
  return constructTable({
    features,
    data: [],
    columns: nestGroups(leaves, ({ titles = [] }) => titles).map(define),
    defaultColumn: { minSize: 0 },
    state: {
      columnOrder: leaves.map(({ id }) => id),
      columnPinning: { start: idsAt('start'), end: idsAt('end') },
    },
  });
}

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
  const byId = new Map(orderColumns(columns, layout).map((column) => [column.id, column]));
  const model = columnModel([...byId.keys()].map((id) => ({ id, side: sideOf(layout, id) })));
  const all = (['start', 'center', 'end'] as const).flatMap((region) =>
    model.getPinnedLeafColumns(region).map(({ id }) => byId.get(id)!),
  );
  const shown = all.filter((column) => isShownIn(layout, column));
  // A saved layout can outlive the only columns that it shows.
  return { all, shown: shown.length > 0 ? shown : [...byId.values()].slice(0, 1) };
}
