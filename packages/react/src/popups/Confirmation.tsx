import { useSay } from '../messages/useSay';
import { Modal } from './Modal';

interface ConfirmationProps {
  /** What is about to be done. */
  label: string;
  question: string | undefined;
  destructive: boolean;
  onConfirm: () => void;
  onClose: () => void;
}

export function Confirmation({ label, question, destructive, onConfirm, onClose }: ConfirmationProps) {
  const say = useSay();
  return (
    <Modal
      role="alertdialog"
      title={say('actionConfirmTitle', { action: label })}
      description={question}
      onClose={onClose}
      footer={(close) => (
        <>
          <button type="button" className="colonnade-button" data-autofocus onClick={close}>
            {say('cancel')}
          </button>
          <button
            type="button"
            className="colonnade-button"
            data-look={destructive ? 'danger' : 'primary'}
            onClick={() => {
              close();
              onConfirm();
            }}
          >
            {label}
          </button>
        </>
      )}
    />
  );
}
