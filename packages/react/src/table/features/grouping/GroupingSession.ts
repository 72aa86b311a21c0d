import { rowIdFields, sameData } from '@colonnade/columns/internal';
import { HttpError, type Query } from '@colonnade/query';
import { conditionsOf, hasConditions, PivotTooWide, sameConditions } from '@colonnade/query/internal';
import { sameItems, Store } from '../../../ui';
import {
  keyOf,
  Openness,
  withBranches,
  type BranchName,
  type Expanded,
  type Expansion,
} from '../../state/nesting/Expansion';
import type { NestQuestion } from '../../state/nesting/Nest';
import { nestedRows, pivotOf, summaryOf, type Pivot } from '../../state/nesting/nestedTable';
import { NestLoader, type Lines } from '../../state/nesting/NestLoader';
import { GroupTicks } from './GroupTicks';
import { labelWidth } from './labels';
import type { GroupedTable } from './useGrouping';

/** What the session has to show. */
interface View<Row> {
  /** What takes the place of a flat table's rows. */
  over: (flat: GroupedTable<Row>) => Partial<Omit<GroupedTable<Row>, 'options' | 'getState'>>;
}

/** The figure whose records are on show. */
export interface OpenFigure {
  title: string;
  query: Query;
}

const held = (expanded: Expanded) => ({ expanded, openness: new Openness(expanded) });

/** One table's groups or tree: it asks the loader for what the table wants, and knows what is open. */
export class GroupingSession<Row> extends Store<View<Row> | undefined> {
  readonly ticks = new GroupTicks<Row>();
  readonly figure = new (class extends Store<OpenFigure | undefined> {
    readonly show = (figure: OpenFigure | undefined) => this.setState(figure);
  })(undefined);
  pivot: Pivot<Row> | undefined;
  labelWidth = 0;
  private readonly loader = new NestLoader<Row>();
  private readonly update: (change: (last: Expanded) => Expanded) => void;
  private table: GroupedTable<Row> | undefined;
  private question: NestQuestion<Row> | undefined;
  private rendered: View<Row> | undefined;
  private own = held(false);
  /** A tree shows all its matches. What the user closes among them lasts only as long as the conditions. */
  private amongMatches = { conditions: {} as Query, ...held(true) };
  private shown: { lines: Lines<Row>; rows: GroupedTable<Row>['rows'] } | undefined;

  constructor(update: GroupingSession<Row>['update']) {
    super(undefined);
    this.update = update;
    this.loader.subscribe(() => this.publish());
  }

  /** Called after each render, with the flat table and the view that was rendered. */
  follow(table: GroupedTable<Row>, expanded: Expanded, view: View<Row> | undefined): void {
    const isEcho = view !== this.rendered;
    const wasLoading = this.table?.isLoading;
    [this.table, this.rendered] = [table, view];
    if (!sameData(expanded, this.own.expanded)) this.own = held(expanded);
    const isUnknown = table.options.rows?.length === 0 && (table.isLoading || !!table.error);
    if (!table.isNested || isUnknown) return this.stop();

    this.question = questionOf(table, this.question, isEcho);
    this.ask();
    if (wasLoading !== table.isLoading) this.publish();
    const { lines, busy, error } = this.loader.getState();
    const offset = lines?.page?.offset;
    const isAtRest = !busy && !error && !table.isLoading && !!lines?.outline.length;
    if (isAtRest && offset !== undefined && offset < this.askedPage().offset) table.updateQuery({ offset });
  }

  readonly stop = () => {
    this.question = undefined;
    this.loader.stop();
    this.ticks.stop();
  };

  /** Opens or closes some groups or rows. */
  set(branches: readonly { name: BranchName; depth: number }[], isOpen: boolean): void {
    this.change((last) => withBranches(last, branches, isOpen));
  }

  /** Opens so many levels, and closes the rest. */
  openTo(depth: number | true): void {
    this.change(() => (depth ? { depth } : {}));
  }

  /** Opens what is above a record. Returns whether any of it was closed. */
  reveal(key: string): boolean {
    const { lines } = this.loader.getState();
    const above = (lines?.nest.branchesTo?.(key) ?? []).map((name, depth) => ({ name, depth }));
    const closed = above.filter(({ name, depth }) => !lines!.openness.isOpen(keyOf(name), depth));
    if (closed.length > 0) this.set(closed, true);
    return closed.length > 0;
  }

