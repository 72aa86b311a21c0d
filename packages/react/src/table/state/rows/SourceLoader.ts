import { sameData } from '@colonnade/columns/internal';
import type { Query, SourceReply } from '@colonnade/query';
import { sameConditions } from '@colonnade/query/internal';
import { asError, Store } from '../../../ui';
import { fetchBlock, FetchedRows } from './FetchedRows';
import { NO_ROWS_YET, type Ask, type Page, type RowResult } from './RowResult';

/** What a table wants to show. */
export interface RowsRequest<Row> {
  /** Another one means that the rows may have changed. */
  ask: Ask<Row>;
  /** Another one means other rows altogether. */
  origin: unknown;
  criteria: Query;
  /** `undefined` for a scrolling grid. */
  page: Page | undefined;
  totals: readonly string[];
}

/** What a table has from its source at one moment. */
interface Loaded<Row> {
  /** The request that was in force. */
  request: object | undefined;
  result: RowResult<Row>;
  /** The page whose rows the result holds. */
  page: Page | undefined;
  /** The first rows that came, from which to infer columns. */
  sample: readonly Row[];
  unserved?: SourceReply<Row>['unserved'];
  error: Error | undefined;
}

const NOTHING_LOADED: Loaded<never> = {
  request: undefined,
  result: NO_ROWS_YET,
  page: undefined,
  sample: [],
  error: undefined,
};

export const DEBOUNCE_MS = 250;
// Long enough that dragging the scrollbar fetches only where it comes to rest.
export const JUMP_MS = 80;
const MOST_BLOCKS = 50;
const SUMMARY = -1;

