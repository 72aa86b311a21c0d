import type { Query } from '@colonnade/query';
import { conditionsOf, conditionTest, runInSlices, sameConditions, type Steps } from '@colonnade/query/internal';
import { useEffect, useRef, useState } from 'react';
import { useEvent } from '../../../ui';
import { recordsAtHand, type RecordItem, type RowModel } from '../../state/rows/RowModel';
import type { TableState } from '../../state/store';
import { NO_SELECTION, type RowSelection } from './RowSelection';
import type { SeenRows } from './SeenRows';
import { allOf, loadReaders } from './selectedBatches';
import { allowedIn, holds, withMatching, withRows, type RowMatcher } from './selectionChanges';
import { each, startJob, STEP } from './slices';

/** Works out the next selection, or promises it when rows have to be fetched first. */
type Change = (last: RowSelection, signal: AbortSignal) => Steps<RowSelection | Promise<RowSelection>>;

/** The ways in which a user changes the selection. A long change goes on in slices, until another overtakes it. */
export function useTicking<Row>(
  table: TableState<Row, { selectionMode?: string; advancedFilters?: boolean }>,
  expected: () => RowSelection,
  setSelection: (selection: RowSelection) => void,
  seen: SeenRows<Row>,
) {
  const { rows, result, criteria, columns, ctx, idOf, options } = table;
  const allows = allowedIn<Row>(options);
  const isSingle = options.selectionMode === 'single';
  /** The last selection that was made by listing every row that could be selected. */
  const [listed, setListed] = useState<{ criteria: Query | undefined; ids: RowSelection['ids'] }>();
  /** The row from which a shift-click extends. */
  const start = useRef<{ item: RecordItem<Row>; criteria: unknown }>(undefined);
  const running = useRef<AbortController>(undefined);
  const [progress, setProgress] = useState<{ failure?: { error: unknown; retry: () => void } }>();
  useEffect(() => () => running.current?.abort(), []);

  function stop(): void {
    running.current?.abort();
    setProgress(undefined);
  }

  function apply(change: Change): void {
    stop();
    const { signal } = (running.current = new AbortController());
    const job = startJob(change(expected(), signal));
    if (job.value && !(job.value instanceof Promise)) return setSelection(job.value);
    setProgress({});
    Promise.resolve(runInSlices(job)).then(
      (next) => {
        if (signal.aborted) return;
        setProgress(undefined);
        setSelection(next);
      },
      (error: unknown) => signal.aborted || setProgress({ failure: { error, retry: () => apply(change) } }),
    );
  }

  function matcherFor({ matching }: RowSelection): RowMatcher<Row> {
    const isShown = !matching || sameConditions(result.criteria, matching.query);
    return {
      idOf,
      matches: isShown ? (row) => !rows.isAncestorOnly?.(row) : conditionTest(columns, matching.query, ctx),
    };
  }

  function* tick(last: RowSelection, items: Iterable<RecordItem<Row>>, isOn: boolean): Steps<RowSelection> {
    const total = result.counting ? undefined : result.total;
    const ticked: Row[] = [];
    yield* each(items, ({ id, row, offset }) => {
      if (offset === undefined || (isOn && allows && !allows(row))) return;
      ticked.push(row);
      if (!options.rows)
        seen.note(id, row, {
          criteria: rows.isAncestorOnly?.(row) ? undefined : result.criteria,
          offset: rows.isNested ? undefined : offset,
          total,
        });
    });
    return yield* withRows(isSingle ? NO_SELECTION : last, ticked, isOn, matcherFor(last));
  }

  /** Where the start of a range is now, since a sort or a refetch may have moved it. `undefined` if it has left. */
  function* locate(from: NonNullable<typeof start.current>): Steps<number | undefined> {
    const was = rows.indexOf(from.item);
    if (rows.at(was).key === from.item.key) return was;
    // A source may have let go of the row, which is then still where it was.
    let found = !options.rows && from.criteria === result.criteria ? was : undefined;
    yield* each(Array(rows.length).keys(), (index) => {
      const isIt = rows.at(index).key === from.item.key;
      if (isIt) found = index;
      return !isIt;
    });
    return found;
  }

  const toggle = useEvent((index: number, extend: boolean) => {
    const item = rows.at(index);
    if (item.kind !== 'record' || (allows && !allows(item.row))) return;
    const isOn = !holds(expected(), item.row, matcherFor(expected()));
    const from = extend && !isSingle ? start.current : undefined;
    start.current = { item, criteria: result.criteria };
    apply(function* (last, signal) {
      const other = (from && (yield* locate(from))) ?? index;
      const [first, end] = [Math.min(index, other), Math.max(index, other) + 1];
      const items = yield* atHand(rows, first, end);
      if (items) return yield* tick(last, items, isOn);
      return allOf(rows.records(first, end, signal)).then((fetched) =>
        runInSlices(startJob(tick(last, fetched, isOn))),
      );
    });
  });

  /** Ticks or unticks each row that matches a query, of which there are `count` if that is known. */
  function setMatching(query: Query, count: number | undefined, isOn: boolean, replaces = false): void {
    async function list(last: RowSelection, signal: AbortSignal): Promise<RowSelection> {
      const items = await (await loadReaders()).listMatching(table, query, count, signal);
      const next = await runInSlices(tick(replaces ? { ids: last.ids } : last, items, isOn), signal);
      if (replaces) setListed({ criteria: result.criteria, ids: next.ids });
      return next;
    }
    // oxlint-disable-next-line require-yield -- Its work is all in the promise.
    apply(function* (last, signal) {
      return list(last, signal);
    });
  }

  const selectAll = useEvent(() => {
    if (result.total === 0 || isSingle) return;
    // What the user sees, even if a newer query is on its way.
    const shown = result.criteria ?? criteria;
    const query = conditionsOf(shown);
    // A query cannot say which rows may be selected, and a bulk action that was not written for `where` would ignore it.
    if (allows || (query.where && !options.advancedFilters)) {
      return setMatching(shown, result.counting ? undefined : result.total, true, true);
    }
    const test = conditionTest(columns, query, ctx);
    const matches = (row: Row) => seen.cameFrom(idOf(row), query) || test(row);
    apply((last) => withMatching(last, query, options.rows ?? seen.rows(), { idOf, matches }));
  });

  return {
    toggle,
    selectAll,
    listed,
    setMatching: useEvent(setMatching),
    setRows: (items: readonly RecordItem<Row>[], isOn: boolean) => apply((last) => tick(last, items, isOn)),
    /** Gives up a long change, and forgets its failure. */
    stop,
    isWorking: !!progress && !progress.failure,
    failure: progress?.failure,
  };
}

/** As `recordsAtHand`, with pauses in a long range. */
function* atHand<Row>(rows: RowModel<Row>, from: number, to: number): Steps<RecordItem<Row>[] | undefined> {
  const items: RecordItem<Row>[] = [];
  for (; from < to; from += STEP) {
    const next = recordsAtHand(rows, from, Math.min(to, from + STEP));
    if (!next) return undefined;
    items.push(...next);
    if (from + STEP < to) yield;
  }
  return items;
}
