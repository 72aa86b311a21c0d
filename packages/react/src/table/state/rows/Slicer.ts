// This module is the way in to the engine, which loads on demand.
import type { Column } from '@colonnade/columns';
import { sameData } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import type { Query, QueryResult, Total } from '@colonnade/query';
import { auxiliaryOrder, auxiliaryTotals, Job, nextTask, planRows, RowEngine } from '@colonnade/query/internal';
import type { Answer, Steps } from '@colonnade/query/internal';
import { indexLater } from './indexLater';
import type { Answered, Question, RowsQuestion } from './MemoryLoader';

interface Records<Row> {
  rows: readonly Row[];
  columns: readonly Column<Row>[];
  ctx: ResolvedContext;
}

// Long enough for most next searches and edits, which then need no frame of old rows before them.
const FIRST_SLICE_MS = 30;
const IDLE_SLICE_MS = 6;
const BATCH_ROWS = 2000;

const whole = <Result>(job: Job<Result>) => job.advance(Infinity).result();

/** Works out the rows and totals of a large array in slices. The rows come first, and other work waits for them. */
export class Slicer<Row> {
  private readonly engine = new RowEngine<Row>();
  /** For answers that are made while rendering, so that they leave the other's work alone. */
  private readonly cache = new RowEngine<Row>();
  private readonly getState: () => Answered<Row>;
  private readonly update: (change: Answered<Row>) => void;
  private asked: { rows?: RowsQuestion<Row> | undefined; totals?: Question<Row> | undefined } = {};
  private rendered: Answered<Row> | undefined;
  private stopRows = () => {};
  private totalling = new AbortController();
  private stopIndexing = () => {};
  private rowsPending: Promise<void> | undefined;

  constructor(getState: () => Answered<Row>, update: (change: Answered<Row>) => void) {
    this.getState = getState;
    this.update = update;
  }

  answerAtOnce({ rows, plan, ctx }: Question<Row>): Answer<Row> {
    return whole(this.cache.ask(rows, plan, ctx, 0));
  }

  totalsAtOnce(question: Question<Row>): Record<string, Total> {
    return whole(new Job(auxiliaryTotals({ ...question, matcher: this.cache.matcher })));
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
    this.stopIndexing();
  }

  /** Answers any query, groups included, when the rows on show need no work. */
  async ask({ rows, columns, ctx }: Records<Row>, query: Query, signal: AbortSignal): Promise<QueryResult<Row>> {
    const { planQuery, wholeAnswer } = await import('./anyQuery');
    const plan = planQuery(columns, query, ctx);
    return this.whenIdle(wholeAnswer({ rows, plan, ctx, matcher: this.engine.matcher }), signal);
  }

  async *batches({ rows, columns, ctx }: Records<Row>, query: Query, signal: AbortSignal): AsyncIterable<Row[]> {
    const plan = (query.inGroup ? (await import('./anyQuery')).planQuery : planRows)(columns, query, ctx);
    const { order } = await this.whenIdle(auxiliaryOrder({ rows, plan, ctx, matcher: this.engine.matcher }), signal);
    for (let from = 0; from < order.length; from += BATCH_ROWS) {
      if (from > 0) await this.turn(signal);
      yield Array.from(order.subarray(from, from + BATCH_ROWS), (index) => rows[index]!);
    }
  }

  /** Waits for a later task in which the rows on show need no work. */
  private async turn(signal: AbortSignal): Promise<void> {
    do {
      await this.rowsPending;
      await new Promise<void>(nextTask);
    } while (this.rowsPending);
    signal.throwIfAborted();
  }

  private async whenIdle<Result>(steps: Steps<Result>, signal: AbortSignal): Promise<Result> {
    const job = new Job(steps);
    while (!job.done) {
      await this.turn(signal);
      job.advance(IDLE_SLICE_MS);
    }
    return job.result();
  }

  private answer(question: RowsQuestion<Row> | undefined, isEcho: boolean): void {
    this.stopRows();
    this.stopIndexing();
    if (!question) return this.update({ question, answer: undefined });
    const job = this.engine.ask(question.rows, question.plan, question.ctx, question.early).advance(FIRST_SLICE_MS);
    const publish = () => {
      const { value: answer, done: isDone, failure } = job;
      if (isDone) this.stopRows();
      if (isDone && question.query.search)
        this.stopIndexing = indexLater((signal) => this.whenIdle(this.engine.matcher.prepare(), signal));
      const isNews = !isEcho || (isDone && !(this.getState().isDone && sameAnswer(this.getState().answer, answer)));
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
    if (!isEcho && this.getState().totals) this.update({ totals: undefined });
    if (!question) return;
    this.whenIdle(auxiliaryTotals({ ...question, matcher: this.engine.matcher }), signal).then(
      (totals) => signal.aborted || sameData(totals, this.getState().totals) || this.update({ totals }),
      (error: unknown) => signal.aborted || this.update({ failure: { error } }),
    );
  }
}

function sameAnswer<Row>(a: Answer<Row> | undefined, b: Answer<Row> | undefined): boolean {
  if (!a || !b || a.total !== b.total) return false;
  return (a.order?.every((index, at) => index === b.order?.[at]) ?? !b.order) && sameData(a.rows, b.rows);
}
