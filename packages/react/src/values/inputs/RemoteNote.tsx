import { errorMessage } from '@colonnade/columns/internal';
import { Button, Icon, useTranslate } from '../../ui';
import type { Remote } from './useRecordOptions';

/** Says that a list is loading, has failed or is empty. The focus stays in the box, where Enter or the down arrow retries. */
export function RemoteNote({ remote, isEmpty }: { remote: Remote | undefined; isEmpty: boolean }) {
  const translate = useTranslate();
  if (remote?.failure) {
    return (
      <div className="colonnade-popup-note colonnade-list-state" role="alert">
        <span>{errorMessage(remote.failure.error) || translate('popupFailed')}</span>
        <Button onMouseDown={(event) => event.preventDefault()} onClick={remote.loadMore}>
          {translate('retry')}
        </Button>
      </div>
    );
  }
  return (
    <div className="colonnade-popup-note colonnade-list-state" aria-live="polite">
      {remote?.isLoading ? (
        <>
          {translate('loading')}
          <Icon name="spinner" />
        </>
      ) : (
        isEmpty && translate('noOptions')
      )}
    </div>
  );
}
