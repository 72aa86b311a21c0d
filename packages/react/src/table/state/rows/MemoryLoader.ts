import type { ResolvedContext } from '@colonnade/formatters';
import type { Query, Total } from '@colonnade/query';
import { matchingIndexes, sortedIndexes, totalsOver, type Answer, type RowsPlan } from '@colonnade/query/internal';
import { Store } from '../../../ui';
import type { Slicer } from './Slicer';

export interface Question<Row> {
  rows: readonly Row[];
  query: Query;
  plan: RowsPlan<Row>;
  ctx: ResolvedContext;
}

/** `early` is how many rows to show ahead of the rest. */
export type RowsQuestion<Row> = Question<Row> & { early: number };

export interface Answered<Row> {
  question?: RowsQuestion<Row> | undefined;
  answer?: Answer<Row> | undefined;
  isDone?: boolean;
  totals?: Record<string, Total> | undefined;
  failure?: { error: unknown } | undefined;
  /** Set when the engine's code could not be fetched. Every answer is then worked out at once. */
  hasNoEngine?: boolean;
}

let code: typeof import('./Slicer') | undefined;

/** Works out the rows and totals of an array: plainly until the engine's code has come, and then through a `Slicer`. */
export class MemoryLoader<Row> extends Store<Answered<Row>> {
  private made: Slicer<Row> | undefined;
  private asked: Parameters<Slicer<Row>['show']> | undefined;

  constructor() {
    super({});
  }

  private get slicer(): Slicer<Row> | undefined {
    return (this.made ??= code && new code.Slicer<Row>(this.getState, this.update));
  }

  /** A short answer, made whole. The engine remembers more, but the first paint does not wait for its code. */
  answerAtOnce(question: Question<Row>): Answer<Row> {
    const { rows, query, plan, ctx } = question;
    if (Object.keys(query).length === 0) return { rows, order: undefined, total: rows.length };
    if (this.slicer) return this.slicer.answerAtOnce(question);
    const order = Uint32Array.from(sortedIndexes(rows, matchingIndexes(rows, plan, ctx), plan, ctx));
    return { rows, order, total: order.length };
  }

  totalsAtOnce(question: Question<Row>): Record<string, Total> {
    const { rows, plan, ctx } = question;
    return this.slicer?.totalsAtOnce(question) ?? totalsOver(rows, matchingIndexes(rows, plan, ctx), plan, ctx);
  }

  async load(): Promise<Slicer<Row>> {
    code ??= await import('./Slicer');
    return this.slicer!;
  }

  /** Fetches the engine's code, and then takes up what was asked meanwhile. */
  prepare(): void {
    if (code) return;
    this.load().then(
      (slicer) => this.asked && slicer.show(...this.asked),
      (error: unknown) => {
        console.error(error);
        this.update({ hasNoEngine: true });
      },
    );
  }

  /** Called after each render, with the state that was rendered. */
  show(...asked: Parameters<Slicer<Row>['show']>): void {
    this.asked = asked;
    this.slicer?.show(...asked);
  }

  stop(): void {
    this.asked = undefined;
    this.made?.stop();
  }

  private readonly update = (change: Answered<Row>) => this.setState({ ...this.state, ...change });
}
