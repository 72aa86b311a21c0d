import { useId, useState, type KeyboardEvent, type ReactNode, type SyntheticEvent } from 'react';
import { useBrowserLayoutEffect } from '../hooks/browser';
import { guardEscape, isComposing, keepEscape } from '../hooks/keys';
import { useTranslate } from '../provider/laterTranslate';
import { Button } from '../theme/Button';
import { classNames } from '../theme/classNames';

interface ModalProps {
  title: string;
  /** Read out with the title. */
  description?: ReactNode;
  role?: 'alertdialog';
  className?: string;
  /** Called on Escape and by `close`. Stop rendering the modal then. */
  onClose: () => void;
  /** Takes the key in place of `onClose`. Once it has become a request to close, a browser may not let it be refused. */
  onEscape?: () => void;
  children?: ReactNode;
  /** The buttons. `close` hands the focus back at once, before whatever the button goes on to do. */
  footer?: (close: () => void) => ReactNode;
}

/**
 * A modal dialog, open for as long as it is rendered. The browser's own keeps the page inert and hands the focus back.
 * The focus starts on the element marked `data-autofocus`, or else on the first control.
 */
export function Modal({ title, description, role, className, onClose, onEscape, children, footer }: ModalProps) {
  const [dialog, setDialog] = useState<HTMLDialogElement | null>(null);
  const id = useId();
  useBrowserLayoutEffect(() => {
    if (!dialog) return undefined;
    guardEscape(dialog);
    // jsdom has neither method.
    if (dialog.showModal) dialog.showModal();
    else dialog.setAttribute('open', '');
    dialog.querySelector<HTMLElement>('[data-autofocus]')?.focus();
    return () => dialog.close?.();
  }, [dialog]);

  function close(): void {
    dialog?.close?.();
    onClose();
  }

  function onKeyDown(event: KeyboardEvent): void {
    keepEscape(event);
    if (event.key !== 'Escape' || !onEscape || isComposing(event)) return;
    event.preventDefault();
    onEscape();
  }

  function cancel(event: SyntheticEvent): void {
    // A file input and a nested dialog send the same event.
    if (event.target !== dialog) return;
    event.preventDefault();
    close();
  }

  return (
    <dialog
      ref={setDialog}
      // As a root of its own it is the home of popups opened inside it, which would be inert anywhere else.
      className={classNames('colonnade colonnade-modal', className)}
      role={role}
      aria-labelledby={`${id}title`}
      aria-describedby={description ? `${id}text` : undefined}
      onCancel={cancel}
      onKeyDown={onKeyDown}
    >
      <h2 id={`${id}title`} className="colonnade-modal-title">
        {title}
      </h2>
      {description && (
        <p id={`${id}text`} className="colonnade-modal-text">
          {description}
        </p>
      )}
      {children}
      {footer && <div className="colonnade-modal-footer">{footer(close)}</div>}
    </dialog>
  );
}

interface ConfirmationProps {
  /** What is about to be done. */
  label: string;
  question: string | undefined;
  destructive: boolean;
  onConfirm: () => void;
  onClose: () => void;
}

export function Confirmation({ label, question, destructive, onConfirm, onClose }: ConfirmationProps) {
  const translate = useTranslate();
  return (
    <Modal
      role="alertdialog"
      title={translate('actionConfirmTitle', { action: label })}
      description={question}
      onClose={onClose}
      footer={(close) => (
        <>
          <Button data-autofocus onClick={close}>
            {translate('cancel')}
          </Button>
          <Button
            look={destructive ? 'danger' : 'primary'}
            onClick={() => {
              close();
              onConfirm();
            }}
          >
            {label}
          </Button>
        </>
      )}
    />
  );
}