/** Fetches what a table wants from its source, and keeps the last rows on show until the next have come. */
export class SourceLoader<Row> extends Store<Loaded<Row>> {
  private request: RowsRequest<Row> | undefined;
  private fetched = new FetchedRows<Row>({});
  private shown: { fetched: FetchedRows<Row>; origin: unknown } | undefined;
  /** The origin of the rows from which columns are inferred. */
  private sampled: unknown;
  private error: Error | undefined;
  private window = { start: 0, end: 1 };
  /** By offset, or `SUMMARY`. */
  private readonly pending = new Map<number, { controller: AbortController; size: number; hasTotals: boolean }>();
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    super(NOTHING_LOADED);
  }

  show(request: RowsRequest<Row>): void {
    const last = this.request;
    this.request = request;
    this.error = undefined;
    if (last?.ask !== request.ask || last.criteria !== request.criteria || !last.page !== !request.page) {
      this.stop();
      this.fetched = new FetchedRows(request.criteria);
    }
    // Showing or hiding a column is one click, with no next keystroke to wait for.
    const withoutSearchIn = ({ criteria }: RowsRequest<Row>) => ({ ...criteria, searchIn: undefined });
    const isTyped = last?.ask === request.ask && !sameConditions(withoutSearchIn(last), withoutSearchIn(request));
    this.loadAfter(isTyped && sameData(last.criteria.sort, request.criteria.sort) ? DEBOUNCE_MS : 0);
  }

  /** Any reply may be the first to say what the source cannot do. */
  note({ unserved }: SourceReply<Row>): void {
    if (unserved && !sameData(unserved, this.state.unserved)) this.setState({ ...this.state, unserved });
  }

  readonly retry = () => {
    this.error = undefined;
    this.loadAfter(0);
  };

  stop(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    for (const { controller } of this.pending.values()) controller.abort();
    this.pending.clear();
  }

  private readonly want = (start: number, end: number) => {
    const isJump = Math.abs(start - this.window.start) > BLOCK_ROWS;
    this.window = { start, end };
    if (!this.keepsPlace() || (this.timer !== undefined && !isJump)) return;
    if (this.missing().length > 0) this.loadAfter(isJump ? JUMP_MS : 0);
  };

  /** Whether the rows on show are in the order that is wanted, so that the grid stays where it is. */
  private keepsPlace(): boolean {
    return sameData(this.state.result.criteria, this.fetched.criteria);
  }

  private loadAfter(ms: number): void {
    clearTimeout(this.timer);
    this.timer = ms > 0 ? setTimeout(() => this.loadAfter(0), ms) : undefined;
    this.load();
  }

  private wanted(): Page[] {
    const { fetched, window } = this;
    const { page } = this.request!;
    if (page) return [{ offset: fetched.pageFor(page.offset, page.size), size: page.size }];
    return blocksAround(window, fetched, this.keepsPlace() ? this.state.result : undefined);
  }

  private missing(): Page[] {
    return this.wanted().filter(({ offset, size }) => this.fetched.blocks.get(offset)?.size !== size);
  }

  private load(): void {
    const { fetched, pending } = this;
    const { ask, totals: ids } = this.request!;
    const missing = this.missing();
    for (const [key, { controller, size }] of pending) {
      if (key === SUMMARY || missing.some((each) => each.offset === key && each.size === size)) continue;
      controller.abort();
      pending.delete(key);
    }

    const dueTotals = () => {
      const due = ids.filter((id) => !fetched.totals.has(id));
      return due.length > 0 && ![...pending.values()].some(({ hasTotals }) => hasTotals) ? due : undefined;
    };
    if (this.timer === undefined && !this.error) {
      if (
        (fetched.isSummaryDeferred || missing.length === 0) &&
        !pending.has(SUMMARY) &&
        (fetched.owesTotal || dueTotals())
      ) {
        const asked = { ...fetched.criteria, limit: 0, totals: dueTotals() };
        this.start(SUMMARY, 0, !!asked.totals, async (signal) => fetched.learnSummary(asked, await ask(asked, signal)));
      }
      for (const block of missing.filter(({ offset }) => !pending.has(offset))) {
        const totals = dueTotals();
        this.start(block.offset, block.size, !!totals, (signal) =>
          fetchBlock(ask, fetched, { ...block, totals, signal }),
        );
      }
    }
    this.publish(missing.length > 0);
    // What has just come may show that there is more within reach.
    if (missing.length === 0 && this.missing().length > 0) this.load();
  }

  private start(key: number, size: number, hasTotals: boolean, work: (signal: AbortSignal) => Promise<void>): void {
    const controller = new AbortController();
    this.pending.set(key, { controller, size, hasTotals });
    const settle = (error?: Error) => {
      if (controller.signal.aborted) return;
      this.pending.delete(key);
      this.error ??= error;
      this.load();
    };
    work(controller.signal).then(
      () => settle(),
      (cause: unknown) => settle(asError(cause)),
    );
  }

  private publish(isMissing: boolean): void {
    const { fetched, error, state: last } = this;
    const request = this.request!;
    let { result, page, sample } = last;

    if (!isMissing || (!request.page && this.shown?.fetched === fetched)) {
      page = this.wanted()[0]!;
      const keepsPlace = this.keepsPlace();
      if (!keepsPlace) this.window = { start: 0, end: this.window.end - this.window.start };
      // A page is fetched again each time that it is turned to.
      fetched.keepNear(page.offset, request.page ? 1 : MOST_BLOCKS);
      const known = keepsPlace && !request.page ? result.total : 0;
      result = {
        ...fetched.snapshot(request.totals, known),
        criteria: keepsPlace ? result.criteria : fetched.criteria,
        want: this.want,
      };
      const rows = fetched.blocks.get(page.offset)?.rows;
      if (rows?.length && this.sampled !== request.origin) [sample, this.sampled] = [rows, request.origin];
      this.shown = { fetched, origin: request.origin };
    } else if (error && this.shown?.origin !== request.origin) ({ result, page } = NOTHING_LOADED);

    // After an error no totals are on their way, so the footer must not wait for them.
    result = { ...result, busy: isMissing && !error, totals: result.totals ?? (error && {}) };
    const unserved = fetched.unserved ?? last.unserved;
    this.setState({ request, result, page: request.page && page, sample, unserved, error });
  }
}

/** How many rows a scrolling grid asks for at a time. */
const BLOCK_ROWS = 100;
const ROWS_AHEAD = 30;

/** The blocks that a scrolling grid needs. With no `shown` rows in the same order, it will start at the top. */
function blocksAround<Row>(
  window: { start: number; end: number },
  fetched: FetchedRows<Row>,
  shown: RowResult<Row> | undefined,
): Page[] {
  const count = fetched.total ?? fetched.end;
  const length = window.end - window.start;
  const start = shown ? Math.min(window.start, count - length) : 0;
  // With no total, one block at a time: only its reply tells whether there is another.
  const known = Math.max(fetched.seen, shown?.total ?? 0) + (shown?.counting === false ? 0 : 1);
  const end = Math.min(fetched.total ?? Math.min(count, known), start + length + ROWS_AHEAD);
  const first = Math.floor(Math.max(0, start - ROWS_AHEAD) / BLOCK_ROWS);
  const blocks = Math.max(1, Math.ceil(end / BLOCK_ROWS) - first);
  return Array.from({ length: blocks }, (_, at) => ({ offset: (first + at) * BLOCK_ROWS, size: BLOCK_ROWS }));
}
