import type { MouseEvent } from 'react';
import { useTranslate } from '../provider/useTranslate';
import { Icon, IconButton } from './Icon';

/** API clients often reject with a plain object that has a message. */
export function reasonOf(error: unknown): string {
  const reason = typeof error === 'object' && error !== null && 'message' in error ? error.message : error;
  return typeof reason === 'string' || typeof reason === 'number' ? String(reason) : '';
}

/** Either button takes the notice away, so the focus goes on to the grid first. */
export const leaving = (act: () => void) => (event: MouseEvent<HTMLElement>) => {
  const frame = event.currentTarget.closest('.colonnade-frame');
  frame?.querySelector<HTMLElement>('.colonnade-grid')?.focus({ preventScroll: true });
  act();
};

export interface FailureProps {
  text: string;
  onRetry?: () => void;
  onDismiss?: () => void;
}

/** A notice beside the grid that something did not work. */
export function Failure({ text, onRetry, onDismiss }: FailureProps) {
  const translate = useTranslate();
  return (
    <div className="colonnade-action-failure">
      <Icon name="warning" />
      <span role="alert">{text}</span>
      {onRetry && (
        <button type="button" className="colonnade-button" onClick={leaving(onRetry)}>
          {translate('retry')}
        </button>
      )}
      {onDismiss && <IconButton icon="close" label={translate('actionDismiss')} onClick={leaving(onDismiss)} />}
    </div>
  );
}
