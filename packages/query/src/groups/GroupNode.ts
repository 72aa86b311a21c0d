import type { Total } from '@colonnade/columns/internal';
import { listAt, type Lists } from '../engine/listsBy';
import type { Group, PivotCell } from '../Query';
import type { GroupHead, GroupId } from './Grouper';

/** An index's groups in order, by tally, as they were at one moment. */
export interface Arrangement {
  levels: readonly { ids: readonly GroupId[]; heads: readonly GroupHead[] }[];
  codes: readonly number[];
  counts: readonly number[];
  children: Lists;
  /** The indexes of each innermost group's rows. */
  rows: Lists;
  totalsOf: (tally: number) => Record<string, Total> | undefined;
  cellsOf: (tally: number) => PivotCell[] | undefined;
}

/** A group with all that is below it. Its figures never change. Most are never seen, so each part is made when first read. */
export class GroupNode implements Group {
  readonly id: GroupId;
  readonly key: unknown;
  readonly label: string | undefined;
  readonly count: number;
  /** How many groups are right below it. It is `undefined` for an innermost group. */
  readonly size: number | undefined;
  private readonly all: Arrangement;
  private readonly tally: number;
  /** The level of its children. */
  private readonly below: number;
  private readonly known: Pick<Group, 'totals' | 'cells'> & { nodes?: GroupNode[] } = {};

  constructor(all: Arrangement, tally: number, below: number) {
    const [level, code] = [all.levels[below - 1], all.codes[tally]!];
    this.id = level?.ids[code] ?? null;
    this.key = level?.heads[code]!.key ?? null;
    this.label = level?.heads[code]!.label;
    this.count = all.counts[tally]!;
    this.size = below < all.levels.length ? all.children.starts[tally + 1]! - all.children.starts[tally]! : undefined;
    this.all = all;
    this.tally = tally;
    this.below = below;
  }

  get totals(): Group['totals'] {
    return (this.known.totals ??= this.all.totalsOf(this.tally));
  }

  get cells(): Group['cells'] {
    return (this.known.cells ??= this.all.cellsOf(this.tally));
  }

  /** The indexes of an innermost group's rows, in order. */
  get indexes(): Uint32Array {
    return listAt(this.all.rows, this.tally);
  }

  /** Some or all of the groups right below it, in order. */
  children(from = 0, to = Infinity): GroupNode[] {
    return Array.from({ length: Math.min(to, this.size ?? 0) - from }, (_, at) => this.childAt(from + at));
  }

  childAt(place: number): GroupNode {
    return ((this.known.nodes ??= [])[place] ??= new GroupNode(this.all, this.tallyAt(place), this.below + 1));
  }

  childWith(id: GroupId): GroupNode | undefined {
    const { levels, codes, children } = this.all;
    const place = listAt(children, this.tally).findIndex((tally) => levels[this.below]!.ids[codes[tally]!] === id);
    return place < 0 ? undefined : this.childAt(place);
  }

  /** A child's key, without making its node. */
  keyAt(place: number): unknown {
    return this.all.levels[this.below]!.heads[this.all.codes[this.tallyAt(place)]!]!.key;
  }

  /** How many groups and rows a child has within so many levels below it. */
  countWithin(place: number, levels: number): number {
    return countWithin(this.all, this.tallyAt(place), this.below + 1, levels);
  }

  private tallyAt(place: number): number {
    return this.all.children.items[this.all.children.starts[this.tally]! + place]!;
  }
}

function countWithin(all: Arrangement, tally: number, below: number, levels: number): number {
  if (levels <= 0) return 0;
  if (below === all.levels.length) return all.counts[tally]!;
  const { items, starts } = all.children;
  let count = starts[tally + 1]! - starts[tally]!;
  if (levels === 1) return count;
  for (let at = starts[tally]!; at < starts[tally + 1]!; at++)
    count += countWithin(all, items[at]!, below + 1, levels - 1);
  return count;
}
