import { ARRAY_STEP, ROW_STEP, type Steps } from '../engine/Job';
import type { QueryPlan } from '../planQuery';
import type { Group, PivotCell } from '../Query';
import type { GroupId } from './Grouper';
import type { Bucket, GroupIndex } from './GroupIndex';
import { byFigures, childrenByKey } from './sortGroups';
import type { Adder } from './Tally';

/** A group with all that is below it. It never changes, and keeps its identity while its rows and the sort do. */
export interface GroupNode extends Group {
  id: GroupId;
  /** In order. An innermost group has none. */
  children: readonly GroupNode[] | undefined;
  slot: number;
}

/** Totals are worked out when they are first read, since most groups are never seen. */
class LazyNode<Row> implements GroupNode {
  readonly id: GroupId;
  readonly key: unknown;
  readonly label: string | undefined;
  readonly count: number;
  readonly slot: number;
  readonly children: GroupNode['children'];
  readonly cells: PivotCell[] | undefined;
  private readonly adder: Adder<Row>;
  private readonly totallers: Bucket<Row>['totallers'];
  private known: GroupNode['totals'];

  constructor(
    { id, head, count, slot, totallers }: Bucket<Row>,
    adder: Adder<Row>,
    children: GroupNode['children'],
    cells: PivotCell[] | undefined,
  ) {
    this.id = id;
    this.key = head?.key ?? null;
    this.label = head?.label;
    this.count = count;
    this.slot = slot;
    this.children = children;
    this.cells = cells;
    this.adder = adder;
    this.totallers = totallers;
  }

  get totals(): GroupNode['totals'] {
    return (this.known ??= this.adder.totalsOf(this.totallers));
  }
}

export type GroupsPlan<Row> = Pick<QueryPlan<Row>, 'levels' | 'pivotBy' | 'totals'>;

const GROUPS_PER_STEP = 256;

/** Reads an index's buckets out as nodes, in order, and makes again only those that have changed. */
export class NodeMaker<Row> {
  private readonly index: GroupIndex<Row>;
  private readonly plan: GroupsPlan<Row>;
  private readonly sortedBy: string;
  private readonly columns = new Map<Bucket<Row>, { place: number; path: unknown[]; labels: (string | null)[] }>();
  private made = 0;

  constructor(index: GroupIndex<Row>, plan: GroupsPlan<Row>) {
    this.index = index;
    this.plan = plan;
    const sorts = plan.levels.map(({ sort }) =>
      sort.map(({ by, desc }) => [typeof by === 'string' ? by : [by.id], desc]),
    );
    this.sortedBy = JSON.stringify([sorts, plan.pivotBy.map(({ desc }) => desc)]);
  }

  *root(): Steps<GroupNode> {
    if (this.plan.pivotBy.length > 0) yield* this.listColumns(this.index.columns, []);
    return yield* this.node(this.index.root, 0);
  }

  private *listColumns(bucket: Bucket<Row>, above: Bucket<Row>[]): Steps<void> {
    const level = this.plan.pivotBy[above.length];
    if (level) {
      for (const child of yield* childrenByKey(bucket, level.desc, this.index.shape.ctx)) {
        yield* this.listColumns(child, [...above, child]);
      }
    } else {
      const [path, labels] = [above.map(({ head }) => head!.key), above.map(({ head }) => head!.label ?? null)];
      this.columns.set(bucket, { place: this.columns.size, path, labels });
    }
  }

  private *node(bucket: Bucket<Row>, depth: number): Steps<GroupNode> {
    const known = this.known(bucket);
    const level = this.plan.levels[depth];
    if (known || !level) return known ?? this.make(bucket, undefined);
    const { ctx } = this.index.shape;
    const isLast = depth === this.plan.levels.length - 1;
    const children: GroupNode[] = [];
    for (const child of yield* childrenByKey(bucket, level.sort.at(-1)!.desc, ctx)) {
      const node = isLast ? (this.known(child) ?? this.make(child, undefined)) : yield* this.node(child, depth + 1);
      if (node.count > 0) children.push(node);
      // A median takes time by the rows that it covers.
      if (++this.made % GROUPS_PER_STEP === 0 || node.count > ARRAY_STEP) yield;
    }
    return this.make(bucket, yield* byFigures(children, level.sort, ctx));
  }

  private known(bucket: Bucket<Row>): GroupNode | undefined {
    return bucket.isStale || bucket.sortedBy !== this.sortedBy ? undefined : bucket.node;
  }

  private make(bucket: Bucket<Row>, children: GroupNode[] | undefined): GroupNode {
    const { adder } = this.index;
    const node = new LazyNode(bucket, adder, children, this.plan.pivotBy.length > 0 ? this.cellsOf(bucket) : undefined);
    // A median of many rows is too slow to be left for a render.
    if (adder.needsRows && node.count > ROW_STEP) void node.totals;
    bucket.isStale = false;
    bucket.sortedBy = this.sortedBy;
    return (bucket.node = node);
  }

  private cellsOf({ cells, parent }: Bucket<Row>): PivotCell[] {
    const placed = [...(cells ?? [])].map(([column, tally]) => ({ ...this.columns.get(column)!, tally }));
    return placed
      .sort((a, b) => a.place - b.place)
      .flatMap(({ path, labels, tally }) => {
        tally.isStale = false;
        const { count } = tally;
        const hasLabels = !parent && labels.some(Boolean);
        return count > 0
          ? { path, ...(hasLabels && { labels }), count, totals: this.index.adder.totalsOf(tally.totallers) }
          : [];
      });
  }
}
