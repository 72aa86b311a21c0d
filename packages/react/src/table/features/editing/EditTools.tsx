import { useTranslate } from '../../../ui/provider/useTranslate';
import { Icon, IconButton } from '../../../ui/theme/Icon';
import type { EditSession } from './EditSession';

/** Editing's part of the toolbar. */
export function EditTools<Row>({ session, canAdd }: { session: EditSession<Row>; canAdd: boolean }) {
  const translate = useTranslate();
  return (
    <>
      {(['undo', 'redo'] as const).map((way) => (
        <IconButton
          key={way}
          icon={way}
          label={translate(way)}
          disabled={!session.store.history.peek(way)}
          onClick={() => session.applyHistory(way)}
        />
      ))}
      {canAdd && (
        <button type="button" className="colonnade-button" onClick={() => session.rows.add()}>
          <Icon name="plus" />
          {translate('addRow')}
        </button>
      )}
    </>
  );
}
