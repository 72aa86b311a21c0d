import type { MouseEvent } from 'react';
import type { PartProps } from '../data-table/useDataTable';
import { useSay } from '../messages/useSay';
import { Icon } from '../theme/Icon';

/** Says that the source failed and why, and offers to ask it again. */
export function RowsNotice<Row>({ table: { error, retry } }: PartProps<Row>) {
  const say = useSay();
  if (!error) return null;

  function onRetry({ currentTarget }: MouseEvent) {
    // The button is about to go, and would take the focus with it.
    const grid = currentTarget.closest('.colonnade-frame')?.querySelector<HTMLElement>('.colonnade-grid');
    (grid?.querySelector<HTMLElement>('[tabindex="0"]') ?? grid)?.focus({ preventScroll: true });
    retry();
  }

  return (
    <div className="colonnade-rows-error" role="alert">
      <Icon name="warning" />
      <div>
        <strong>{say('rowsFailed')}</strong> <bdi>{error.message}</bdi>
      </div>
      <button type="button" className="colonnade-button" onClick={onRetry}>
        {say('retry')}
      </button>
    </div>
  );
}
