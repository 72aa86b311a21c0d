import { useEffect, useMemo } from 'react';
import { useEvent } from '../../../ui/hooks/useEvent';
import { useReconciled, useStable } from '../../../ui/hooks/useStable';
import type { TableRows } from '../../useDataTable';
import { auditSelection } from './auditSelection';
import type { RowSelection } from './RowSelection';
import { scopeTest } from './scope';
import type { SeenRows } from './SeenRows';
import { startJob } from './slices';
import { useGoneFromSource } from './useGoneFromSource';
import { useJob } from './useJob';
import { useMatchingTotal } from './useMatchingTotal';

const hasSameRows = <Row>(a: TableRows<Row>, b: TableRows<Row>) =>
  a.revision === b.revision &&
  a.columns.length === b.columns.length &&
  a.columns.every(({ id }, at) => id === b.columns[at]?.id);

/** Counts the selected rows, and takes rows that have gone out of the selection. */
export function useSelectedCount<Row>(
  table: TableRows<Row>,
  selection: RowSelection,
  setSelection: (selection: RowSelection) => void,
  seen: SeenRows<Row>,
) {
  // Inline rows, columns or `rowId` are new on each render, and would keep starting a long count again.
  const { columns, ctx, idOf, options } = useStable(table, hasSameRows);
  const { rows } = options;
  const { ids, matching } = selection;
  const query = useStable(matching?.query);
  const matches = useMemo(() => scopeTest({ columns, ctx }, query), [columns, ctx, query]);
  const total = useMatchingTotal(table, rows, query, matches);
  const gone = useGoneFromSource(table, selection, seen);

  const audit = useJob(
    useMemo(() => {
      if (selection.ids.length === 0 && !selection.matching?.except.length) return undefined;
      if (rows) return startJob(auditSelection(selection, rows, () => true, { idOf, matches }));
      const matcher = { idOf, matches: (row: Row) => seen.cameFrom(idOf(row), query) || matches(row) };
      return startJob(auditSelection(selection, seen.rows(), (key) => gone.has(key), matcher));
    }, [selection, rows, seen, gone, idOf, matches, query]),
  );
  const correction = useReconciled(audit.value?.correction ?? 0, (last, next) => (audit.done ? next : last));

  // With no rows at all, they may be on their way.
  const remaining = useStable(rows?.length === 0 ? undefined : audit.value?.remaining);
  const prune = useEvent((kept: RowSelection['ids']) => setSelection({ ...selection, ids: kept }));
  useEffect(() => {
    if (remaining) prune(remaining);
  }, [prune, remaining]);

  const matched = matching ? total : 0;
  const listed = ids.length - (matching?.except.length ?? 0) + correction;
  return { matches, count: matched === undefined ? undefined : Math.max(0, matched + listed) };
}
