import { ARRAY_STEP, inSteps, ROW_STEP, type Steps } from '../engine/steps';
import { listAt, listsBy } from '../engine/listsBy';
import type { QueryPlan } from '../planQuery';
import type { PivotCell } from '../Query';
import { ROOT, type GroupIndex } from './GroupIndex';
import { GroupNode, type Arrangement } from './GroupNode';
import { byFigures } from './sortGroups';

export type GroupsPlan<Row> = Pick<QueryPlan<Row>, 'levels' | 'pivotBy' | 'totals'>;

/** Puts an index's groups in a plan's order, and the rows of each in `order`. Gives the node of all the rows. */
export function* arrangeGroups<Row>(
  index: GroupIndex<Row>,
  plan: GroupsPlan<Row>,
  order: Uint32Array | undefined,
): Steps<GroupNode> {
  const { tallies, parents, codes, leafOf, shape } = index;
  const counts = tallies.counts.slice();
  const readers = new Map(tallies.totals.map((totals) => [totals.column.id, totals.reader()]));
  const totalsOf: Arrangement['totalsOf'] = (tally) =>
    readers.size > 0 ? Object.fromEntries(Array.from(readers, ([id, read]) => [id, read(tally)])) : undefined;
  // A median of many rows is too slow to be left for a render.
  if (tallies.totals.some(({ needsRows }) => needsRows))
    for (let tally = ROOT; tally < counts.length; tally++) if (counts[tally]! > ROW_STEP) yield void totalsOf(tally);

  let groups: number[] = [];
  for (const [depth, level] of index.levels.entries()) {
    const { sort } = plan.levels[depth]!;
    const byKey = yield* byRank(level.groups, yield* level.keys.ranks(sort.at(-1)!.desc, shape.ctx), index);
    const figures = { countOf: (tally: number) => counts[tally]!, totalOf: (id: string) => readers.get(id)! };
    groups = groups.concat(yield* byFigures(byKey, sort, figures, shape.ctx));
  }
  const isPivot = plan.pivotBy.length > 0;
  const groupOf = isPivot ? leafOf.map((cell) => parents[cell]!) : leafOf;
  const arrangement: Arrangement = {
    levels: index.levels.map(({ keys }) => keys),
    codes,
    counts,
    children: yield* listsBy(new Uint32Array(groups), new Uint32Array(parents), counts.length),
    rows: yield* listsBy(order, groupOf, counts.length),
    totalsOf,
    cellsOf: isPivot ? yield* cellReader(index, plan, counts, totalsOf) : () => undefined,
  };
  return new GroupNode(arrangement, ROOT, 0);
}

/** Those of some tallies that have rows, by the ranks of their codes. */
function* byRank<Row>(members: number[], ranks: Uint32Array, { tallies, codes }: GroupIndex<Row>): Steps<number[]> {
  // The empty ones go in a last list.
  const rankOf = new Uint32Array(codes.length);
  yield* inSteps(members.length, ARRAY_STEP, (from, to) => {
    for (const tally of members.slice(from, to))
      rankOf[tally] = tallies.counts[tally] ? ranks[codes[tally]!]! : ranks.length;
  });
  const { items, starts } = yield* listsBy(new Uint32Array(members), rankOf, ranks.length + 1);
  return Array.from(items.subarray(0, starts[ranks.length]));
}

function* cellReader<Row>(
  index: GroupIndex<Row>,
  { pivotBy }: GroupsPlan<Row>,
  counts: readonly number[],
  totalsOf: Arrangement['totalsOf'],
): Steps<Arrangement['cellsOf']> {
  const { columns, pivotKeys, codes, parents, shape } = index;
  const ranks: Uint32Array[] = [];
  for (const [at, keys] of pivotKeys.entries()) ranks.push(yield* keys.ranks(pivotBy[at]!.desc, shape.ctx));
  const compare = (a: number, b: number) =>
    ranks.reduce((order, rank, at) => order || rank[columns[a]![at]!]! - rank[columns[b]![at]!]!, 0);
  const places = new Uint32Array(columns.length);
  [...columns.keys()].sort(compare).forEach((column, place) => (places[column] = place));
  const placed = new Uint32Array(yield* byRank(index.cells, places, index));
  const cells = yield* listsBy(placed, new Uint32Array(parents), counts.length);

  const heads = columns.map((column) => column.map((code, at) => pivotKeys[at]!.heads[code]!));
  const paths = heads.map((own) => own.map(({ key }) => key));
  return (group) =>
    Array.from(listAt(cells, group), (cell): PivotCell => {
      const labels = group === ROOT ? heads[codes[cell]!]!.map(({ label }) => label ?? null) : [];
      return {
        path: paths[codes[cell]!]!,
        ...(labels.some(Boolean) && { labels }),
        count: counts[cell]!,
        totals: totalsOf(cell),
      };
    });
}
