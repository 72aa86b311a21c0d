import { useTranslate } from '../../../ui/provider/useTranslate';
import { rowName } from '../../state/rowName';
import { useOwnTable } from '../../state/store';
import { holdsFor } from './Action';
import { ActionMenu } from './ActionMenu';
import { rowTask } from './Task';

export function RowMenuCell<Row>({ row }: { row: Row }) {
  const table = useOwnTable<Row>();
  const translate = useTranslate();
  const actions = table.options.rowActions?.filter(({ hidden }) => !holdsFor(hidden, row));
  if (!actions?.length) return null;

  const key = String(table.idOf(row));
  const pending = table.tasks.pending.filter(({ subject }) => subject?.key === key);
  const entries = () =>
    actions.map((action) => ({
      label: action.label,
      icon: action.icon,
      destructive: action.destructive,
      disabled: holdsFor(action.disabled, row) || pending.some(({ label }) => label === action.label),
      href: action.href?.(row),
      onSelect: action.onSelect && (() => table.tasks.choose(rowTask(table, action, row))),
    }));
  return (
    <ActionMenu
      label={translate('rowMenu', { name: rowName(table, row) })}
      isPending={pending.length > 0}
      entries={entries}
      tabIndex={-1}
    />
  );
}
