import type { RowId } from '@colonnade/columns';
import type { Query } from '@colonnade/query';
import { conditionTest, sameConditions, type Steps } from '@colonnade/query/internal';
import { useEffect, useMemo, useState } from 'react';
import { useEvent, useReconciled, useStable } from '../../../ui';
import type { TableState } from '../../state/store';
import { keysOf, type RowSelection } from './RowSelection';
import { useGoneFromSource, type SeenRows } from './SeenRows';
import { allowedIn, auditSelection } from './selectionChanges';
import { each, startJob, STEP, useJob } from './slices';

const hasSameRows = <Row>(a: TableState<Row>, b: TableState<Row>) =>
  a.revision === b.revision &&
  a.columns.length === b.columns.length &&
  a.columns.every(({ id }, at) => id === b.columns[at]?.id);

/** Counts the selected rows, and takes rows that have gone out of the selection. */
export function useSelectedCount<Row>(
  table: TableState<Row>,
  selection: RowSelection,
  update: (change: (last: RowSelection) => RowSelection) => void,
  seen: SeenRows<Row>,
) {
  // Inline rows, columns or `rowId` are new on each render, and would keep starting a long count again.
  const { columns, ctx, idOf, options } = useStable(table, hasSameRows);
  const { rows } = options;
  // The newest test, where asking it again on each render costs little.
  const allows = allowedIn<Row>((rows?.length ?? 0) <= STEP ? table.options : options);
  const { ids, matching } = selection;
  const query = useStable(matching?.query);
  const matches = useMemo(() => (query ? conditionTest(columns, query, ctx) : () => false), [columns, ctx, query]);
  const total = useMatchingTotal(table, rows, query, matches, allows);
  const gone = useGoneFromSource(table, selection, seen);

  const audit = useJob(
    useMemo(() => {
      if (selection.ids.length === 0 && !selection.matching?.except.length) return undefined;
      if (rows) return startJob(auditSelection(selection, rows, () => true, { idOf, matches, allows }));
      const matcher = { idOf, allows, matches: (row: Row) => seen.cameFrom(idOf(row), query) || matches(row) };
      return startJob(auditSelection(selection, seen.rows(), (key) => gone.has(key), matcher));
    }, [selection, rows, seen, gone, idOf, matches, allows, query]),
  );
  const correction = useReconciled(audit.value?.correction ?? 0, (last, next) => (audit.done ? next : last));

  // With no rows at all, they may be on their way.
  const remaining = useStable(rows?.length === 0 ? undefined : audit.value?.remaining);
  const prune = useEvent((kept: RowSelection['ids']) => {
    // An id that the owner has yet to echo was not checked, and stays.
    const stays = (id: RowId) => keysOf(kept).has(String(id)) || !keysOf(ids).has(String(id));
    update((last) => ({ ...last, ids: last.ids === ids ? kept : last.ids.filter(stays) }));
  });
  useEffect(() => {
    if (remaining) prune(remaining);
  }, [prune, remaining]);

  const matched = matching ? total : 0;
  const listed = ids.length - (matching?.except.length ?? 0) + correction;
  return { matches, count: matched === undefined ? undefined : Math.max(0, matched + listed) };
}

function* countMatches<Row>(rows: readonly Row[], matches: (row: Row) => boolean): Steps<number> {
  let count = 0;
  yield* each(rows, (row) => (count += Number(matches(row))));
  return count;
}

/** How many rows match a selection's query, whatever the table shows now. `undefined` if that is not known. */
function useMatchingTotal<Row>(
  { result, ask, revision }: TableState<Row>,
  rows: readonly Row[] | undefined,
  query: Query | undefined,
  matches: (row: Row) => boolean,
  allows: ((row: Row) => boolean) | undefined,
): number | undefined {
  const isShown = !allows && sameConditions(result.criteria, query);
  const hidden = isShown ? undefined : query;

  const counted = useJob(
    useMemo(
      () => hidden && rows && startJob(countMatches(rows, allows ? (row) => allows(row) && matches(row) : matches)),
      [hidden, rows, matches, allows],
    ),
  ).value;

  const [reply, setReply] = useState<{ query: Query; revision: unknown; total: number | undefined }>();
  const toAsk = rows || allows ? undefined : hidden;
  useEffect(() => {
    if (!toAsk) return undefined;
    const asking = new AbortController();
    ask({ ...toAsk, limit: 1 }, asking.signal).then(
      ({ total }) => asking.signal.aborted || setReply({ query: toAsk, revision, total }),
      // The last total stands. The grid reports a source that fails.
      () => {},
    );
    return () => asking.abort();
  }, [toAsk, ask, revision]);

  const replied = reply?.query === query && reply?.revision === revision ? reply?.total : undefined;
  const total = isShown ? (result.counting ? undefined : result.total) : (counted ?? replied);
  return useReconciled({ query, total }, (last, next) => (total === undefined && last.query === query ? last : next))
    .total;
}
