import type { MouseEvent } from 'react';
import { useTranslate } from '../../ui/provider/useTranslate';
import { Icon } from '../../ui/theme/Icon';
import type { PartProps } from '../useDataTable';

/** Says that the source failed and why, and offers to ask it again. */
export function RowsNotice<Row>({ table: { error, retry } }: PartProps<Row>) {
  const translate = useTranslate();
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
        <strong>{translate('rowsFailed')}</strong> <bdi>{error.message}</bdi>
      </div>
      <button type="button" className="colonnade-button" onClick={onRetry}>
        {translate('retry')}
      </button>
    </div>
  );
}
