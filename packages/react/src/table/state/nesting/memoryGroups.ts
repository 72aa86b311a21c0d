import { GroupEngine, planQuery, RowEngine, type GroupNode, type Steps } from '@colonnade/query/internal';
import { groupEntry, recordEntry, soleLine, TOP, type Level, type Nest, type NestQuestion } from './Nest';

/** What a table's answers from an array build on. */
export class Engines<Row> {
  readonly rows = new RowEngine<Row>();
  readonly groups = new GroupEngine<Row>();
}

type Question<Row> = Pick<NestQuestion<Row>, 'columns' | 'criteria' | 'totals' | 'ctx'>;

export function* groupTree<Row>(
  engines: Engines<Row>,
  rows: readonly Row[],
  { columns, criteria, totals, ctx }: Question<Row>,
) {
  const plan = planQuery(columns, { ...criteria, totals }, ctx);
  const ordering = engines.rows.ask(rows, plan, ctx, 0);
  while (!ordering.done) yield void ordering.advance(0);
  const { order } = ordering.result();
  return { plan, root: yield* engines.groups.group({ rows, order, plan, ctx }) };
}

/** Every level of groups of an array. */
export function* memoryGroups<Row>(
  engines: Engines<Row>,
  rows: readonly Row[],
  question: NestQuestion<Row>,
): Steps<Nest<Row>> {
  const { idOf, criteria } = question;
  const { plan, root } = yield* groupTree(engines, rows, question);

  function levelOf(node: GroupNode, parent: { key: string; path: unknown[] }): Level<Row> {
    const { size } = node;
    if (size === undefined) {
      const { indexes } = node;
      const at = (place: number) => recordEntry(rows[indexes[place]!]!, idOf(rows[indexes[place]!]!));
      return { length: indexes.length, at, branches: () => [] };
    }
    const depth = parent.path.length;
    // A pivot's innermost groups do not open.
    const levelsBelow = plan.levels.length - depth - Number(!!criteria.pivotBy);
    return {
      length: size,
      at(place) {
        const child = node.childAt(place);
        return groupEntry(parent, child, levelsBelow > 0 ? (entry) => levelOf(child, entry) : undefined);
      },
      *branches(from = 0, to = size) {
        if (levelsBelow > 0) for (let place = from; place < to; place++) yield place;
      },
      linesOf(from, to, openness) {
        const levels = Math.min(openness.depth - depth, levelsBelow);
        let lines = to - from;
        for (let place = from; place < to; place++) {
          if (openness.mayList(node.keyAt(place), depth)) return undefined;
          lines += node.countWithin(place, levels);
        }
        return lines;
      },
    };
  }

  return {
    root: criteria.groupBy ? levelOf(root, TOP) : soleLine(root),
    total: root.count,
    totals: root.totals ?? {},
    pivot: root.cells,
    branchesTo(key) {
      const row = rows.find((each) => String(idOf(each)) === key);
      if (row === undefined) return undefined;
      let node: GroupNode | undefined = root;
      const path = plan.levels.map(({ grouper }) => {
        const id = grouper.idOf(row);
        return (node = node?.childWith(id))?.key;
      });
      return node && path.map((_, depth) => path.slice(0, depth + 1));
    },
  };
}
