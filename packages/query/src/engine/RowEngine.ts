import type { ResolvedContext } from '@colonnade/formatters';
import type { RowsPlan } from '../planRows';
import { diffRows, MOST_CHANGES } from './diffRows';
import { firstMatches } from './firstMatches';
import { firstRows } from './firstRows';
import { Job } from './Job';
import { ARRAY_STEP, inSteps, type Steps } from './steps';
import { Matcher, narrows, sameTest, testsOf, type Conditions, type Matches } from './Matcher';
import { patchOrder } from './patchOrder';
import { SortKeys } from './SortKeys';
import { sortRows } from './sortRows';

/** The matching rows in order. An early answer has only the first of them, and those are already right. */
export interface Answer<Row> {
  rows: readonly Row[];
  /** Indexes into `rows`. With none, every row matches, in its own order. */
  order: Uint32Array | undefined;
  /** How many rows match, or `undefined` while they are still being counted. */
  total: number | undefined;
}

interface Question<Row> {
  rows: readonly Row[];
  plan: RowsPlan<Row>;
  ctx: ResolvedContext;
}

type AnswerSteps<Row> = Steps<Answer<Row>, Answer<Row>>;

/** Answers the queries of one table, each as a job that builds on the work of those before it. */
export class RowEngine<Row> {
  readonly matcher = new Matcher<Row>();
  private latest: (Question<Row> & { job: Job<Answer<Row>> }) | undefined;
  /** The widest order known for the latest sort. Narrower results are picked out of it. */
  private sorted: (Question<Row> & { order: Uint32Array }) | undefined;

  /** `early` is how many rows to answer with ahead of the rest; 0 for no early answer. */
  ask(rows: readonly Row[], plan: RowsPlan<Row>, ctx: ResolvedContext, early: number): Job<Answer<Row>> {
    return new Job(this.answer({ rows, plan, ctx }, early));
  }

  private *answer(question: Question<Row>, early: number): AnswerSteps<Row> {
    const { rows, plan, ctx } = question;
    if (!selects(plan) && plan.sort.length === 0) return { rows, order: undefined, total: rows.length };

    const { latest } = this;
    if (latest && sameSort(latest, question) && sameSelection(latest.plan, plan)) {
      if (latest.rows === rows) return yield* follow(latest.job);
      const kept = yield* diffRows(latest.rows, rows);
      const changes = kept.reduce((left, run) => left - run.length, rows.length);
      if (kept.length > 0 && changes <= MOST_CHANGES) {
        // Unfinished work is finished first: if it started again for each new array, a live feed would never let it end.
        const before = yield* follow(latest.job);
        const steps = patchOrder(before.order!, latest.rows.length, kept, rows, plan, ctx);
        return yield* this.begin(question, this.patch(question, steps));
      }
    }
    return yield* this.begin(question, this.compute(question, early));
  }

  private begin(question: Question<Row>, steps: AnswerSteps<Row>): AnswerSteps<Row> {
    this.latest = { ...question, job: new Job(steps) };
    return follow(this.latest.job);
  }

  private *patch(question: Question<Row>, steps: Steps<Uint32Array>): AnswerSteps<Row> {
    const order = yield* steps;
    this.sorted = { ...question, order };
    return { rows: question.rows, order, total: order.length };
  }

  private *compute(question: Question<Row>, early: number): AnswerSteps<Row> {
    const { rows, plan, ctx } = question;
    const known = this.sorted?.rows === rows && sameSort(this.sorted, question) ? this.sorted.order : undefined;
    const isLarge = (count: number) => early > 0 && count > early * 50;
    if (known?.length === rows.length && isLarge(rows.length) && !this.matcher.hasRead(rows, plan.terms)) {
      const order = yield* firstMatches(rows, known, plan, early, ctx);
      if (order) yield { rows, order, total: undefined };
    }

    const matches = selects(plan) ? yield* this.match(question, plan.sort.length > 0 ? 0 : early) : undefined;
    const total = matches?.indexes.length ?? rows.length;
    if (plan.sort.length === 0) return { rows, order: matches?.indexes, total };

    if (known && known.length >= total) {
      const order = matches ? yield* pick(known, matches) : known;
      if (order.length === total) return { rows, order, total };
    }
    const indexes = matches?.indexes;
    // One column's keys serve both answers. With more, the first rows are picked before the later columns are sorted.
    const keys = plan.sort.length === 1 ? new SortKeys(rows, indexes, plan.sort[0]!, ctx) : undefined;
    const first = isLarge(total) && (yield* keys?.first(early) ?? firstRows(rows, indexes, plan.sort, early, ctx));
    if (first) yield { rows, order: first, total };
    const order = yield* keys?.sort() ?? sortRows(rows, indexes, plan.sort, ctx);
    this.sorted = { ...question, order };
    return { rows, order, total };
  }

  private *match({ rows, plan, ctx }: Question<Row>, early: number): Steps<Matches, Answer<Row>> {
    const steps = this.matcher.match(rows, plan, ctx);
    for (let step = steps.next(); ; step = steps.next()) {
      if (step.done) return step.value;
      const found = step.value;
      if (found && early > 0 && found.count >= early) {
        early = 0;
        yield { rows, order: found.indexes.slice(0, found.count), total: undefined };
      } else yield;
    }
  }
}

/** Drives a job as part of another's steps. */
function* follow<Result>(job: Job<Result>): Steps<Result, Result> {
  while (!job.done) {
    job.step();
    if (!job.done) yield job.value;
  }
  return job.result();
}

function* pick(order: Uint32Array, { mask, indexes }: Matches): Steps<Uint32Array> {
  const picked = new Uint32Array(indexes.length);
  let size = 0;
  yield* inSteps(order.length, ARRAY_STEP, (from, to) => {
    let next = size;
    for (let at = from; at < to; at++) if (mask[order[at]!]) picked[next++] = order[at]!;
    size = next;
  });
  return picked.subarray(0, size);
}

export const selects = <Row>({ filters, tests, terms }: Conditions<Row>) =>
  filters.length + tests.length + terms.length > 0;

export const sameList = <Item>(a: readonly Item[], b: readonly Item[], same: (a: Item, b: Item) => boolean) =>
  a.length === b.length && a.every((item, at) => same(item, b[at]!));

function sameSort<Row>(a: Question<Row>, b: Question<Row>): boolean {
  return a.ctx === b.ctx && sameList(a.plan.sort, b.plan.sort, (x, y) => x.column === y.column && x.desc === y.desc);
}

function sameSelection<Row>(a: RowsPlan<Row>, b: RowsPlan<Row>): boolean {
  return sameList(testsOf(a), testsOf(b), sameTest) && narrows(a.terms, b.terms) && narrows(b.terms, a.terms);
}
