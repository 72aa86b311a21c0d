import type { Column } from '@colonnade/columns';
import type { ResolvedContext } from '@colonnade/formatters';
import { diffRows } from '../engine/diffRows';
import { ARRAY_STEP, inSteps, ROW_STEP, type Steps } from '../engine/Job';
import type { Grouper, GroupHead, GroupId } from './Grouper';
import type { GroupNode } from './NodeMaker';
import { MOST_PIVOT_COLUMNS, PivotTooWide } from './PivotTooWide';
import { Adder, Tally } from './Tally';

/** A group as the index keeps it. One that has lost its rows stays, with a count of 0. */
export class Bucket<Row> extends Tally<Row> {
  readonly id: GroupId;
  readonly parent: Bucket<Row> | undefined;
  head: GroupHead | undefined;
  children: Bucket<Row>[] | undefined;
  /** The same by id, once they are too many to look through. */
  byId: Map<GroupId, Bucket<Row>> | undefined;
  /** Itself and its ancestors, which all its children feed. */
  chain: Bucket<Row>[] | undefined;
  /** What it came to under the sort that `sortedBy` names. */
  node: GroupNode | undefined;
  sortedBy = '';
  /** The children in the order of their keys, while that is known. */
  ranked: Bucket<Row>[] | undefined;
  /** By the innermost bucket of the pivot's columns. */
  cells: Map<Bucket<Row>, Tally<Row>> | undefined;
  /** From 1, if it is an innermost group of rows. */
  slot = 0;

  constructor(id: GroupId, parent?: Bucket<Row>) {
    super();
    this.id = id;
    this.parent = parent;
  }
}

export interface GroupShape<Row> {
  groupers: readonly Grouper<Row>[];
  pivoters: readonly Grouper<Row>[];
  totals: readonly Column<Row>[];
  ctx: ResolvedContext;
}

/** Knows which group each row is in, and what each group adds up to. New rows cost only the groups that they touch. */
export class GroupIndex<Row> {
  readonly shape: GroupShape<Row>;
  readonly adder: Adder<Row>;
  readonly root = new Bucket<Row>(null);
  /** The top of the pivot's columns, which have no figures of their own. */
  readonly columns = new Bucket<Row>(null);
  /** For each row, its leaf, or 0 if it does not match. */
  leafOf = new Uint32Array();
  /** For each leaf, the slot of its innermost group. */
  readonly slotOf = [0];
  slots = 0;
  private readonly leaves = [new Tally<Row>()];
  private rows: readonly Row[] | undefined;

  constructor(shape: GroupShape<Row>) {
    this.shape = shape;
    this.adder = new Adder(shape.totals, shape.ctx);
    this.adder.restart(this.root);
  }

  /** Takes in these rows, of which those with a 1 in `mask` match. It must run to its end before the next begins. */
  *update(rows: readonly Row[], mask: Uint8Array | undefined): Steps<void> {
    const { adder, leaves } = this;
    if (this.rows) yield* this.change(this.rows, rows, mask);
    else {
      const leafOf = (this.leafOf = new Uint32Array(rows.length));
      yield* inSteps(rows.length, ROW_STEP, (from, to) => {
        for (let at = from; at < to; at++) {
          if (mask && !mask[at]) continue;
          const leaf = this.leafFor(rows[at]!, false);
          leafOf[at] = leaf.leaf;
          adder.add(leaf, rows[at]!);
        }
      });
    }
    this.rows = rows;
    if (!this.root.isStale) return;
    yield* inSteps(leaves.length, ROW_STEP, (from, to) => {
      for (let at = from; at < to; at++) adder.feed(leaves[at]!);
    });
  }

