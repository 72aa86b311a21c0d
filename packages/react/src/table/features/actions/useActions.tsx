import { errorMessage } from '@colonnade/columns/internal';
import { useRef, useState } from 'react';
import { Failure, Icon, onDemand, Spoken, useEvent, useTranslate } from '../../../ui';
import type { Feature, RowDecoration } from '../../grid/Feature';
import type { RecordItem } from '../../state/rows/RowModel';
import type { SelectionState } from '../selection/useSelection';
import { holdsFor } from './Action';
import { ActionMenu, BulkButtons } from './ActionMenu';
import { bulkTarget, bulkTask, rowTask, type ActionTable, type Task } from './Task';

const Confirmation = onDemand(async () => (await import('../../../ui/popups/Modal')).Confirmation);

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof value === 'object' && value !== null && 'then' in value;

/** The menus of rows and the buttons of a selection, with their confirmations, progress and failures. */
export function useActions<Row>(
  table: ActionTable<Row>,
  selected: { state: SelectionState<Row>; isWorking: boolean },
): Feature<Row> {
  const { rowActions, bulkActions } = table.options;
  const translate = useTranslate();
  // Kept here, since a row unmounts when it is scrolled away.
  const [asking, setAsking] = useState<Task>();
  const [pending, setPending] = useState<readonly Task[]>([]);
  const [failed, setFailed] = useState<readonly { task: Task; error: unknown }[]>([]);
  // Two presses can come before the next render.
  const running = useRef<Set<string>>(undefined);
  const dismiss = ({ key }: Task) => setFailed((all) => all.filter(({ task }) => task.key !== key));

  async function perform(task: Task): Promise<void> {
    const keys = (running.current ??= new Set());
    if (keys.has(task.key)) return;
    keys.add(task.key);
    dismiss(task);
    try {
      const result = task.run();
      if (isThenable(result)) {
        setPending((all) => [...all, task]);
        await result;
      }
      task.onSuccess?.();
      table.refresh();
    } catch (error) {
      setFailed((all) => [...all, { task, error }]);
    }
    keys.delete(task.key);
    setPending((all) => all.filter((each) => each !== task));
  }

  const run = useEvent((task: Task) => void perform(task));
  const choose = (task: Task) => (task.question === undefined ? run(task) : setAsking(task));

  function bulkButtons(actions: NonNullable<typeof bulkActions>) {
    const target = bulkTarget(table, selected.state);
    const task = pending.find(({ subject }) => !subject);
    const entries = actions
      .filter(({ hidden }) => !holdsFor(hidden, target))
      .map((action) => ({
        label: action.label,
        icon: task?.label === action.label ? <Icon name="spinner" /> : action.icon,
        destructive: action.destructive,
        disabled: !!task || selected.isWorking || holdsFor(action.disabled, target),
        onSelect: () => choose(bulkTask(table, selected.state, action)),
      }));
    return entries.length > 0 && <BulkButtons entries={entries} pendingLabel={task?.label} />;
  }

  function decorateRow({ key, row, offset }: RecordItem<Row>): RowDecoration<Row> | undefined {
    const offered = ({ options }: ActionTable<Row>) =>
      options.rowActions?.filter(({ hidden }) => !holdsFor(hidden, row)) ?? [];
    if (offset === undefined || offered(table).length === 0) return undefined;
    const labels = pending.filter(({ subject }) => subject?.key === key).map(({ label }) => label);
    const entries = (now: ActionTable<Row>) =>
      offered(now).map((action) => ({
        label: action.label,
        icon: action.icon,
        destructive: action.destructive,
        disabled: holdsFor(action.disabled, row) || labels.includes(action.label),
        href: action.href?.(row),
        onSelect: action.onSelect && (() => choose(rowTask(now, action, row))),
      }));
    return {
      inputs: labels,
      control: (name) => (
        <ActionMenu
          label={translate('rowMenu', { name })}
          isPending={labels.length > 0}
          entries={entries}
          tabIndex={-1}
        />
      ),
    };
  }

  return {
    ...(rowActions && { control: { name: 'actions', header: translate('actions'), isAtEnd: true }, decorateRow }),
    slots: {
      bulkActions: bulkActions && selected.state.selectedCount !== 0 && bulkButtons(bulkActions),
      aboveGrid: (
        <>
          {failed.map(({ task, error }) => (
            <Failure
              key={task.key}
              text={translate(task.subject ? 'actionFailedRow' : 'actionFailedBulk', {
                action: task.label,
                name: task.subject?.name ?? '',
                message: errorMessage(error) || translate('actionFailedUnknown'),
              })}
              onRetry={() => run(task)}
              onDismiss={() => dismiss(task)}
            />
          ))}
          {asking && (
            <Confirmation
              label={asking.label}
              question={asking.question}
              destructive={asking.destructive}
              onConfirm={() => run(asking)}
              onClose={() => setAsking(undefined)}
            />
          )}
          {(rowActions || bulkActions) && (
            <Spoken>{pending.length > 0 && translate('actionPending', { action: pending.at(-1)!.label })}</Spoken>
          )}
        </>
      ),
    },
  };
}
