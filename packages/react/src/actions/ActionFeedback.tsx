import type { MouseEvent } from 'react';
import type { PartProps } from '../data-table/useDataTable';
import { useSay } from '../messages/useSay';
import { Modal } from '../popups/Modal';
import { Icon } from '../theme/Icon';
import { IconButton } from '../theme/IconButton';
import type { Task } from './Task';

/** The confirmation, the progress and the failures of a table's actions. */
export function ActionFeedback<Row>({ table: { tasks, selector, options } }: PartProps<Row>) {
  const say = useSay();
  const { asking, pending, failed } = tasks;
  const reason = (error: unknown) => reasonOf(error) || say('actionFailedUnknown');
  return (
    <>
      {failed.map(({ task, error }) => (
        <Failure
          key={task.key}
          text={say(task.subject ? 'actionFailedRow' : 'actionFailedBulk', {
            action: task.label,
            name: task.subject?.name ?? '',
            message: reason(error),
          })}
          onRetry={() => tasks.run(task)}
          onDismiss={() => tasks.dismiss(task)}
        />
      ))}
      {selector?.failure && (
        <Failure
          text={say('selectionFailed', { message: reason(selector.failure.error) })}
          onRetry={selector.failure.retry}
          onDismiss={selector.stop}
        />
      )}
      {asking && <Confirmation task={asking} onConfirm={() => tasks.run(asking)} onClose={tasks.stopAsking} />}
      {(options.rowActions || options.bulkActions) && (
        <span className="colonnade-unseen" aria-live="polite">
          {pending.length > 0 && say('actionPending', { action: pending.at(-1)!.label })}
        </span>
      )}
    </>
  );
}

/** API clients often reject with a plain object that has a message. */
function reasonOf(error: unknown): string {
  const reason = typeof error === 'object' && error !== null && 'message' in error ? error.message : error;
  return typeof reason === 'string' || typeof reason === 'number' ? String(reason) : '';
}

/** Either button takes the notice away, so the focus goes on to the grid first. */
const leaving = (act: () => void) => (event: MouseEvent<HTMLElement>) => {
  const frame = event.currentTarget.closest('.colonnade-frame');
  frame?.querySelector<HTMLElement>('.colonnade-grid')?.focus({ preventScroll: true });
  act();
};

function Failure({ text, onRetry, onDismiss }: { text: string; onRetry: () => void; onDismiss: () => void }) {
  const say = useSay();
  return (
    <div className="colonnade-action-failure">
      <Icon name="warning" />
      <span role="alert">{text}</span>
      <button type="button" className="colonnade-button" onClick={leaving(onRetry)}>
        {say('retry')}
      </button>
      <IconButton icon="close" label={say('actionDismiss')} onClick={leaving(onDismiss)} />
    </div>
  );
}

function Confirmation({ task, onConfirm, onClose }: { task: Task; onConfirm: () => void; onClose: () => void }) {
  const say = useSay();
  return (
    <Modal
      role="alertdialog"
      title={say('actionConfirmTitle', { action: task.label })}
      description={task.question}
      onClose={onClose}
      footer={(close) => (
        <>
          <button type="button" className="colonnade-button" data-autofocus onClick={close}>
            {say('cancel')}
          </button>
          <button
            type="button"
            className="colonnade-button"
            data-look={task.destructive ? 'danger' : 'primary'}
            onClick={() => {
              close();
              onConfirm();
            }}
          >
            {task.label}
          </button>
        </>
      )}
    />
  );
}
