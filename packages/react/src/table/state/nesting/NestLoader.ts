import { sameData } from '@colonnade/columns/internal';
import { hasConditions, Job, PivotTooWide, runInSlices, sameConditions } from '@colonnade/query/internal';
import { asError, sameItems, Store } from '../../../ui';
import { indexLater } from '../rows/indexLater';
import { DEBOUNCE_MS, JUMP_MS } from '../rows/SourceLoader';
import type { Page } from '../rows/RowResult';
import type { Openness } from './Expansion';
import { BLOCK } from './FetchedLevel';
import { Engines, memoryGroups } from './memoryGroups';
import { memoryTree } from './memoryTree';
import type { Nest, NestQuestion } from './Nest';
import { Outline } from './Outline';
import { sourceGroups } from './sourceGroups';
import { SourceNest } from './SourceNest';
import { matchedTree, sourceTree } from './sourceTree';

/** What a table wants to show. */
export interface NestRequest<Row> {
  question: NestQuestion<Row>;
  /** For the question that a nest answers, which may be an earlier one. */
  opennessFor: (question: NestQuestion<Row>) => Openness;
  /** `undefined` for a scrolling grid. */
  page: Page | undefined;
}

/** The lines on show. */
export interface Lines<Row> {
  question: NestQuestion<Row>;
  nest: Nest<Row>;
  outline: Outline<Row>;
  openness: Openness;
  page: Page | undefined;
}

export interface Loaded<Row> {
  lines?: Lines<Row> | undefined;
  busy?: boolean;
  error?: Error | undefined;
}

// Long enough for a table of some thousand rows, which is then never seen busy.
const FIRST_SLICE_MS = 30;
const LINES_AHEAD = 30;

