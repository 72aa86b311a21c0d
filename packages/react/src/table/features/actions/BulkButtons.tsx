import { useTranslate } from '../../../ui/provider/useTranslate';
import { Icon } from '../../../ui/theme/Icon';
import type { PartProps } from '../../useDataTable';
import { holdsFor, type BulkAction } from './Action';
import { ActionMenu } from './ActionMenu';
import { bulkTarget, bulkTask } from './Task';

const MOST_BUTTONS = 3;

/** A button for each of the first bulk actions, and a menu of them all where they are more or there is no room. */
export function BulkButtons<Row>({ table, actions }: PartProps<Row> & { actions: readonly BulkAction<Row>[] }) {
  const translate = useTranslate();
  const target = bulkTarget(table);
  const pending = table.tasks.pending.find(({ subject }) => !subject);
  const entries = actions
    .filter(({ hidden }) => !holdsFor(hidden, target))
    .map((action) => ({
      label: action.label,
      icon: pending?.label === action.label ? <Icon name="spinner" /> : action.icon,
      destructive: action.destructive,
      disabled: !!pending || !!table.selector?.isWorking || holdsFor(action.disabled, target),
      onSelect: () => table.tasks.choose(bulkTask(table, action)),
    }));
  if (entries.length === 0) return null;

  return (
    <>
      {entries.slice(0, MOST_BUTTONS).map(({ label, icon, destructive, disabled, onSelect }, at) => (
        <button
          key={at}
          type="button"
          className="colonnade-button"
          data-destructive={destructive ? '' : undefined}
          aria-disabled={disabled || undefined}
          aria-busy={pending?.label === label || undefined}
          onClick={disabled ? undefined : onSelect}
        >
          {icon}
          {label}
        </button>
      ))}
      <ActionMenu
        label={translate('bulkMenu')}
        isPending={!!pending}
        entries={() => entries}
        data-spare={entries.length > MOST_BUTTONS ? undefined : ''}
      />
    </>
  );
}
