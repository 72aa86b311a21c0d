import { translatorFor } from '../../../ui/provider/laterTranslate';
import { recordAt } from '../../state/rows/RowModel';
import { rowName, type TableState } from '../../state/store';
import { NO_SELECTION } from '../selection/RowSelection';
import { allOf, selectedBatches } from '../selection/selectedBatches';
import type { SelectionState } from '../selection/useSelection';
import { holdsFor, type Action, type ActionOptions, type BulkAction, type BulkTarget, type RowAction } from './Action';

export type ActionTable<Row> = TableState<Row, ActionOptions<Row>>;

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

/** How a table's tasks stand. */
export interface Progress {
  asking?: Task | undefined;
  pending: readonly Task[];
  failed: readonly { task: Task; error: unknown }[];
}

/** The means to run a table's tasks. It keeps its identity. */
export interface Tasks {
  /** By key. It is not state, since two presses can come before the next render. */
  running: Set<string>;
  setProgress: (change: (last: Progress) => Progress) => void;
  getState: () => { refresh: () => void };
}

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof value === 'object' && value !== null && 'then' in value;

export function dismiss({ setProgress }: Tasks, { key }: Task): void {
  setProgress((last) => ({ ...last, failed: last.failed.filter(({ task }) => task.key !== key) }));
}

export async function perform(tasks: Tasks, task: Task): Promise<void> {
  const { running, setProgress, getState } = tasks;
  if (running.has(task.key)) return;
  running.add(task.key);
  dismiss(tasks, task);
  try {
    const result = task.run();
    if (isThenable(result)) {
      setProgress((last) => ({ ...last, pending: [...last.pending, task] }));
      await result;
    }
    task.onSuccess?.();
    getState().refresh();
  } catch (error) {
    setProgress((last) => ({ ...last, failed: [...last.failed, { task, error }] }));
  }
  running.delete(task.key);
  setProgress((last) => ({ ...last, pending: last.pending.filter((each) => each !== task) }));
}

/** Performs a task, or first asks its question. */
export function choose(tasks: Tasks, task: Task): void {
  if (task.question === undefined) void perform(tasks, task);
  else tasks.setProgress((last) => ({ ...last, asking: task }));
}

const taskKey = (label: string, rowKey?: string) => JSON.stringify([label, rowKey]);

function questionFor<Target>({ confirm, destructive }: Action<Target>, target: Target, standard: string) {
  if (typeof confirm === 'function') return confirm(target) || standard;
  return (confirm ?? destructive) ? (typeof confirm === 'string' ? confirm : standard) : undefined;
}

const isOffered = <Target>({ hidden, disabled }: Action<Target>, target: Target) =>
  !holdsFor(hidden, target) && !holdsFor(disabled, target);

/** Actions written inline are new on each render, and only the latest see the page's present state. */
function latestOf<Target, Each extends Action<Target>>(
  { ctx }: Pick<TableState<unknown>, 'ctx'>,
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

function presentRow<Row>({ options, rows, idOf }: TableState<Row>, last: Row, key: string): Row | undefined {
  const all = options.rows;
  if (all) return all.includes(last) ? last : all.find((row) => String(idOf(row)) === key);
  for (let index = 0; index < rows.length; index++) if (rows.at(index).key === key) return recordAt(rows, index)?.row;
  // It may only be on another page.
  return last;
}

export function rowTask<Row>(table: ActionTable<Row>, action: RowAction<Row>, row: Row): Task {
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
      const now = table.getState();
      const present = presentRow(now, row, subject.key);
      return latestOf(now, now.options.rowActions, [label, position], present).onSelect?.(present!);
    },
  };
}

export function bulkTarget<Row>(
  table: TableState<Row>,
  { selection, selectedCount }: SelectionState<Row>,
): BulkTarget<Row> {
  const rows = () => allOf(selectedBatches(table.getState(), selection, new AbortController().signal));
  return { selection, count: selectedCount, rows };
}

/** It keeps the selection that it was chosen for, so that a retry never reaches rows that were not confirmed. */
export function bulkTask<Row>(table: ActionTable<Row>, selected: SelectionState<Row>, action: BulkAction<Row>): Task {
  const { label, destructive = false } = action;
  const target = bulkTarget(table, selected);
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
      const now = table.getState();
      return latestOf(now, now.options.bulkActions, [label, position], target).onSelect(target);
    },
    onSuccess: () => selected.setSelection(NO_SELECTION),
  };
}
