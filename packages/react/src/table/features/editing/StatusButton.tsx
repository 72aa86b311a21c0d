import { useTranslate } from '../../../ui/provider/useTranslate';
import { Icon } from '../../../ui/theme/Icon';
import { rowName } from '../../state/rowName';
import { useOwnTable } from '../../state/store';
import type { EditSession } from './EditSession';
import type { RowState } from './RowState';

interface StatusButtonProps<Row> {
  session: EditSession<Row>;
  rowKey: string;
  row: Row;
  state: RowState<Row> | undefined;
}

const LOOKS = {
  added: { icon: 'plus', label: 'removeNewRow' },
  edited: { icon: 'edit', label: 'discardRow' },
  deleted: { icon: 'trash', label: 'restoreRow' },
} as const;

/** Shows whether a row is added, edited or deleted, and takes that back. On an unchanged row it deletes. */
export function StatusButton<Row>({ session, rowKey, row, state }: StatusButtonProps<Row>) {
  const table = useOwnTable<Row>();
  const translate = useTranslate();
  const { deletable } = table.options;
  const look = state?.status && LOOKS[state.status];
  if (!look && !(typeof deletable === 'function' ? deletable(row) : deletable)) return null;
  const label = translate(look?.label ?? 'deleteRow', { name: rowName(table, row) });

  function press(): void {
    if (!state?.status) session.rows.delete([session.targetOf(row)]);
    else if (state.status !== 'deleted') session.discard(rowKey);
    else session.store.edit([{ id: session.targetOf(row).id, base: row, was: true, value: false }]);
  }

  return (
    <button
      type="button"
      className="colonnade-icon-button colonnade-status"
      tabIndex={-1}
      aria-label={label}
      title={label}
      aria-busy={state?.isBusy || undefined}
      aria-disabled={state?.isLocked || undefined}
      data-issues={state?.hasIssues ? '' : undefined}
      onClick={press}
    >
      <Icon name={state?.isBusy ? 'spinner' : state?.hasIssues ? 'warning' : (look?.icon ?? 'trash')} />
      {look && !state.isLocked && <Icon name="undo" />}
    </button>
  );
}
