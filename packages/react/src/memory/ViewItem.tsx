import { useSay } from '../messages/useSay';
import { Icon } from '../theme/Icon';
import { IconButton } from '../theme/IconButton';

interface ViewItemProps {
  name: string;
  isInForce: boolean;
  onApply: () => void;
  onOverwrite: () => void;
  onRename: () => void;
  onDelete: () => void;
}

/** One view's buttons. */
export function ViewItem({ name, isInForce, onApply, onOverwrite, onRename, onDelete }: ViewItemProps) {
  const say = useSay();
  const rename = say('renameView', { name });
  return (
    <>
      <button type="button" className="colonnade-option" aria-current={isInForce || undefined} onClick={onApply}>
        <Icon name="check" />
        <span className="colonnade-picker-name">
          <bdi>{name}</bdi>
        </span>
      </button>
      <IconButton icon="refresh" label={say('overwriteView', { name })} onClick={onOverwrite} />
      <button type="button" className="colonnade-icon-button" aria-label={rename} title={rename} onClick={onRename}>
        <svg className="colonnade-icon" viewBox="0 0 16 16" width="16" height="16" aria-hidden>
          <path d="M3 13l.6-3L11 2.6 13.4 5 6 12.4zM9.5 4.1l2.4 2.4" />
        </svg>
      </button>
      <IconButton icon="trash" label={say('deleteView', { name })} onClick={onDelete} />
    </>
  );
}
