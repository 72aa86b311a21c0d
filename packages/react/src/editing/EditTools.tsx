import { useSay } from '../messages/useSay';
import { Icon } from '../theme/Icon';
import { IconButton } from '../theme/IconButton';
import type { EditSession } from './EditSession';

/** Editing's part of the toolbar. */
export function EditTools<Row>({ session, canAdd }: { session: EditSession<Row>; canAdd: boolean }) {
  const say = useSay();
  return (
    <>
      {(['undo', 'redo'] as const).map((way) => (
        <IconButton
          key={way}
          icon={way}
          label={say(way)}
          disabled={!session.store.history.peek(way)}
          onClick={() => session.travel(way)}
        />
      ))}
      {canAdd && (
        <button type="button" className="colonnade-button" onClick={() => session.rows.add()}>
          <Icon name="plus" />
          {say('addRow')}
        </button>
      )}
    </>
  );
}
