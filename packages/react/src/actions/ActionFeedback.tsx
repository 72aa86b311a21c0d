import type { PartProps } from '../data-table/useDataTable';
import { useSay } from '../messages/useSay';
import { Confirmation } from '../popups/Confirmation';
import { Failure, reasonOf } from '../theme/Failure';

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
      {asking && (
        <Confirmation
          label={asking.label}
          question={asking.question}
          destructive={asking.destructive}
          onConfirm={() => tasks.run(asking)}
          onClose={tasks.stopAsking}
        />
      )}
      {(options.rowActions || options.bulkActions) && (
        <span className="colonnade-unseen" aria-live="polite">
          {pending.length > 0 && say('actionPending', { action: pending.at(-1)!.label })}
        </span>
      )}
    </>
  );
}
