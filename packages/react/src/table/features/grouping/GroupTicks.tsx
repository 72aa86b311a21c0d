import {
  conditionTest,
  hasConditions,
  planQuery,
  runInSlices,
  sameConditions,
  type Grouper,
  type Steps,
} from '@colonnade/query/internal';
import { sameItems, Store, useBrowserLayoutEffect, useStore } from '../../../ui';
import type { NestQuestion } from '../../state/nesting/Nest';
import type { GroupItem } from '../../state/rows/RowModel';
import { holds } from '../selection/selectionChanges';
import { each, startJob } from '../selection/slices';
import { TickBox } from '../selection/TickBox';
import type { GroupSelection } from '../selection/useSelection';
import { useGroupName } from './lineCells';
import { useGroupingText } from './useGroupingText';

interface Counted<Row> {
  groupers: Grouper<Row>[];
  /** Whether a row is selected unless it is counted below. `undefined` where a source's rows would have to be seen. */
  usually: boolean | undefined;
  /** By the ids of a group's path: how many of its rows are not as usual, and how many cannot be selected. */
  others: Map<string, { unusual: number; barred: number }>;
}

function* count<Row>(
  question: NestQuestion<Row>,
  { selection, matcher, seen }: GroupSelection<Row>,
): Steps<Counted<Row>> {
  const { columns, criteria, rows, ctx } = question;
  const { ids, matching } = selection;
  const groupers = planQuery(columns, { groupBy: criteria.groupBy }, ctx).levels.map(({ grouper }) => grouper);
  const hasAll = !!matching && (sameConditions(matching.query, criteria) || !hasConditions(matching.query));
  const isOther = !!matching && !hasAll;
  const others: Counted<Row>['others'] = new Map();
  const isShown = conditionTest(columns, criteria, ctx);

  if (isOther || ids.length > 0 || (matching && (matching.except.length > 0 || matcher.allows))) {
    yield* each(rows ?? seen.rows(), (row) => {
      const isBarred = matcher.allows?.(row) === false;
      if (!isBarred && holds(selection, row, matcher) === hasAll) return;
      if (!isShown(row) && !seen.cameFrom(matcher.idOf(row), criteria)) return;
      let path = '';
      for (const grouper of groupers) {
        path += idText(grouper.idOf(row));
        if (!others.has(path)) others.set(path, { unusual: 0, barred: 0 });
        others.get(path)![isBarred ? 'barred' : 'unusual']++;
      }
    });
  }
  return { groupers, usually: isOther && !rows ? undefined : hasAll, others };
}

const idText = (id: unknown) => `${JSON.stringify(id)},`;

interface Ticks<Row> {
  counted?: Counted<Row> | undefined;
  /** The checkbox that was last clicked. It shows its new state while its rows are ticked and counted. */
  clicked?: { key: string; isAll: boolean } | undefined;
}

/** Knows how many rows of each group are selected. A long count goes on in slices, and the last stands meanwhile. */
export class GroupTicks<Row> extends Store<Ticks<Row>> {
  private basis: unknown[] = [];
  private counting: AbortController | undefined;
  private isTicking = false;

  constructor() {
    super({});
  }

  click(key: string, isAll: boolean): void {
    this.setState({ ...this.state, clicked: { key, isAll } });
  }

  follow(question: NestQuestion<Row>, selected: GroupSelection<Row>): void {
    const basis = [question, selected.selection];
    this.isTicking = selected.isTicking;
    if (sameItems(basis, this.basis)) {
      if (this.state.clicked && !this.isTicking && !this.counting) this.setState({ ...this.state, clicked: undefined });
      return;
    }
    this.stop();
    this.basis = basis;
    const { signal } = (this.counting = new AbortController());
    const show = (counted: Counted<Row> | undefined) => {
      this.counting = undefined;
      this.setState({ counted, clicked: this.isTicking ? this.state.clicked : undefined });
    };
    const job = startJob(count(question, selected));
    if (job.done) return show(job.result());
    runInSlices(job, signal).then(show, (error: unknown) => {
      if (signal.aborted) return;
      console.error(error);
      show(this.state.counted);
    });
  }

  stop(): void {
    this.counting?.abort();
    this.basis = [];
  }
}

interface TicksProps<Row> {
  ticks: GroupTicks<Row>;
  question: NestQuestion<Row>;
  selected: GroupSelection<Row>;
}

/** Keeps the count up to date for as long as it is rendered. */
export function TickCounter<Row>({ ticks, question, selected }: TicksProps<Row>) {
  useBrowserLayoutEffect(() => ticks.follow(question, selected));
  return null;
}

interface GroupTickProps<Row> {
  ticks: GroupTicks<Row>;
  item: GroupItem;
  question: NestQuestion<Row>;
  setMatching: GroupSelection<Row>['setMatching'];
}

/** A group's checkbox: ticked for all of its matching rows, and a dash for some. */
export function GroupTick<Row>({ ticks, item, question, setMatching }: GroupTickProps<Row>) {
  const { path, group } = item;
  const { criteria } = question;
  const { name } = useGroupName(question, item);
  const text = useGroupingText();
  const { counted, clicked } = useStore(ticks);
  const ids = path.map((key, depth) => idText(counted?.groupers[depth]?.idOfKey(key)));
  const { unusual = 0, barred = 0 } = counted?.others.get(ids.join('')) ?? {};
  const allowed = group.count - barred;
  const ticked = counted?.usually ? allowed - unusual : unusual;
  const isClicked = clicked?.key === item.key;
  const isAll = isClicked ? clicked.isAll : ticked > 0 && ticked >= allowed;
  const isSome = !isClicked && (ticked > 0 || (!!counted && counted.usually === undefined));
  return (
    <TickBox
      label={text('selectGroup', { name })}
      state={isAll || (isSome && 'mixed')}
      onToggle={() => {
        ticks.click(item.key, !isAll);
        setMatching(
          { ...criteria, groupBy: criteria.groupBy!.slice(0, path.length), inGroup: path },
          group.count,
          !isAll,
        );
      }}
    />
  );
}