  private *change(before: readonly Row[], rows: readonly Row[], mask: Uint8Array | undefined): Steps<void> {
    const { adder, leaves, leafOf: old } = this;
    const leafOf = (this.leafOf = before === rows ? old : new Uint32Array(rows.length));
    if (before !== rows) {
      for (const { before: from, after, length } of yield* diffRows(before, rows)) {
        leafOf.set(old.subarray(from, from + length), after);
        old.fill(0, from, from + length);
      }
      yield* inSteps(old.length, ARRAY_STEP, (from, to) => {
        for (let at = from; at < to; at++) if (old[at]) adder.restart(leaves[old[at]!]!);
      });
    }
    yield* inSteps(rows.length, ROW_STEP, (from, to) => {
      for (let at = from; at < to; at++) {
        const matches = !mask || mask[at] === 1;
        if (matches === leafOf[at]! > 0) continue;
        const leaf = matches ? this.leafFor(rows[at]!, true) : leaves[leafOf[at]!]!;
        adder.restart(leaf);
        leafOf[at] = matches ? leaf.leaf : 0;
      }
    });
    if (!this.root.isStale) return;
    const { needsRows } = adder;
    yield* inSteps(rows.length, ROW_STEP, (from, to) => {
      for (let at = from; at < to; at++) {
        const leaf = leaves[leafOf[at]!]!;
        if (leaf.isStale || (needsRows && leaf.leaf > 0)) adder.add(leaf, rows[at]!);
      }
    });
  }

  private leafFor(row: Row, isChange: boolean): Tally<Row> {
    const { groupers, pivoters } = this.shape;
    const bucket = descend(this.root, groupers, row, isChange);
    if (pivoters.length === 0) return bucket.leaf > 0 ? bucket : this.newLeaf(bucket, bucket, above(bucket));

    const column = descend(this.columns, pivoters, row, isChange);
    const known = bucket.cells?.get(column);
    if (known) return known;
    const feeds = [bucket, ...above(bucket).flatMap((wider) => [wider, cellOf(wider, column)])];
    const leaf = this.newLeaf(cellOf(bucket, column), bucket, feeds);
    if (this.root.cells!.size > MOST_PIVOT_COLUMNS) throw new PivotTooWide(this.shape.ctx);
    return leaf;
  }

  private newLeaf(tally: Tally<Row>, bucket: Bucket<Row>, feeds: Tally<Row>[]): Tally<Row> {
    tally.feeds = feeds;
    tally.leaf = this.leaves.push(tally) - 1;
    this.slotOf.push((bucket.slot ||= ++this.slots));
    this.adder.restart(tally);
    return tally;
  }
}

function descend<Row>(bucket: Bucket<Row>, groupers: readonly Grouper<Row>[], row: Row, isChange: boolean) {
  for (let depth = 0; depth < groupers.length; depth++) {
    const grouper = groupers[depth]!;
    const id = grouper.idOf(row);
    const child = (bucket.byId ? bucket.byId.get(id) : childAmong(bucket.children, id)) ?? addChild(bucket, id);
    // A new row may bring a new label for its key.
    if (!child.head || (isChange && grouper.column.labelAt)) {
      child.head = grouper.headOf(row);
      bucket.ranked = undefined;
    }
    bucket = child;
  }
  return bucket;
}

// Most groups have few children, and a map for each would take most of the time and the memory.
const FEW_CHILDREN = 6;

function childAmong<Row>(children: Bucket<Row>[] | undefined, id: GroupId): Bucket<Row> | undefined {
  if (children) for (const child of children) if (child.id === id) return child;
  return undefined;
}

function addChild<Row>(parent: Bucket<Row>, id: GroupId): Bucket<Row> {
  const child = new Bucket(id, parent);
  if (!parent.children) parent.children = [child];
  else if (parent.children.push(child) > FEW_CHILDREN)
    parent.byId ??= new Map(parent.children.map((each) => [each.id, each]));
  parent.byId?.set(id, child);
  return child;
}

function above<Row>({ parent }: Bucket<Row>): Bucket<Row>[] {
  return parent ? (parent.chain ??= [parent, ...above(parent)]) : [];
}

function cellOf<Row>(bucket: Bucket<Row>, column: Bucket<Row>): Tally<Row> {
  const cells = (bucket.cells ??= new Map<Bucket<Row>, Tally<Row>>());
  if (!cells.has(column)) cells.set(column, new Tally());
  return cells.get(column)!;
}
