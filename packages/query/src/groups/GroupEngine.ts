import type { ResolvedContext } from '@colonnade/formatters';
import { Job } from '../engine/Job';
import { ARRAY_STEP, inSteps, type Steps } from '../engine/steps';
import { sameList } from '../engine/RowEngine';
import { arrangeGroups, type GroupsPlan } from './arrangeGroups';
import type { Grouper } from './Grouper';
import { GroupIndex, type GroupShape } from './GroupIndex';
import type { GroupNode } from './GroupNode';
import { PivotTooWide } from './PivotTooWide';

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
  private latest: Job<GroupNode> | undefined;

  /** Gives the node of all the rows, whose cells are the pivot's columns. */
  *group(question: Question<Row>): Steps<GroupNode> {
    const shape = shapeOf(question);
    const { index, latest } = this;
    const isMostlyEmpty = (index?.levels.at(-1)?.groups.length ?? 0) > 2 * question.rows.length + 1000;
    let kept = index && sameShape(index.shape, shape) && !isMostlyEmpty ? index : undefined;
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
  ): Steps<GroupNode> {
    const { rows, order, plan } = question;
    const index = (this.index = kept ?? new GroupIndex(shape));
    yield* index.update(rows, order && order.length < rows.length ? yield* maskOf(order, rows.length) : undefined);
    return yield* arrangeGroups(index, plan, order);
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