  private change(make: (last: Expanded) => Expansion): void {
    if (!showsMatches(this.loader.getState().lines?.question)) return this.update(make);
    this.amongMatches = { ...this.amongMatches, ...held(make(this.amongMatches.expanded)) };
    this.ask();
  }

  private askedPage() {
    const { query, targetPage } = this.table!;
    const { size } = targetPage;
    return { offset: Math.floor((query.offset ?? 0) / size) * size, size };
  }

  private ask(): void {
    const page = this.table!.options.paging === 'scroll' ? undefined : this.askedPage();
    this.loader.show({ question: this.question!, page, opennessFor: this.opennessFor });
  }

  private readonly opennessFor = (question: NestQuestion<Row>): Openness => {
    const conditions = conditionsOf(question.criteria);
    if (!sameConditions(conditions, this.amongMatches.conditions)) this.amongMatches = { conditions, ...held(true) };
    return (showsMatches(question) ? this.amongMatches : this.own).openness;
  };

  private publish(): void {
    const { lines, busy = false, error } = this.loader.getState();
    // Asking again cannot mend a pivot that is too wide.
    const retry =
      error instanceof PivotTooWide || (error instanceof HttpError && error.status === 400)
        ? undefined
        : this.loader.retry;
    const failed = (flat: GroupedTable<Row>) => error && !flat.error && { error, retry };
    if (!lines) {
      this.shown = this.pivot = undefined;
      const result = { total: 0, counting: true, busy: false, criteria: undefined, totals: {} };
      const over = (flat: GroupedTable<Row>) => ({
        ...failed(flat),
        result,
        rows: { ...flat.rows, end: flat.rows.first },
      });
      return this.setState(error && { over });
    }

    if (this.shown?.lines !== lines) {
      const isSame = sameData(this.shown?.lines.question.criteria.groupBy, lines.question.criteria.groupBy);
      this.labelWidth = Math.max(isSame ? this.labelWidth : 0, labelWidth(lines));
      this.pivot = pivotOf(lines, this.pivot);
      this.shown = { lines, rows: nestedRows(lines, this.loader.want) };
    }
    const { pivot, shown } = this;
    const result = summaryOf(lines, pivot, busy || !!this.table?.isLoading);
    this.setState({
      over(flat) {
        // The last lines may stay in view, but not a sum under the name of a median.
        const hasTotals = !!pivot || sameData(flat.criteria.totalKinds, lines.question.criteria.totalKinds);
        const page = lines.page ?? flat.page;
        return {
          ...shown,
          ...failed(flat),
          ...(pivot && { shownColumns: pivot.columns, layout: { ...flat.layout, pinned: undefined } }),
          result: hasTotals ? result : { ...result, totals: undefined },
          page,
          targetPage: page,
        };
      },
    });
  }
}

const showsMatches = <Row>(question: NestQuestion<Row> | undefined) =>
  !!question?.tree && hasConditions(question.criteria);

/** What a table asks. It is `last` itself if nothing has changed. */
function questionOf<Row>(
  table: GroupedTable<Row>,
  last: NestQuestion<Row> | undefined,
  isEcho: boolean,
): NestQuestion<Row> {
  const { options, columns, shownColumns, criteria, revision, origin, ask, batches, idOf, ctx } = table;
  const { rows } = options;
  const totals = shownColumns.filter(({ total }) => total).map(({ id }) => id);
  const tree = criteria.groupBy || criteria.pivotBy ? undefined : options.tree;
  const [idPath, another] = rowIdFields(options.rowId);
  const next = {
    rows,
    columns,
    criteria,
    totals,
    tree,
    idPath: another ? undefined : idPath,
    idOf,
    ctx,
    revision,
    origin,
    ask,
    batches,
  };
  if (!last || last.criteria !== criteria || last.ctx !== ctx || !sameData([last.totals, last.tree], [totals, tree]))
    return next;
  // Where rows or accessors are written inline, the very render that shows an answer has new ones. There must be an end.
  if (isEcho) return last.revision === revision || (rows && sameData(last.rows, rows)) ? last : next;
  return last.revision === revision && sameItems(last.columns, columns) ? last : next;
}
