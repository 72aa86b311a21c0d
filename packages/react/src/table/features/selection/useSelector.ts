import { useEffect, useRef, useState } from 'react';
import { useEvent } from '../../../ui/hooks/useEvent';
import type { TableRows } from '../../useDataTable';
import { fetchRows, findStart, viewRows, type RangeStart } from './ranges';
import type { RowSelection } from './RowSelection';
import { sameScope, scopeOf, scopeTest } from './scope';
import type { SeenRows } from './SeenRows';
import { holds, withMatching, withRows } from './selectionChanges';
import { startJob, each, resultOf, type Steps } from './slices';

/** Works out the next selection, or promises it when rows have to be fetched first. */
type Change = (signal: AbortSignal) => Steps<RowSelection | Promise<RowSelection>>;

/** The ways in which a user changes the selection. A long change goes on in slices, until another overtakes it. */
export function useSelector<Row>(
  table: TableRows<Row>,
  selection: RowSelection,
  setSelection: (selection: RowSelection) => void,
  seen: SeenRows<Row>,
  inScope: (row: Row) => boolean,
) {
  const { view, idOf, options } = table;
  const isScopeShown = sameScope(view.criteria, selection.matching?.query);
  const matcher = { idOf, matches: isScopeShown ? () => true : inScope };
  const start = useRef<RangeStart>(undefined);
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
    const job = startJob(change(signal));
    if (job.value && !(job.value instanceof Promise)) return setSelection(job.value);
    setProgress({});
    Promise.resolve(resultOf(job)).then(
      (next) => {
        if (signal.aborted) return;
        setProgress(undefined);
        setSelection(next);
      },
      (error: unknown) => signal.aborted || setProgress({ failure: { error, retry: () => apply(change) } }),
    );
  }

  function* tick(rows: readonly Row[], first: number, isOn: boolean): Steps<RowSelection> {
    const total = view.counting ? undefined : view.total;
    let index = first;
    if (!options.rows)
      yield* each(rows, (row) => seen.note(idOf(row), row, { criteria: view.criteria, index: index++, total }));
    return yield* withRows(selection, rows, isOn, matcher);
  }

  const toggle = useEvent((index: number, extend: boolean) => {
    const row = view.rowAt(index);
    if (row === undefined) return;
    const isOn = !holds(selection, row, matcher);
    const from = extend ? start.current : undefined;
    start.current = { key: String(idOf(row)), index, criteria: view.criteria };
    apply(function* (signal) {
      // A source's view may have let go of the row, which is then still where it was.
      const kept = !options.rows && from?.criteria === view.criteria ? from?.index : undefined;
      const other = (from && (yield* findStart(table, from))) ?? kept ?? index;
      const [first, last] = [Math.min(index, other), Math.max(index, other)];
      const rows: Row[] = [];
      yield* each(viewRows(table, first, last), (next) => rows.push(next));
      if (rows.length > last - first) return yield* tick(rows, first, isOn);
      return fetchRows(table, first, last, signal).then((fetched) => resultOf(startJob(tick(fetched, first, isOn))));
    });
  });

  const selectAll = useEvent(() => {
    if (view.total === 0) return;
    // What the user sees, even if a newer query is on its way.
    const query = scopeOf(view.criteria ?? table.criteria);
    const test = scopeTest(table, query);
    const matches = (row: Row) => seen.cameFrom(idOf(row), query) || test(row);
    apply(() => withMatching(selection, query, options.rows ?? seen.rows(), { idOf, matches }));
  });

  return {
    isSelected: (row: Row) => holds(selection, row, matcher),
    toggle,
    selectAll,
    /** Ticks or unticks a run of rows, of which the first is at `first`. */
    setRows: (rows: readonly Row[], first: number, isOn: boolean) => apply(() => tick(rows, first, isOn)),
    /** Gives up a long change, and forgets its failure. */
    stop,
    isScopeShown,
    isWorking: !!progress && !progress.failure,
    failure: progress?.failure,
  };
}
