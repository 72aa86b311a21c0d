import { translatorFor } from '../../../ui/provider/useTranslate';
import { rowName } from '../../state/rowName';
import type { DataTableState, TableRows } from '../../useDataTable';
import { NO_SELECTION } from '../selection/RowSelection';
import { allOf, selectedBatches } from '../selection/selectedBatches';
import { isOffered, type Action, type BulkAction, type BulkTarget, type RowAction } from './Action';

/** An action that was chosen for a row or a selection. */
export interface Task {
  /** The same for the same action on the same row, or on any selection. */
  key: string;
  label: string;
  destructive: boolean;
  /** The row, unless this is a bulk action. */
  subject?: { key: string; name: string };
  /** What to ask first. */
  question: string | undefined;
  /** Goes by the table as it is by then: a confirmation or a retry may come long after the choice. */
  run: () => unknown;
  onSuccess?: () => void;
}

const taskKey = (label: string, rowKey?: string) => JSON.stringify([label, rowKey]);

// It is the same table, and so has the same type of row.
const latestTable = <Row>({ tasks }: DataTableState<Row>) => tasks.latest() as TableRows<Row>;

function questionFor<Target>({ confirm, destructive }: Action<Target>, target: Target, standard: string) {
  if (typeof confirm === 'function') return confirm(target) || standard;
  return (confirm ?? destructive) ? (typeof confirm === 'string' ? confirm : standard) : undefined;
}

/** Actions written inline are new on each render, and only the latest see the page's present state. */
function latestOf<Target, Each extends Action<Target>>(
  { ctx }: Pick<TableRows<unknown>, 'ctx'>,
  actions: readonly Each[] | undefined,
  [label, position]: [string, number],
  target: Target | undefined,
): Each {
  const fits = (action: Each | undefined) =>
    target !== undefined && action?.label === label && isOffered(action, target);
  const latest = [actions?.[position], ...(actions ?? [])].find(fits);
  if (!latest) throw new Error(translatorFor(ctx)('actionUnavailable'));
  return latest;
}

function presentRow<Row>({ options: { rows }, view, idOf }: TableRows<Row>, last: Row, key: string): Row | undefined {
  const isIt = (row: Row | undefined) => row !== undefined && String(idOf(row)) === key;
  if (rows) return rows.includes(last) ? last : rows.find(isIt);
  for (let index = 0; index < view.total; index++) if (isIt(view.rowAt(index))) return view.rowAt(index);
  // It may only be on another page.
  return last;
}

export function rowTask<Row>(table: DataTableState<Row>, action: RowAction<Row>, row: Row): Task {
  const { label, destructive = false } = action;
  const subject = { key: String(table.idOf(row)), name: rowName(table, row) };
  const position = table.options.rowActions!.indexOf(action);
  return {
    key: taskKey(label, subject.key),
    label,
    destructive,
    subject,
    question: questionFor(action, row, translatorFor(table.ctx)('actionConfirmRow', { name: subject.name })),
    run() {
      const now = latestTable(table);
      const present = presentRow(now, row, subject.key);
      return latestOf(now, now.options.rowActions, [label, position], present).onSelect?.(present!);
    },
  };
}

export function bulkTarget<Row>(table: DataTableState<Row>): BulkTarget<Row> {
  const { selection, selectedCount } = table;
  const rows = () => allOf(selectedBatches(latestTable(table), selection, new AbortController().signal));
  return { selection, count: selectedCount, rows };
}

/** It keeps the selection that it was chosen for, so that a retry never reaches rows that were not confirmed. */
export function bulkTask<Row>(table: DataTableState<Row>, action: BulkAction<Row>): Task {
  const { label, destructive = false } = action;
  const target = bulkTarget(table);
  const { count } = target;
  const translate = translatorFor(table.ctx);
  const standard =
    count === undefined ? translate('actionConfirmUncounted') : translate('actionConfirmRows', { count });
  const position = table.options.bulkActions!.indexOf(action);
  return {
    key: taskKey(label),
    label,
    destructive,
    question: questionFor(action, target, standard),
    run() {
      const now = latestTable(table);
      return latestOf(now, now.options.bulkActions, [label, position], target).onSelect(target);
    },
    onSuccess: () => table.setSelection(NO_SELECTION),
  };
}
