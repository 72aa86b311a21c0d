import { Confirmation } from '../../../ui/popups/Modal';
import { useTranslate } from '../../../ui/provider/useTranslate';
import { Failure, reasonOf } from '../../../ui/theme/Failure';
import type { PartProps } from '../../useDataTable';

/** The confirmation, the progress and the failures of a table's actions. */
export function ActionFeedback<Row>({ table: { tasks, selector, options } }: PartProps<Row>) {
  const translate = useTranslate();
  const { asking, pending, failed } = tasks;
  const reason = (error: unknown) => reasonOf(error) || translate('actionFailedUnknown');
  return (
    <>
      {failed.map(({ task, error }) => (
        <Failure
          key={task.key}
          text={translate(task.subject ? 'actionFailedRow' : 'actionFailedBulk', {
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
          text={translate('selectionFailed', { message: reason(selector.failure.error) })}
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
          {pending.length > 0 && translate('actionPending', { action: pending.at(-1)!.label })}
        </span>
      )}
    </>
  );
}
