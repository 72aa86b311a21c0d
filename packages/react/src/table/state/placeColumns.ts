import { nestGroups, type ColumnGroup } from '@colonnade/columns/internal';
import { constructTable, type ColumnDef, type TableFeatures } from '@tanstack/table-core';
import {
  header_getSize,
  header_getStart,
  table_getCenterHeaderGroups,
  table_getEndHeaderGroups,
  table_getStartHeaderGroups,
} from '@tanstack/table-core/static-functions';
import type { Side } from './Layout';

interface Leaf {
  id: string;
  side?: Side | undefined;
  width?: number;
  titles?: readonly string[];
}

/** How far from its side a column sticks, and whether it is the last to do so before the columns that scroll. */
export interface Pin {
  side: Side;
  offset: number;
  isEdge: boolean;
}

/** A cell above the headers, over the grid's columns from `start` up to `end`. A gap has no title. */
export interface GroupHeader {
  title: string;
  start: number;
  end: number;
}

const call = <Result>(work: () => Result) => work();
const fixed = <Value>(get: () => Value) => ({ get, set() {}, subscribe: () => ({ unsubscribe() {} }) });

// The table is made anew on a change, so nothing in it is watched. Its features are left empty, and only the static
// functions that are needed come into the bundle.
const features = {
  coreReactivityFeature: {
    createOptionsStore: false,
    wrapExternalAtoms: false,
    addSubscription() {},
    createWritableAtom: (value) => fixed(() => value),
    createReadonlyAtom: fixed,
    untrack: call,
    batch: call,
    schedule: call,
  },
  columnPinningFeature: {},
  columnSizingFeature: {},
} satisfies TableFeatures;

/**
 * Has TanStack Table lay out columns, and gives it no rows. `pins` has each one's id, from the start of the grid to its
 * end. A group that is pinned in part gets a header in each region.
 */
export function placeColumns(leaves: readonly Leaf[]) {
  let groups = 0;
  const define = (node: Leaf | ColumnGroup<Leaf>): ColumnDef<typeof features, object> =>
    'children' in node
      ? { id: `\uE001${groups++}`, header: node.title, columns: node.children.map(define) }
      : { id: node.id, size: node.width, minSize: 0 };
  const idsAt = (side: Side) => leaves.filter((leaf) => leaf.side === side).map(({ id }) => id);
  const table = constructTable({
    features,
    data: [],
    columns: nestGroups(leaves, ({ titles = [] }) => titles).map(define),
    initialState: { columnPinning: { start: idsAt('start'), end: idsAt('end') } },
  });
  const regions = [
    { side: 'start', rows: table_getStartHeaderGroups(table) },
    { side: undefined, rows: table_getCenterHeaderGroups(table) },
    { side: 'end', rows: table_getEndHeaderGroups(table) },
  ] as const;

  const pins = new Map<string, Pin | undefined>();
  for (const { side, rows } of regions) {
    const { headers } = rows.at(-1)!;
    const endOf = (at: number) => header_getStart(headers.at(at)!) + header_getSize(headers.at(at)!);
    for (const [at, header] of headers.entries()) {
      const pin =
        side === 'start'
          ? { side, offset: header_getStart(header), isEdge: at === headers.length - 1 }
          : side && { side, offset: endOf(-1) - endOf(at), isEdge: at === 0 };
      pins.set(header.column.id, pin);
    }
  }
  const groupRows = regions[1].rows.slice(0, -1).map((_, depth): GroupHeader[] => {
    let end = 0;
    return regions
      .flatMap(({ rows }) => rows[depth]!.headers)
      .map(({ isPlaceholder, column: { columnDef }, colSpan }) => ({
        title: !isPlaceholder && typeof columnDef.header === 'string' ? columnDef.header : '',
        start: end,
        end: (end += colSpan),
      }));
  });
  return { pins, groupRows };
}
