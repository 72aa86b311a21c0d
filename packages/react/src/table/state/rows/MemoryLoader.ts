import { sameData } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import type { Query, Total } from '@colonnade/query';
import { auxiliaryTotals, Job, nextTask, RowEngine } from '@colonnade/query/internal';
import type { Answer, QueryPlan, Steps } from '@colonnade/query/internal';
import { Store } from '../../../ui';

export interface Question<Row> {
  rows: readonly Row[];
  query: Query;
  plan: QueryPlan<Row>;
  ctx: ResolvedContext;
}

/** `early` is how many rows to show ahead of the rest. */
export type RowsQuestion<Row> = Question<Row> & { early: number };

interface Answered<Row> {
  question?: RowsQuestion<Row> | undefined;
  answer?: Answer<Row> | undefined;
  isDone?: boolean;
  totals?: Record<string, Total> | undefined;
  failure?: { error: unknown } | undefined;
}

// Long enough for most next searches and edits, which then need no frame of old rows before them.
const FIRST_SLICE_MS = 30;
const IDLE_SLICE_MS = 6;

/** Works out the rows and totals of a large array in slices. The rows come first, and other work waits for them. */
export class MemoryLoader<Row> extends Store<Answered<Row>> {
  readonly engine = new RowEngine<Row>();
  private asked: { rows?: RowsQuestion<Row> | undefined; totals?: Question<Row> | undefined } = {};
  private rendered = this.state;
  private stopRows = () => {};
  private totalling = new AbortController();
  private rowsPending: Promise<void> | undefined;

  constructor() {
    super({});
  }

  /** Called after each render, with the state that was rendered. It starts on the questions that are new. */
  show(rows: RowsQuestion<Row> | undefined, totals: Question<Row> | undefined, rendered: Answered<Row>): void {
    // Where rows or accessors are written inline, the very render that shows an answer asks again. That must bring
    // another render only if the answer is another, or there would be no end to it.
    const isEcho = rendered !== this.rendered;
    const last = this.asked;
    [this.asked, this.rendered] = [{ rows, totals }, rendered];
    if (rows !== last.rows) this.answer(rows, isEcho && rows?.query === last.rows?.query);
    if (totals !== last.totals) this.addUp(totals, isEcho && totals?.query === last.totals?.query);
  }

  stop(): void {
    this.asked = {};
    this.stopRows();
    this.totalling.abort();
  }

  /** Waits for a later task in which the rows on show need no work. */
  async turn(signal: AbortSignal): Promise<void> {
    do {
      await this.rowsPending;
      await new Promise<void>(nextTask);
    } while (this.rowsPending);
    signal.throwIfAborted();
  }

  async whenIdle<Result>(steps: Steps<Result>, signal: AbortSignal): Promise<Result> {
    const job = new Job(steps);
    while (!job.done) {
      await this.turn(signal);
      job.advance(IDLE_SLICE_MS);
    }
    return job.result();
  }

  private answer(question: RowsQuestion<Row> | undefined, isEcho: boolean): void {
    this.stopRows();
    if (!question) return this.update({ question, answer: undefined });
    const job = this.engine.ask(question.rows, question.plan, question.ctx, question.early).advance(FIRST_SLICE_MS);
    const publish = () => {
      const { value: answer, done: isDone, failure } = job;
      if (isDone) this.stopRows();
      const isNews = !isEcho || (isDone && !(this.state.isDone && sameAnswer(this.state.answer, answer)));
      if (isNews) this.update({ question, answer, isDone, failure });
    };
    if (!job.done) {
      const stop = job.run(publish);
      this.rowsPending = new Promise((release) => {
        this.stopRows = () => {
          stop();
          this.rowsPending = undefined;
          release();
        };
      });
    }
    publish();
  }

  private addUp(question: Question<Row> | undefined, isEcho: boolean): void {
    this.totalling.abort();
    const { signal } = (this.totalling = new AbortController());
    if (!isEcho && this.state.totals) this.update({ totals: undefined });
    if (!question) return;
    this.whenIdle(auxiliaryTotals({ ...question, matcher: this.engine.matcher }), signal).then(
      (totals) => signal.aborted || sameData(totals, this.state.totals) || this.update({ totals }),
      (error: unknown) => signal.aborted || this.update({ failure: { error } }),
    );
  }

  private update(change: Answered<Row>): void {
    this.setState({ ...this.state, ...change });
  }
}

function sameAnswer<Row>(a: Answer<Row> | undefined, b: Answer<Row> | undefined): boolean {
  if (!a || !b || a.total !== b.total) return false;
  return (a.order?.every((index, at) => index === b.order?.[at]) ?? !b.order) && sameData(a.rows, b.rows);
}
