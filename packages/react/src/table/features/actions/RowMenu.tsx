import type { Anchored } from '../../../ui';
import { AnchoredMenu } from '../../../ui/popups/AnchoredMenu';
import { useTableState } from '../../state/store';
import { holdsFor, type ActionOptions } from './Action';
import { choose, rowTask, type Tasks } from './Task';
import { inGroups } from './taskParts';

interface RowMenuProps<Row> extends Anchored {
  label: string;
  row: Row;
  /** The labels of the actions that are in progress on the row. */
  busy: readonly string[];
  tasks: Tasks;
}

export function RowMenu<Row>({ row, busy, tasks, ...menu }: RowMenuProps<Row>) {
  const table = useTableState<Row, ActionOptions<Row>>();
  const entries = (table.options.rowActions ?? [])
    .filter(({ hidden }) => !holdsFor(hidden, row))
    .map((action) => ({
      label: action.label,
      icon: action.icon,
      destructive: action.destructive,
      disabled: holdsFor(action.disabled, row) || busy.includes(action.label),
      href: action.href?.(row),
      onSelect: action.onSelect && (() => choose(tasks, rowTask(table, action, row))),
    }));
  return <AnchoredMenu {...menu} align="end" groups={inGroups(entries)} />;
}
