import { errorMessage } from '@colonnade/columns/internal';
import type { MouseEvent, ReactNode } from 'react';
import { useTranslate } from '../provider/settings';
import { Button, IconButton } from './Button';
import { Icon } from './Icon';

export const asError = (cause: unknown) => (cause instanceof Error ? cause : new Error(errorMessage(cause), { cause }));

/** Either button takes the notice away, so the focus goes on to the grid first. */
export const leaving = (act: () => void) => (event: MouseEvent<HTMLElement>) => {
  const frame = event.currentTarget.closest('.colonnade-frame');
  frame?.querySelector<HTMLElement>('.colonnade-grid')?.focus({ preventScroll: true });
  act();
};

interface FailureProps {
  text: ReactNode;
  onRetry?: (() => void) | undefined;
  onDismiss?: () => void;
}

/** A notice that something did not work. */
export function Failure({ text, onRetry, onDismiss }: FailureProps) {
  const translate = useTranslate();
  return (
    <div className="colonnade-failure">
      <Icon name="warning" />
      <span role="alert">{text}</span>
      {onRetry && <Button onClick={leaving(onRetry)}>{translate('retry')}</Button>}
      {onDismiss && <IconButton icon="close" label={translate('actionDismiss')} onClick={leaving(onDismiss)} />}
    </div>
  );
}

/** Tells a screen reader of each change to its text, and shows nothing. */
export const Spoken = ({ children }: { children: ReactNode }) => (
  <span className="colonnade-unseen" aria-live="polite">
    {children}
  </span>
);
