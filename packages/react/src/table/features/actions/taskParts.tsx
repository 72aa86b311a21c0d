import { errorMessage } from '@colonnade/columns/internal';
import { Button, Failure, Icon, onDemand } from '../../../ui';
import type { MenuEntry } from '../../../ui/popups/AnchoredMenu';
import { useTranslate } from '../../../ui/provider/laterTranslate';
import { useTableState } from '../../state/store';
import type { SelectionState } from '../selection/useSelection';
import { holdsFor, type ActionOptions } from './Action';
import { MenuButton } from './MenuButton';
import { bulkTarget, bulkTask, choose, dismiss, perform, type Progress, type Tasks } from './Task';

const AnchoredMenu = onDemand(() => import('../../../ui/popups/AnchoredMenu'), 'AnchoredMenu');
const Confirmation = onDemand(() => import('../../../ui/popups/Modal'), 'Confirmation');

const MOST_BUTTONS = 3;

/** A line sets the destructive actions at a menu's end apart. */
export function inGroups(entries: readonly MenuEntry[]): MenuEntry[][] {
  const split = entries.findLastIndex(({ destructive }) => !destructive) + 1;
  return [entries.slice(0, split), entries.slice(split)];
}

interface BulkButtonsProps<Row> extends Pick<Progress, 'pending'> {
  selected: { state: SelectionState<Row>; isWorking: boolean };
  tasks: Tasks;
}

/** A button for each of the first bulk actions, and a menu of them all where they are more or there is no room. */
export function BulkButtons<Row>({ selected, pending, tasks }: BulkButtonsProps<Row>) {
  const translate = useTranslate();
  const table = useTableState<Row, ActionOptions<Row>>();
  const target = bulkTarget(table, selected.state);
  const task = pending.find(({ subject }) => !subject);
  const entries = (table.options.bulkActions ?? [])
    .filter(({ hidden }) => !holdsFor(hidden, target))
    .map((action) => ({
      label: action.label,
      icon: task?.label === action.label ? <Icon name="spinner" /> : action.icon,
      destructive: action.destructive,
      disabled: !!task || selected.isWorking || holdsFor(action.disabled, target),
      onSelect: () => choose(tasks, bulkTask(table, selected.state, action)),
    }));
  if (entries.length === 0) return null;
  return (
    <>
      {entries.slice(0, MOST_BUTTONS).map(({ label, icon, destructive, disabled, onSelect }, at) => (
        <Button
          key={at}
          data-destructive={destructive ? '' : undefined}
          disabled={disabled}
          aria-busy={task?.label === label || undefined}
          onClick={onSelect}
        >
          {icon}
          {label}
        </Button>
      ))}
      <MenuButton
        label={translate('bulkMenu')}
        isPending={!!task}
        menu={(popup) => <AnchoredMenu {...popup} align="end" groups={inGroups(entries)} />}
        onPointerEnter={AnchoredMenu.preload}
        data-spare={entries.length > MOST_BUTTONS ? undefined : ''}
      />
    </>
  );
}

/** The tasks that failed, and the question before one that is to be confirmed. */
export function TaskNotices({ asking, failed, tasks }: Omit<Progress, 'pending'> & { tasks: Tasks }) {
  const translate = useTranslate();
  return (
    <>
      {failed.map(({ task, error }) => (
        <Failure
          key={task.key}
          text={translate(task.subject ? 'actionFailedRow' : 'actionFailedBulk', {
            action: task.label,
            name: task.subject?.name ?? '',
            message: errorMessage(error) || translate('actionFailedUnknown'),
          })}
          onRetry={() => void perform(tasks, task)}
          onDismiss={() => dismiss(tasks, task)}
        />
      ))}
      {asking && (
        <Confirmation
          label={asking.label}
          question={asking.question}
          destructive={asking.destructive}
          onConfirm={() => void perform(tasks, asking)}
          onClose={() => tasks.setProgress((last) => ({ ...last, asking: undefined }))}
        />
      )}
    </>
  );
}
