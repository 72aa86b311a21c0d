import { sameData } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import type { Query, Total } from '@colonnade/query';
import { Job, matchingIndexes, nextTask, sortedIndexes, totalsOver } from '@colonnade/query/internal';
import type { Answer, RowsPlan, RowEngine, Steps } from '@colonnade/query/internal';
import { Store } from '../../../ui';
import { indexLater } from './indexLater';

export interface Question<Row> {
  rows: readonly Row[];
  query: Query;
  plan: RowsPlan<Row>;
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
  /** Set when the engine's code could not be fetched. Every answer is then worked out at once. */
  hasNoEngine?: boolean;
}

let code: typeof import('./slicedEngine') | undefined;
const loadCode = async () => (code ??= await import('./slicedEngine'));

const whole = <Result>(job: Job<Result>) => job.advance(Infinity).result();

// Long enough for most next searches and edits, which then need no frame of old rows before them.
const FIRST_SLICE_MS = 30;
const IDLE_SLICE_MS = 6;

/** Works out the rows and totals of a large array in slices. The rows come first, and other work waits for them. */
export class MemoryLoader<Row> extends Store<Answered<Row>> {
  private engine: RowEngine<Row> | undefined;
  /** For answers that are made while rendering, so that they leave the other's work alone. */
  private cache: RowEngine<Row> | undefined;
  private asked: { rows?: RowsQuestion<Row> | undefined; totals?: Question<Row> | undefined } = {};
  private rendered = this.state;
  private stopRows = () => {};
  private totalling = new AbortController();
  private stopIndexing = () => {};
  private rowsPending: Promise<void> | undefined;

  constructor() {
    super({});
  }

  /** A short answer, made whole. The engine remembers more, but the first paint does not wait for its code. */
  answerAtOnce({ rows, query, plan, ctx }: Question<Row>): Answer<Row> {
    if (Object.keys(query).length === 0) return { rows, order: undefined, total: rows.length };
    if (code) return whole((this.cache ??= new code.RowEngine()).ask(rows, plan, ctx, 0));
    const order = Uint32Array.from(sortedIndexes(rows, matchingIndexes(rows, plan, ctx), plan, ctx));
    return { rows, order, total: order.length };
  }

  totalsAtOnce({ rows, plan, ctx }: Question<Row>): Record<string, Total> {
    const matcher = this.cache?.matcher;
    if (code && matcher) return whole(new Job(code.auxiliaryTotals({ rows, plan, ctx, matcher })));
    return totalsOver(rows, matchingIndexes(rows, plan, ctx), plan, ctx);
  }

  /** Fetches the engine's code, and then takes up what was asked meanwhile. */
  prepare(): void {
    if (code) return;
    loadCode().then(
      () => this.asked.rows && this.answer(this.asked.rows, false),
      (error: unknown) => {
        console.error(error);
        this.update({ hasNoEngine: true });
      },
    );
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

  /** Waits for a later task in which the rows on show need no work. */
  async turn(signal: AbortSignal): Promise<void> {
    do {
      await this.rowsPending;
      await new Promise<void>(nextTask);
    } while (this.rowsPending);
    signal.throwIfAborted();
  }

  async whenIdle<Result>(
    start: (engine: NonNullable<typeof code>, matcher: RowEngine<Row>['matcher']) => Steps<Result>,
    signal: AbortSignal,
  ): Promise<Result> {
    const loaded = await loadCode();
    const job = new Job(start(loaded, (this.engine ??= new loaded.RowEngine()).matcher));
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
    if (!code) return;
    const job = (this.engine ??= new code.RowEngine())
      .ask(question.rows, question.plan, question.ctx, question.early)
      .advance(FIRST_SLICE_MS);
    const publish = () => {
      const { value: answer, done: isDone, failure } = job;
      if (isDone) this.stopRows();
      if (isDone && question.query.search)
        this.stopIndexing = indexLater((signal) => this.whenIdle((_, matcher) => matcher.prepare(), signal));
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
    this.whenIdle(({ auxiliaryTotals }, matcher) => auxiliaryTotals({ ...question, matcher }), signal).then(
      (totals) => signal.aborted || sameData(totals, this.state.totals) || this.update({ totals }),
      (error: unknown) => signal.aborted || !code || this.update({ failure: { error } }),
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
