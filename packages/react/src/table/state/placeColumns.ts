import { nestGroups, type ColumnGroup } from '@colonnade/columns/internal';
import { buildHeaderGroups, type Column, type Table } from '@tanstack/table-core';
import type { Side } from './Layout';

interface Leaf {
  id: string;
  side?: Side | undefined;
  width: number;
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

/** The grid's regions, from its start to its end. */
export const REGIONS = ['start', undefined, 'end'] as const;

/** By id, where each pinned column sticks. */
export function pinsOf(leaves: readonly Leaf[]): Map<string, Pin> {
  const pins = new Map<string, Pin>();
  for (const side of ['start', 'end'] as const) {
    const inwards = (side === 'start' ? leaves : leaves.toReversed()).filter((leaf) => leaf.side === side);
    let offset = 0;
    for (const leaf of inwards) {
      pins.set(leaf.id, { side, offset, isEdge: leaf === inwards.at(-1) });
      offset += leaf.width;
    }
  }
  return pins;
}

type TanStackColumn = Column<{}, object>;

// `constructTable` would add 6 KB of row and cell code to the first download. So `buildHeaderGroups` gets only what it
// reads of a table and its columns, and package.json names the exact version that this holds for.
const NO_TABLE = { _features: {}, _headerInstanceInitFns: [], _headerGroupInstanceInitFns: [] };

/** Has TanStack Table lay out the rows above the headers. A group that is pinned in part gets a header in each region. */
export function groupRowsOf(leaves: readonly Leaf[]): GroupHeader[][] {
  if (!leaves.some(({ titles }) => titles?.length)) return [];
  const columns = new Map<Leaf, TanStackColumn>();
  function define(node: Leaf | ColumnGroup<Leaf>, parent?: TanStackColumn): TanStackColumn {
    const isGroup = 'children' in node;
    const column = {
      id: isGroup ? node.title : node.id,
      depth: parent ? parent.depth + 1 : 0,
      parent,
    } as TanStackColumn;
    column.columns = isGroup ? node.children.map((child) => define(child, column)) : [];
    if (!isGroup) columns.set(node, column);
    return column;
  }
  const top = nestGroups(leaves, ({ titles = [] }) => titles).map((node) => define(node));

  const regions = REGIONS.map((side) => {
    const inRegion = leaves.flatMap((leaf) => (leaf.side === side ? columns.get(leaf)! : []));
    return buildHeaderGroups(top, inRegion, NO_TABLE as unknown as Table<{}, object>);
  });
  return regions[1]!.slice(0, -1).map((_, depth) => {
    let end = 0;
    return regions
      .flatMap((rows) => rows[depth]!.headers)
      .map(({ isPlaceholder, column, colSpan }) => ({
        title: isPlaceholder ? '' : column.id,
        start: end,
        end: (end += colSpan),
      }));
  });
}
