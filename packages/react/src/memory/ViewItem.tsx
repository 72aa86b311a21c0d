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
      <IconButton icon="edit" label={rename} onClick={onRename} />
      <IconButton icon="trash" label={say('deleteView', { name })} onClick={onDelete} />
    </>
  );
}