/** Works out or fetches a table's groups or tree, and keeps the last lines on show until the next are ready. */
export class NestLoader<Row> extends Store<Loaded<Row>> {
  private request: NestRequest<Row> | undefined;
  private engines = new Engines<Row>();
  /** The latest nest, which a source may still be filling. */
  private ready: { nest: Nest<Row>; question: NestQuestion<Row> } | undefined;
  private built: Omit<Lines<Row>, 'page'> | undefined;
  private working: { controller: AbortController; question: NestQuestion<Row> } | undefined;
  private stopIndexing = () => {};
  private failure: Error | undefined;
  private window = { from: 0, to: 1 };
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    super({});
  }

  show(request: NestRequest<Row>): void {
    const last = this.request?.question;
    const { question } = (this.request = request);
    if (question === last) return this.settle();
    const isSame = !!last && sameShape(last, question);
    const { nest } = this.ready ?? {};
    if (isSame && nest instanceof SourceNest && !this.working) {
      this.ready = { nest, question };
      this.built = undefined;
      if (last.revision !== question.revision) nest.refresh();
    } else if (!(isSame && question.rows && this.working)) {
      // Work on earlier rows is finished first, or a live feed would never let it end.
      const isTyped = !question.rows && !!last && !sameConditions(last.criteria, question.criteria);
      this.start(question, isTyped ? DEBOUNCE_MS : 0);
    }
    this.settle();
  }

  /** Forgets everything, so that a table that is flat again holds no memory for it. */
  stop(): void {
    this.abort();
    this.request = this.ready = this.built = this.failure = undefined;
    this.engines = new Engines();
    if (Object.keys(this.state).length > 0) this.setState({});
  }

  readonly retry = () => {
    const { nest } = this.ready ?? {};
    if (!this.failure && nest instanceof SourceNest) nest.error = undefined;
    else this.start(this.request!.question, 0);
    this.settle();
  };

  /** A scrolling grid says which lines it has mounted. */
  readonly want = (from: number, to: number) => {
    const isJump = Math.abs(from - this.window.from) > BLOCK;
    this.window = { from, to };
    if (!(this.ready?.nest instanceof SourceNest) || (this.timer !== undefined && !isJump)) return;
    clearTimeout(this.timer);
    this.timer = isJump ? setTimeout(() => this.settle(), JUMP_MS) : undefined;
    if (!isJump) this.settle();
  };

  private abort(): void {
    clearTimeout(this.timer);
    this.stopIndexing();
    this.working?.controller.abort();
    this.working = this.timer = undefined;
    if (this.ready?.nest instanceof SourceNest) this.ready.nest.stop();
  }

  private start(question: NestQuestion<Row>, delay: number): void {
    this.abort();
    this.failure = undefined;
    const controller = new AbortController();
    const { signal } = controller;
    const { rows, tree } = question;
    this.working = { controller, question };

    const finish = (nest: Nest<Row> | undefined, cause?: unknown) => {
      if (signal.aborted) return;
      this.working = undefined;
      if (nest) this.ready = { nest, question };
      else this.fail(cause);
      if (rows && question.criteria.search)
        this.stopIndexing = indexLater((stop) => runInSlices(this.engines.rows.matcher.prepare(), stop));
      if (rows && this.request!.question !== question) this.start(this.request!.question, 0);
      this.settle();
    };
    const later = (nest: Promise<Nest<Row>>) => nest.then(finish, (cause: unknown) => finish(undefined, cause));
    if (!rows) return void later(this.fetchNest(question, delay, signal));
    const job = new Job(
      tree ? memoryTree(this.engines.rows, rows, question) : memoryGroups(this.engines, rows, question),
    );
    if (job.advance(FIRST_SLICE_MS).done) finish(job.value, job.failure?.error);
    else void later(runInSlices(job, signal));
  }

  private async fetchNest(question: NestQuestion<Row>, delay: number, signal: AbortSignal): Promise<Nest<Row>> {
    if (delay > 0) await new Promise((resume) => setTimeout(resume, delay));
    signal.throwIfAborted();
    if (question.tree && hasConditions(question.criteria)) return matchedTree(question, signal);
    const nest = new SourceNest<Row>(() => {
      this.built = undefined;
      this.settle();
    });
    (question.tree ? sourceTree : sourceGroups)(nest, () =>
      this.ready?.nest === nest ? this.ready.question : question,
    );
    return nest;
  }

  private fail(cause: unknown): void {
    this.failure = asError(cause);
    this.ready = undefined;
    if (!(cause instanceof PivotTooWide)) console.error(cause);
  }

  /** Lays out the lines, has what they lack fetched, and shows them if they are ready. */
  private settle(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const { ready, request, state: last } = this;
    if (!request) return;
    let { lines } = last;
    let [busy, error] = [!!this.working, this.failure];
    if (ready) {
      const next = this.linesOf(ready, request);
      const source = ready.nest instanceof SourceNest && !this.working ? ready.nest : undefined;
      const isMissing = source?.reach(next.outline, ...this.wanted(next), !!request.page);
      error = source?.error;
      busy ||= !!isMissing && !error;
      if (!(ready.nest instanceof SourceNest && ready.nest.isStarting)) lines = next;
    }
    // Lines that answer another query must not pass for the answer to this one.
    if (error && lines && !sameShape(lines.question, request.question)) lines = undefined;
    const isSame =
      lines && last.lines ? sameItems(Object.values(lines), Object.values(last.lines)) : lines === last.lines;
    if (!isSame || busy !== !!last.busy || error !== last.error)
      this.setState({ lines: isSame ? last.lines : lines, busy, error });
  }

  private linesOf(
    { nest, question }: NonNullable<typeof this.ready>,
    { opennessFor, page }: NestRequest<Row>,
  ): Lines<Row> {
    const openness = opennessFor(question);
    if (this.built?.nest !== nest || this.built.openness !== openness) {
      this.built = { question, nest, openness, outline: new Outline(nest.root, openness) };
    }
    const lastOffset = page && Math.floor(Math.max(0, this.built.outline.length - 1) / page.size) * page.size;
    const clamped = page && { offset: Math.min(page.offset, lastOffset!), size: page.size };
    const shown = this.state.lines?.page;
    return { ...this.built, page: sameData(clamped, shown) ? shown : clamped };
  }

  private wanted({ question, page, outline }: Lines<Row>): [from: number, to: number] {
    if (page) return [page.offset, page.offset + page.size];
    const { from, to } = this.window;
    // Under other criteria, the grid goes back to its top.
    const start = this.state.lines?.question.criteria === question.criteria ? Math.min(from, outline.length - 1) : 0;
    return [Math.max(0, start - LINES_AHEAD), start + to - from + LINES_AHEAD];
  }
}

/** Whether two questions differ at most in their rows, or in a refresh. */
function sameShape<Row>(a: NestQuestion<Row>, b: NestQuestion<Row>): boolean {
  const parts = ({ criteria, totals, tree, origin, rows, ctx }: NestQuestion<Row>) => [
    criteria,
    totals,
    tree,
    origin,
    !rows,
    ctx.locale,
    ctx.timeZone,
  ];
  return sameData(parts(a), parts(b));
}
