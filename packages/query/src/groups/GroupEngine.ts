import type { ResolvedContext } from '@colonnade/formatters';
import { ARRAY_STEP, inSteps, Job, type Steps } from '../engine/Job';
import { sameList } from '../engine/RowEngine';
import type { Grouper } from './Grouper';
import { GroupIndex, type GroupShape } from './GroupIndex';
import { NodeMaker, type GroupNode, type GroupsPlan } from './NodeMaker';
import { PivotTooWide } from './PivotTooWide';

/** Every level of groups of the matching rows. */
export interface GroupTree {
  /** All the rows. Its cells are the pivot's columns. */
  root: GroupNode;
  /** The indexes of an innermost group's rows, in order. */
  indexesOf: (group: GroupNode) => Uint32Array;
}

interface Question<Row> {
  rows: readonly Row[];
  /** The matching rows in order. With none, all rows in their own. */
  order: Uint32Array | undefined;
  plan: GroupsPlan<Row>;
  ctx: ResolvedContext;
}

/** Groups the rows of one table. Each answer builds on the last, so a changed row costs only its own groups. */
export class GroupEngine<Row> {
  private index: GroupIndex<Row> | undefined;
  private latest: Job<GroupTree> | undefined;

  *group(question: Question<Row>): Steps<GroupTree> {
    const shape = shapeOf(question);
    const { index, latest } = this;
    let kept =
      index && sameShape(index.shape, shape) && index.slots < 2 * question.rows.length + 1000 ? index : undefined;
    // An index is of use only once its last change is whole.
    while (kept && latest && !latest.done) yield void latest.advance(0);
    if (latest?.failure) kept = undefined;
    const job = (this.latest = new Job(this.answer(question, shape, kept)));
    while (!job.done) yield void job.advance(0);
    // Columns that have lost their rows may have counted against the limit.
    return kept && job.failure?.error instanceof PivotTooWide ? yield* this.group(question) : job.result();
  }

  private *answer(
    question: Question<Row>,
    shape: GroupShape<Row>,
    kept: GroupIndex<Row> | undefined,
  ): Steps<GroupTree> {
    const { rows, order, plan } = question;
    const index = (this.index = kept ?? new GroupIndex(shape));
    yield* index.update(rows, order && order.length < rows.length ? yield* maskOf(order, rows.length) : undefined);
    const root = yield* new NodeMaker(index, plan).root();
    const { placed, starts } = yield* placeRows(index, order);
    return { root, indexesOf: ({ slot }) => placed.subarray(starts[slot], starts[slot + 1]) };
  }
}

function shapeOf<Row>({ plan: { levels, pivotBy, totals = [] }, ctx }: Question<Row>): GroupShape<Row> {
  const sorted = levels.flatMap(({ sort }) => sort.flatMap(({ by }) => (typeof by === 'string' ? [] : by)));
  return {
    groupers: levels.map(({ grouper }) => grouper),
    pivoters: pivotBy.map(({ grouper }) => grouper),
    totals: [...new Map([...totals, ...sorted].map((column) => [column.id, column])).values()],
    ctx,
  };
}

function sameShape<Row>(a: GroupShape<Row>, b: GroupShape<Row>): boolean {
  const same = (x: Grouper<Row>, y: Grouper<Row>) => x.column === y.column && x.by === y.by;
  return (
    a.ctx === b.ctx &&
    sameList(a.groupers, b.groupers, same) &&
    sameList(a.pivoters, b.pivoters, same) &&
    sameList(a.totals, b.totals, (x, y) => x.id === y.id && x.total === y.total && x.get === y.get && x.type === y.type)
  );
}

function* maskOf(order: Uint32Array, length: number): Steps<Uint8Array> {
  const mask = new Uint8Array(length);
  yield* inSteps(order.length, ARRAY_STEP, (from, to) => {
    for (let at = from; at < to; at++) mask[order[at]!] = 1;
  });
  return mask;
}

/** A counting sort, which puts each group's rows together and keeps their order. */
function* placeRows<Row>({ leafOf, slotOf, slots }: GroupIndex<Row>, order: Uint32Array | undefined) {
  const placed = new Uint32Array(order?.length ?? leafOf.length);
  // Each slot's count goes two places on, so that filling moves every start to its own place.
  const starts = new Uint32Array(slots + 3);
  yield* inSteps(leafOf.length, ARRAY_STEP, (from, to) => {
    for (let at = from; at < to; at++) if (leafOf[at]) starts[slotOf[leafOf[at]!]! + 2]!++;
  });
  for (let slot = 1; slot < starts.length; slot++) starts[slot]! += starts[slot - 1]!;
  yield* inSteps(placed.length, ARRAY_STEP, (from, to) => {
    for (let at = from; at < to; at++) {
      const index = order ? order[at]! : at;
      placed[starts[slotOf[leafOf[index]!]! + 1]!++] = index;
    }
  });
  return { placed, starts };
}
